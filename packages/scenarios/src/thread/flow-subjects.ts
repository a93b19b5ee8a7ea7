import { problemFromData, type RestoredProblem } from "@millrace/core";
import { assertArc, assertNode, assertValue } from "@millrace/core/internal";
import { maxFlow, type OptimalMaxFlow } from "@millrace/max-flow";
import {
  type LiveMinCostFlow,
  liveMinCostFlow,
  minCostMaxFlow,
  minCostPartialFlow,
  type OptimalMinCostFlow,
} from "@millrace/min-cost-flow";
import { signedTotal } from "@millrace/planning/internal";
import type { FlowBase } from "../messages.js";
import type { Change, Outcome } from "../scenario.js";
import { optimalOutcome, type Subject } from "./subject.js";

const SETTERS = { cost: "setCost", capacity: "setCapacity", lower: "setLower", supply: "setSupply" } as const;

type Field = keyof typeof SETTERS;

/** A flow problem in arrays that are edited in place. The dearest flow is the cheapest at the opposite costs. */
abstract class FlowSubject implements Subject {
  protected readonly problem: RestoredProblem & Record<Field, Float64Array>;
  private readonly sign: 1 | -1;

  constructor({ problem: data, maximize }: FlowBase) {
    const problem = problemFromData(data);
    const { arcIdBound, nodeIdBound } = problem.graph;
    this.sign = maximize ? -1 : 1;
    this.problem = {
      ...problem,
      cost: problem.cost?.map((cost) => this.sign * cost + 0) ?? new Float64Array(arcIdBound),
      capacity: problem.capacity ?? new Float64Array(arcIdBound).fill(Infinity),
      lower: problem.lower ?? new Float64Array(arcIdBound),
      supply: problem.supply ?? new Float64Array(nodeIdBound),
    };
  }

  abstract solve(): Outcome;

  replace({ of, value, ...change }: Change): number {
    const [field, id] = [change.field as Field, change.id as number];
    (of === "arc" ? assertArc : assertNode)(this.problem.graph, id);
    assertValue(() => this.problem, field, id, value);
    const sign = field === "cost" ? this.sign : 1;
    const old = sign * this.problem[field][id];
    this.set(field, id, sign * value + 0);
    return old;
  }

  protected set(field: Field, id: number, value: number): void {
    this.problem[field][id] = value;
  }

  protected optimal(found: Parameters<typeof optimalOutcome>[0]): ReturnType<typeof optimalOutcome> {
    return optimalOutcome({ ...signedTotal(this.sign, found), exact: found.exact });
  }
}

export class MinCostSubject extends FlowSubject {
  private readonly live: LiveMinCostFlow = liveMinCostFlow(this.problem);

  solve(): Outcome {
    const update = this.live.solve();
    return update.status === "optimal" ? this.optimal(update) : { status: update.status };
  }

  protected override set(field: Field, id: number, value: number): void {
    this.live[SETTERS[field]](id, value);
    super.set(field, id, value);
  }
}

// These have no live solver, so each scenario is a warm start from the first optimum.

export class MaxFlowSubject extends FlowSubject {
  private warmStart: OptimalMaxFlow | undefined;

  solve(): Outcome {
    const result = maxFlow(this.problem, { warmStart: this.warmStart });
    if (result.status !== "optimal") return { status: result.status };
    this.warmStart ??= result;
    return { status: "optimal", objective: result.value, objectiveExact: result.valueExact, exact: result.exact };
  }
}

export class MostAtLeastCostSubject extends FlowSubject {
  private readonly isPartial: boolean;
  private readonly limit: number | undefined;
  private warmStart: OptimalMinCostFlow | undefined;

  constructor(base: FlowBase) {
    super(base);
    this.isPartial = base.kind === "partial";
    this.limit = base.limit ?? undefined;
  }

  solve(): Outcome {
    const { problem, limit, warmStart } = this;
    const result = this.isPartial
      ? minCostPartialFlow(problem, { warmStart })
      : minCostMaxFlow({ ...problem, limit }, { warmStart });
    if (result.status !== "optimal") return { status: result.status };
    this.warmStart ??= result;
    return { ...this.optimal(result), amount: "shipped" in result ? result.shipped : result.value };
  }
}
