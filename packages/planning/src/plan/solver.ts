// A plan may take several solves. They share one time limit, and the same steps serve with and without waiting.
import {
  type MinCostFlowOptions,
  type MinCostFlowResult,
  minCostFlow,
  minCostFlowAsync,
} from "@millrace/min-cost-flow";
import { checkOptions, rejectOption, type SolveOptions } from "@millrace/solver-kit";
import { sharedLimit } from "../explain/shared-limit.js";
import type { PlanOptions } from "../model/model.js";
import type { Circulation } from "./network.js";

/** Work that yields each problem that it wants solved, and is given the result. */
export type Steps<Result> = Generator<Circulation, Result, MinCostFlowResult>;

export class Solver {
  readonly maximize: boolean;
  private readonly options: PlanOptions;
  /** The options for one step, with what is left of the time limit. */
  readonly limit: () => SolveOptions;

  /** Checks the options, allowing `others` as well. */
  constructor(options: PlanOptions, others: readonly string[] = []) {
    checkOptions(options, ["maximize", "algorithm", ...others]);
    const { maximize = false } = options;
    if (typeof maximize !== "boolean") rejectOption("maximize", "true or false", maximize);
    this.maximize = maximize;
    this.options = { ...options };
    this.limit = sharedLimit(options);
  }

  solve(problem: Circulation, warmStart?: MinCostFlowOptions["warmStart"]): MinCostFlowResult {
    return this.withWholeLimit(minCostFlow(problem, { ...this.remaining(), warmStart }));
  }

  run<Result>(steps: Steps<Result>): Result {
    let step = steps.next();
    while (!step.done) step = steps.next(this.solve(step.value));
    return step.value;
  }

  async runAsync<Result>(steps: Steps<Result>): Promise<Result> {
    let step = steps.next();
    while (!step.done) step = steps.next(this.withWholeLimit(await minCostFlowAsync(step.value, this.remaining())));
    return step.value;
  }

  private remaining(): MinCostFlowOptions {
    return { algorithm: this.options.algorithm, ...this.limit() };
  }

  private withWholeLimit(result: MinCostFlowResult): MinCostFlowResult {
    if (result.status !== "stopped" || result.reason !== "time-limit") return result;
    return {
      ...result,
      message: `The time limit of ${this.options.timeLimitMs} ms ran out before the plan was found.`,
    };
  }
}
