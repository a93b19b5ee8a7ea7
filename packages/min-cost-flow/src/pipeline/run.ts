import type { AnyProblem } from "@millrace/core";
import type { Task } from "@millrace/solver-kit";
import {
  asStart,
  type CostedProblem,
  type CostSolution,
  explainInfeasible,
  firstProven,
  type PotentialOptions,
  refineCosts,
  scaleProblem,
} from "@millrace/solver-kit/internal";
import type { MinCostEngine } from "../algorithms/engine.js";
import type { MinCostFlowWarmStart } from "../problems/options.js";
import type { MinCostFlowResult } from "../problems/results.js";
import { explainOptimal, explainUnbounded } from "./map-back.js";
import { reduceAndSolve } from "./solve.js";
import { validate } from "./validate.js";
import { readWarmStart } from "./warm-start.js";

export interface Plan extends PotentialOptions {
  readonly engine: MinCostEngine;
  readonly warmStart?: MinCostFlowWarmStart | undefined;
  /** Whether the caller can run, and so change its arrays, before the solve ends. */
  readonly snapshot?: boolean;
}

/** The steps from a valid problem to its result. They repeat while the costs prove too coarsely rounded. */
function* runSteps(
  problem: CostedProblem,
  engine: MinCostEngine,
  firstStart: CostSolution | undefined,
  options: PotentialOptions | undefined,
): Task<MinCostFlowResult> {
  let scaled = yield* scaleProblem(problem, engine);
  for (let start = firstStart; ; ) {
    const found = yield* reduceAndSolve(scaled, engine, start);
    if (found.flow === undefined) return explainInfeasible(scaled.problem, found, scaled.amounts, engine.name);
    if (scaled.cycle) return explainUnbounded(scaled.problem, scaled.cycle, scaled.costs, engine.name);
    yield { phase: "finishing" };
    const finer = yield* refineCosts(scaled, found.flow);
    if (finer === undefined) return yield* explainOptimal(scaled, found, engine.name, options);
    [start, scaled] = [asStart(scaled, found), finer];
  }
}

/** Tries again without the start, and then with the backup engine, if an answer fails its check. */
export function solveValid(
  problem: CostedProblem,
  engine: MinCostEngine,
  start: CostSolution | undefined,
  options?: PotentialOptions,
): Task<MinCostFlowResult> {
  const { backup } = engine;
  return firstProven(
    () => runSteps(problem, engine, start, options),
    start && (() => runSteps(problem, engine, undefined, options)),
    backup && (() => runSteps(problem, backup, undefined, options)),
  );
}

/** The whole problem is read before the first pause. */
export function* minCostFlowTask(input: AnyProblem, plan: Plan): Task<MinCostFlowResult> {
  const { engine, warmStart, snapshot = false } = plan;
  const problem = validate(input, snapshot);
  const start = readWarmStart(problem.given.graph, warmStart, snapshot);
  yield;
  return yield* solveValid(problem, engine, start, plan);
}
