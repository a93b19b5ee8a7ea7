import { type AnyProblem, type ArcId, MillraceError } from "@millrace/core";
import type { Task } from "@millrace/solver-kit";
import type { CostSolution } from "@millrace/solver-kit/internal";
import { engineNamed } from "../choice/algorithm-table.js";
import { solveValid } from "../pipeline/run.js";
import { readWarmStart } from "../pipeline/warm-start.js";
import type { MinCostFlowWarmStart } from "../problems/options.js";
import type { MinCostFlowResult } from "../problems/results.js";
import { EditableProblem } from "./editable-problem.js";
import type { LiveUpdate, NewArc } from "./types.js";

/** The live solver as tasks, with values by position. */
export class LiveSolver {
  readonly problem: EditableProblem;
  private start: CostSolution | undefined;
  private optimum: CostSolution | undefined;

  constructor(input: AnyProblem, warmStart?: MinCostFlowWarmStart) {
    this.problem = new EditableProblem(input);
    this.start = readWarmStart(this.problem.view().given.graph, warmStart, true);
  }

  addArc(arc: NewArc): ArcId {
    return this.problem.addArc(arc);
  }

  *solveTask(): Task<LiveUpdate> {
    const before = this.optimum?.flow;
    const result = yield* this.resultTask();
    if (result.status !== "optimal") return { status: result.status, changedArcs: [] };
    const { status, totalCost, totalCostExact, exact } = result;
    const flow = this.flows();
    const changed = Array.from(flow.keys()).filter((arc) => flow[arc] !== (before?.[arc] ?? 0));
    return { status, totalCost, totalCostExact, exact, changedArcs: changed.map((arc) => this.problem.arcId(arc)) };
  }

  *resultTask(): Task<MinCostFlowResult> {
    this.problem.assertBoundsInOrder();
    this.problem.measure();
    const problem = this.problem.view();
    const result = yield* solveValid(problem, engineNamed("auto"), this.start);
    this.problem.forgetEdits();
    if (result.status === "optimal") this.start = this.optimum = readWarmStart(problem.given.graph, result, true);
    return result;
  }

  flows(): Float64Array {
    return this.lastOptimum().flow;
  }

  potentials(): Float64Array {
    return this.lastOptimum().potential;
  }

  private lastOptimum(): CostSolution {
    if (this.optimum !== undefined) return this.optimum;
    throw new MillraceError("MISSING_VALUE", "no solve has found an optimum yet");
  }
}
