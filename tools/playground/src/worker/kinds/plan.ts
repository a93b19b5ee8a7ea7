import { planCsv, planSheets, type TableArc, type Tables } from "@millrace/io/tables";
import type { PlanLimit, PlannedFlows, PlanResult } from "@millrace/planning";
import { findSavings, LivePlan, searchOfPlan } from "@millrace/planning/internal";
import type { DownloadFormat } from "../../model.js";
import { type Answer, type Highlight, type Solved, STOPPED, shortageOf, walkOf } from "../answer.js";
import { type Editable, RECORD_KEYS, SITE_FIELDS, toModel } from "../editable.js";
import { type Controls, forEachChange, SENSITIVITY_LIMIT, solveInTurns } from "../live.js";
import { workbookOf } from "../workbooks.js";

function figuresOf({ arcs, nodes }: PlannedFlows): Omit<Answer, "sentences"> {
  const unmet = nodes.map((node) => node.unmet);
  return {
    flow: arcs.map((arc) => arc.flow),
    throughput: nodes.map((node) => node.throughput),
    supplied: nodes.map((node) => node.supplied),
    unmet,
    proof: shortageOf(unmet),
  };
}

function highlightOf(causes: readonly PlanLimit[]): Highlight {
  const among = (...kinds: PlanLimit["kind"][]): Set<number> =>
    new Set(causes.filter(({ kind }) => kinds.includes(kind)).map(({ index }) => index));
  return { arcs: among("lane", "minimum"), nodes: among("depot", "stock") };
}

function answerOf(network: Editable, plan: PlanResult, live: LivePlan<TableArc>): Answer {
  switch (plan.status) {
    case "optimal": {
      const optimum = live.optimum();
      const worth = optimum && findSavings(searchOfPlan(optimum.network, optimum.result), 1, SENSITIVITY_LIMIT);
      const price = plan.nodes.map((node) => node.price);
      return {
        ...figuresOf(plan),
        price,
        sentences: [plan.message, worth?.message ?? ""],
        objective: plan.totalCostExact,
        exact: plan.exact,
      };
    }
    case "infeasible": {
      const { message, causes, bestEffort } = plan;
      const caption = bestEffort ? "The flows shown are the cheapest that deliver the most." : "";
      return { ...(bestEffort && figuresOf(bestEffort)), sentences: [message, caption], causes: highlightOf(causes) };
    }
    case "unbounded":
      return { sentences: [plan.message], proof: walkOf(network.graph, "Endless gain", plan.cycle) };
    case "stopped":
      return STOPPED;
  }
}

function passEdits(live: LivePlan<TableArc>, before: Editable, after: Editable): void {
  for (const field of ["capacity", "cost"] as const) {
    forEachChange(before[field], after[field], (lane, value) => live.setLane(lane, field, value));
  }
  for (const field of SITE_FIELDS) {
    forEachChange(before[field], after[field], (site, value) => live.setSite(site, RECORD_KEYS[field], value));
  }
}

/** Keeps a plan on a live solver for as long as it has the same lanes and the same goal. */
export class PlanSolver {
  private kept: { live: LivePlan<TableArc>; network: Editable; maximize: boolean } | undefined;

  /** `tables` gives the user's own rows and columns, to which a written plan is added. */
  async solve(network: Editable, tables: () => Tables, maximize: boolean, controls: Controls): Promise<Solved> {
    const [kept, start] = [this.kept, performance.now()];
    const warm = kept?.network.graph === network.graph && kept.maximize === maximize;
    // If an edit is refused, the solver is not kept, as the session takes the edit back.
    this.kept = undefined;
    if (warm) passEdits(kept.live, kept.network, network);
    else kept?.live.dispose();
    const live = warm ? kept.live : new LivePlan(toModel(network), maximize);
    await solveInTurns(live, controls);
    const plan = await live.result(controls);
    this.kept = { live, network, maximize };
    const solveMs = performance.now() - start;
    const flows = plan.status === "optimal" ? plan : plan.status === "infeasible" ? plan.bestEffort : undefined;
    const write = async (format: DownloadFormat): Promise<Blob> => {
      if (flows === undefined) throw new Error("There is no plan to download.");
      const model = toModel(network);
      if (format === "xlsx") return workbookOf(planSheets(tables(), flows, { model }));
      return new Blob([planCsv(tables(), flows, { model })]);
    };
    const { status, algorithm } = plan;
    const answer = answerOf(network, plan, live);
    return { status, algorithm, warm: warm && status === "optimal", solveMs, answer, write };
  }
}
