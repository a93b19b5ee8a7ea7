// What a sweep needs to know of the problem of `solve` or of `plan`.
import type { Network } from "@millrace/core";
import { readScenarios, type ScenarioTableOptions, type TableFile, type Tables } from "@millrace/io/tables";
import type { PlanResult } from "@millrace/planning";
import {
  type ArcEdit,
  type NodeEdit,
  planScenarios,
  type Scenario,
  type ScenarioOptions,
  type ScenarioResult,
  type SiteEdit,
  solveScenarios,
} from "@millrace/scenarios";
import { decimalSum } from "@millrace/solver-kit";
import type { Question } from "../questions/question.js";
import { objectiveOf, type Result } from "../questions/result.js";
import { warn } from "../terminal/streams.js";
import { listed } from "../terminal/text.js";

/** The optimum that the scenarios are compared with. */
export interface Baseline {
  readonly objectiveExact: string;
  readonly exact: boolean;
  readonly amount?: number | undefined;
  readonly flow: ArrayLike<number>;
}

export interface Measure {
  /** What the report calls the objective. */
  readonly objective: string;
  readonly isMoreBetter: boolean;
  /** The JSON's name for the amount that is sent, where that is not fixed. */
  readonly amount?: "value" | "shipped" | undefined;
}

export interface Subject<Edit, Answer> {
  readonly measure: Measure;
  readonly twins: Int32Array | undefined;
  arcName(arc: number): string;
  baselineOf(answer: Answer): Baseline | undefined;
  read(table: TableFile, options: ScenarioTableOptions): Scenario<ArcEdit | Edit>[];
  solve(scenarios: Scenario<ArcEdit | Edit>[], options: ScenarioOptions): AsyncIterable<ScenarioResult>;
}

const costMeasure = (maximize: boolean): Measure => ({
  objective: maximize ? "total" : "total cost",
  isMoreBetter: maximize,
});

/** Under "geq" a demand that grows alone costs nothing, which is seldom the answer that was wanted. */
function warnOfUnmetDemand({ supply, supplyType = "geq" }: Network, scenarios: readonly Scenario[]): void {
  if (supply === undefined || supplyType !== "geq") return;
  const spare = Math.max(0, decimalSum(supply));
  const lacksSupply = (scenario: Scenario): boolean => {
    const edits = "edits" in scenario ? scenario.edits : [];
    const changes = edits.flatMap((edit) => ("node" in edit ? [edit.supply, -supply[edit.node]] : []));
    return decimalSum(Float64Array.from([spare, ...changes])) < 0;
  };
  const names = scenarios.filter(lacksSupply).map(({ name }) => `"${name}"`);
  if (names.length === 0) return;
  warn(`demand exceeds supply in ${listed(names)}, and goes unmet at no cost; "millrace plan" requires it to be met`);
}

export function flowSubject({ kind, network, joined, maximize, limit }: Question): Subject<NodeEdit, Result> {
  const { graph } = network;
  const amount = kind === "min-cost" ? undefined : kind === "partial" ? "shipped" : "value";
  return {
    measure:
      kind === "max-flow" ? { objective: "maximum flow", isMoreBetter: true } : { ...costMeasure(maximize), amount },
    twins: graph.twins,
    arcName: (arc) => `${network.names[graph.sources[arc]]} → ${network.names[graph.targets[arc]]}`,
    baselineOf(result: Result): Baseline | undefined {
      if (result.status !== "optimal") return undefined;
      const sent = "shipped" in result ? result.shipped : "value" in result ? result.value : undefined;
      return { ...objectiveOf(result), exact: result.exact, amount: sent, flow: result.flow };
    },
    read(table: TableFile, options: ScenarioTableOptions): Scenario[] {
      const scenarios = readScenarios(table, network, options);
      if (kind === "min-cost") warnOfUnmetDemand(network, scenarios);
      return scenarios;
    },
    // What joins several sources or sinks comes after the file's own nodes and arcs, so those keep their ids.
    solve: (scenarios, options) =>
      solveScenarios(limit === undefined ? joined : { ...joined, limit }, scenarios, { ...options, kind, maximize }),
  };
}

export function planSubject(tables: Tables, maximize: boolean): Subject<SiteEdit, PlanResult> {
  const { model, twins } = tables;
  return {
    measure: costMeasure(maximize),
    twins,
    arcName: (arc) => `${model.arcs[arc].from} → ${model.arcs[arc].to}`,
    baselineOf: (plan) =>
      plan.status === "optimal"
        ? { objectiveExact: plan.totalCostExact, exact: plan.exact, flow: plan.arcs.map(({ flow }) => flow) }
        : undefined,
    read: (table, options) => readScenarios(table, tables, options),
    solve: (scenarios, options) => planScenarios(model, scenarios, { ...options, maximize }),
  };
}
