// Decides how each solve of an edited problem is answered: in place if the kept simplex can hold the edits, after a rebuild
// if it cannot, and by the whole pipeline if the answer needs stages, a finer grid or the proof that it is unbounded.

import { type AnyProblem, type ArcId, MillraceError } from "@millrace/core";
import { lengthened } from "@millrace/core/internal";
import { runTask, type Task } from "@millrace/solver-kit";
import { type CostSolution, firstProven, type Total, withinSlices } from "@millrace/solver-kit/internal";
import { KeptSimplex, type KeptStatus, NARROW } from "../algorithms/network-simplex/kept-simplex.js";
import { engineNamed } from "../choice/algorithm-table.js";
import { solveValid } from "../pipeline/run.js";
import { readWarmStart } from "../pipeline/warm-start.js";
import type { MinCostFlowResult } from "../problems/results.js";
import { EditableProblem } from "./editable-problem.js";
import { ALGORITHM, KeptProblem } from "./kept-problem.js";
import { layOut } from "./loading.js";
import type { LiveUpdate } from "./types.js";

/** Spare arcs slow the passes over all arcs, so there are few until arcs are added. */
const LEAST_SPARE_ARCS = 64;
/** A solve from the last basis gives way to a fresh one once it has taken this many times as many slices. */
const PATIENCE = 3;
const LEAST_SLICES = 256;

/** What is known of the problem without its unsolved edits. */
interface Answer {
  readonly status: MinCostFlowResult["status"];
  readonly total?: Total;
  /** Present if the pipeline gave the answer. */
  readonly result?: MinCostFlowResult;
  potential?: Float64Array | undefined;
}

/** The caller may write to a result's arrays. */
function copyOf(result: MinCostFlowResult): MinCostFlowResult {
  const fields = Object.entries(result).map(([key, value]) => [key, typeof value === "object" ? value.slice() : value]);
  return Object.fromEntries(fields);
}

/** The live solver as tasks, with values by position. */
export class LiveSolver {
  readonly problem: EditableProblem;
  private readonly firstArcCount: number;
  private kept: KeptProblem | undefined;
  /** What a rebuild starts from. */
  private start: CostSolution | undefined;
  private answer: Answer | undefined;
  /** Of the last optimal solve. */
  private flow: Float64Array | undefined;
  /** The arcs on which `flow` may be out of date, or undefined for all. */
  private stale: Set<number> | undefined;
  /** Set for good once the 32-bit kernel has overflowed. */
  private mustBeWide = false;
  private mostSlices = Infinity;

  constructor(input: AnyProblem) {
    this.problem = new EditableProblem(input);
    this.firstArcCount = this.problem.arcCount;
  }

  *solveTask(): Task<LiveUpdate> {
    this.problem.assertBoundsInOrder();
    yield;
    const { status, total, result } = yield* this.answered();
    if (status !== "optimal") return { status, changedArcs: [] };
    const { totalCost, totalCostExact, exact } = total as Total;
    const flow = (result === undefined ? this.kept : this.start)?.flow as Float64Array;
    return { status, totalCost, totalCostExact, exact, changedArcs: this.takeFlow(flow) };
  }

  /** Call it straight after a solve that was not stopped. */
  *resultTask(): Task<MinCostFlowResult> {
    const { kept, answer } = this;
    if (answer?.result !== undefined) return copyOf(answer.result);
    const byPipeline = (): Task<MinCostFlowResult> => this.resultByPipeline();
    const fromKept = answer?.status === "optimal" && kept !== undefined ? () => kept.result() : undefined;
    return (yield* firstProven<MinCostFlowResult | undefined>(fromKept, byPipeline)) ?? (yield* byPipeline());
  }

  /** Of the last optimal solve. It may be shorter or longer than the arcs, and must not be written to. */
  flows(): Float64Array {
    if (this.flow !== undefined) return this.flow;
    throw new MillraceError("MISSING_VALUE", "there is no flow, as no solve has found an optimum yet");
  }

  /** Of the last solve, which must be optimal. */
  potentials(): Float64Array {
    const { answer, kept } = this;
    if (answer?.status !== "optimal") {
      throw new MillraceError("MISSING_VALUE", "there are no potentials, as the last solve found no optimum");
    }
    answer.potential ??= runTask((kept as KeptProblem).potentials(), {}, ALGORITHM) as Float64Array;
    return answer.potential;
  }

  drop(): void {
    this.kept?.dispose();
    this.kept = undefined;
    this.stale = undefined;
  }

  private *answered(): Task<Answer> {
    if (this.answer !== undefined && !this.problem.hasEdits) return this.answer;
    this.answer = undefined;
    try {
      this.answer = yield* firstProven(
        () => this.solveEdits(),
        () => this.afterFailedCheck(),
      );
      this.problem.forgetEdits();
      return this.answer;
    } finally {
      // A simplex that was stopped between two pivots cannot take edits.
      if (this.answer === undefined) this.drop();
    }
  }

  private *solveEdits(): Task<Answer> {
    const warm = this.start && (yield* withinSlices(this.fromLastBasis(), this.mostSlices)).result;
    return warm ?? (yield* this.afresh());
  }

  private *fromLastBasis(): Task<Answer> {
    const { kept } = this;
    if (kept?.takeEdits()) {
      const status = yield* kept.solve();
      if (status !== "unsure") return yield* this.fromKept(kept, status);
    } else if (kept !== undefined) this.start = yield* kept.asStart();
    this.drop();
    return (yield* this.rebuild()) ?? (yield* this.byPipeline());
  }

  /** With no start, presolve and the automatic choice are safer than the simplex alone. */
  private *afresh(): Task<Answer> {
    this.drop();
    this.start = undefined;
    const { result, slices } = yield* withinSlices(this.byPipeline(), Infinity);
    this.mostSlices = LEAST_SLICES + PATIENCE * slices;
    return (yield* this.rebuild()) ?? (result as Answer);
  }

  private *resultByPipeline(): Task<MinCostFlowResult> {
    this.answer = yield* this.byPipeline();
    // Where plans tie, its flow may be another.
    yield* this.solveTask();
    return yield* this.resultTask();
  }

  private afterFailedCheck(): Task<Answer> {
    this.drop();
    return this.byPipeline();
  }

  private *rebuild(): Task<Answer | undefined> {
    const { problem } = this;
    if (this.start === undefined) return undefined;
    problem.measure();
    const spare = LEAST_SPARE_ARCS + problem.arcCount - this.firstArcCount;
    const laidOut = yield* layOut(problem.view(), this.wholeStart() as CostSolution, spare, this.mustBeWide);
    if (laidOut === undefined) return undefined;
    const { layout, width } = laidOut;
    const { simplex, status: found } = yield* KeptSimplex.load(layout.network, width);
    const kept = new KeptProblem(problem, layout, simplex);
    this.kept = kept;
    const status = kept.readOut(found);
    if (status !== "unsure") return yield* this.fromKept(kept, status);
    this.drop();
    if (width !== NARROW || found !== "unsure") return undefined;
    this.mustBeWide = true;
    return yield* this.rebuild();
  }

  private *fromKept(kept: KeptProblem, status: Exclude<KeptStatus, "unsure">): Task<Answer> {
    if (this.stale !== undefined) for (const arc of kept.touched) this.stale.add(arc);
    if (status === "infeasible") return { status };
    const total = kept.total();
    if (total !== undefined) return { status, total };
    this.start = yield* kept.asStart();
    this.drop();
    return yield* this.byPipeline();
  }

  private *byPipeline(): Task<Answer> {
    this.problem.measure();
    const problem = this.problem.view();
    const result = yield* solveValid(problem, engineNamed("auto"), this.wholeStart());
    if (result.status !== "optimal") return { status: result.status, result };
    this.drop();
    this.start = readWarmStart(problem.given.graph, result, false);
    return { status: "optimal", total: result, result, potential: this.start?.potential };
  }

  /** With a flow for each arc that there is now. */
  private wholeStart(): CostSolution | undefined {
    const { start, problem } = this;
    return start && { ...start, flow: lengthened(start.flow.subarray(0, problem.arcCount), problem.arcCount) };
  }

  /** Makes `found` the last optimal flow, and returns the arcs on which it differs from the one before. */
  private takeFlow(found: Float64Array): ArcId[] {
    const { problem, stale } = this;
    this.flow ??= new Float64Array(found.length);
    if (this.flow.length < found.length) this.flow = lengthened(this.flow, found.length);
    const { flow } = this;
    const changed: ArcId[] = [];
    const arcs = stale && Int32Array.from(stale).sort();
    for (let at = 0, count = arcs?.length ?? problem.arcCount; at < count; at++) {
      const arc = arcs?.[at] ?? at;
      if (flow[arc] === found[arc]) continue;
      flow[arc] = found[arc];
      changed.push(problem.arcId(arc));
    }
    this.stale = new Set();
    return changed;
  }
}
