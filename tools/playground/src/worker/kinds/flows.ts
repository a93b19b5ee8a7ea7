import { type AnyProblem, MillraceError, type Network } from "@millrace/core";
import { networkChunks, planChunks } from "@millrace/io";
import { networkSheets } from "@millrace/io/tables";
import { type MaxFlowResult, maxFlowAsync } from "@millrace/max-flow";
import {
  type LiveMinCostFlow,
  liveMinCostFlow,
  type MinCostFlowResult,
  minCostFlowAsync,
} from "@millrace/min-cost-flow";
import { explainInfeasibility, explainSlack } from "@millrace/planning";
import { findSavings, searchOfNetwork } from "@millrace/planning/internal";
import type { DownloadFormat, Question } from "../../model.js";
import { type Answer, proofOf, type Solved, STOPPED, shortageOf, walkOf } from "../answer.js";
import { type Editable, hasSiteTerms } from "../editable.js";
import { type Controls, forEachChange, SENSITIVITY_LIMIT, solveInTurns } from "../live.js";
import { workbookOf } from "../workbooks.js";

const SITE_TERMS_IGNORED = "The nodes’ capacities and costs count only in a plan.";

function minCostAnswer(network: Network, result: MinCostFlowResult): Answer {
  switch (result.status) {
    case "optimal": {
      const { flow, potential, slack, exact, totalCostExact } = result;
      const departures = explainSlack(network, result);
      const worth = findSavings(searchOfNetwork(network, result), 1, SENSITIVITY_LIMIT).message;
      const proof = shortageOf(departures.find(({ kind }) => kind === "unmet")?.amounts ?? []);
      const sentences = [...departures.map(({ message }) => `${message}.`), worth];
      return { sentences, objective: totalCostExact, exact, flow, price: potential, slack, proof };
    }
    case "infeasible": {
      const { message, barrier, limitingArcs, totalsOnly } = explainInfeasibility(network, result);
      return { sentences: [message], proof: totalsOnly ? undefined : proofOf("Barrier", barrier, limitingArcs) };
    }
    case "unbounded":
      return { sentences: [result.message], proof: walkOf(network.graph, "Negative cycle", result.cycle) };
    case "stopped":
      return STOPPED;
  }
}

function maxFlowAnswer({ graph }: Editable, result: MaxFlowResult, { source, sink }: Question): Answer {
  switch (result.status) {
    case "optimal": {
      const { cutArcs, sourceSide, valueExact, exact, flow } = result;
      const paths = cutArcs.length === 0 ? "No path leads" : "The highlighted cut is full, and crosses every path";
      const proof = proofOf("Minimum cut", sourceSide, cutArcs);
      return { sentences: [`${paths} from ${source} to ${sink}.`], objective: valueExact, exact, flow, proof };
    }
    case "unbounded":
      return { sentences: [result.message], proof: walkOf(graph, "Unlimited path", result.path) };
    case "stopped":
      return STOPPED;
  }
}

function terminal({ names }: Editable, question: Question, field: "source" | "sink"): number {
  const name = question[field];
  const node = names.indexOf(name);
  if (node >= 0) return node;
  const message = name === "" ? `Name the ${field} of the maximum flow.` : `The ${field} “${name}” is not a node.`;
  throw new MillraceError("UNKNOWN_NODE", message, { field });
}

/** All of a solve but its answer, whose explanation is not timed. */
function runOf(
  problem: AnyProblem,
  result: MinCostFlowResult | MaxFlowResult,
  warm: boolean,
  start: number,
): Omit<Solved, "answer"> {
  const write = async (format: DownloadFormat): Promise<Blob> => {
    if (format === "xlsx") return workbookOf(networkSheets(problem, { result }));
    return new Blob([...(format === "json" ? networkChunks(problem, format) : planChunks(problem, result, format))]);
  };
  const { status, algorithm } = result;
  return { status, algorithm, warm, solveMs: performance.now() - start, write };
}

type CostProblem = Network & Pick<Editable, "cost" | "supply">;

/** Brings a live solver from one problem to the next, which has the same nodes and may have more arcs. */
function passEdits(live: LiveMinCostFlow, before: CostProblem, { graph, capacity, cost, supply }: CostProblem): void {
  forEachChange(before.capacity, capacity, (arc, value) => live.setCapacity(arc, value));
  forEachChange(before.cost, cost, (arc, value) => live.setCost(arc, value));
  forEachChange(before.supply, supply, (node, value) => live.setSupply(node, value));
  for (let arc = before.graph.arcCount; arc < graph.arcCount; arc++) {
    live.addArc({ from: graph.sources[arc], to: graph.targets[arc], capacity: capacity[arc], cost: cost[arc] });
  }
}

/** Solves minimum-cost flows on a live solver, and maximum flows from the latest optimum on the same graph. */
export class FlowSolver {
  private graph: Editable["graph"] | undefined;
  private kept: { live: LiveMinCostFlow; problem: CostProblem } | undefined;
  // The latest optimum outlives unbounded and cancelled solves.
  private maxFlowStart: Extract<MaxFlowResult, { status: "optimal" }> | undefined;

  async solve(network: Editable, question: Question, controls: Controls): Promise<Solved> {
    if (network.graph !== this.graph) this.maxFlowStart = undefined;
    this.graph = network.graph;
    const solved = await (question.kind === "min-cost" ? this.minCost : this.maxFlow).call(
      this,
      network,
      question,
      controls,
    );
    if (hasSiteTerms(network))
      solved.answer = { ...solved.answer, sentences: [...solved.answer.sentences, SITE_TERMS_IGNORED] };
    return solved;
  }

  private async minCost(network: Editable, { supplyType }: Question, controls: Controls): Promise<Solved> {
    const { graph, names, capacity, lower, cost, supply } = network;
    const problem = { graph, names, capacity, ...(lower && { lower }), cost, supply, supplyType };
    const [kept, start] = [this.kept, performance.now()];
    const warm = kept?.problem.names === names && kept.problem.supplyType === supplyType;
    // If an edit is refused, the solver is not kept, as the session takes the edit back.
    this.kept = undefined;
    if (warm) passEdits(kept.live, kept.problem, problem);
    else kept?.live.dispose();
    const live = warm ? kept.live : liveMinCostFlow(problem);
    // The proof that there is no optimum takes a whole solve, which must be one that can be cancelled.
    const isOptimal = (await solveInTurns(live, controls)) === "optimal";
    const result = isOptimal ? live.result() : await minCostFlowAsync(problem, controls);
    this.kept = { live, problem };
    const run = runOf(problem, result, warm && isOptimal, start);
    return { ...run, answer: minCostAnswer(problem, result) };
  }

  private async maxFlow(network: Editable, question: Question, controls: Controls): Promise<Solved> {
    const { graph, names, capacity, lower } = network;
    const terminals = { source: terminal(network, question, "source"), sink: terminal(network, question, "sink") };
    const problem = { graph, names, capacity, lower, ...terminals };
    const [warmStart, start] = [this.maxFlowStart, performance.now()];
    const result = await maxFlowAsync(problem, { warmStart, ...controls });
    const run = runOf(problem, result, warmStart !== undefined, start);
    if (result.status === "optimal") this.maxFlowStart = result;
    return { ...run, answer: maxFlowAnswer(network, result, question) };
  }
}
