// An editable problem as it stands in a kept simplex. Edits go in as units, and flows come back in the caller's numbers.
//
// A capacity that is too large for the kernel has a stand-in. An answer in which no arc is full to its stand-in is true
// of the problem itself, and any other is not trusted. So edits need no bound on how much may have to move.

import {
  type AmountScale,
  exactDot,
  type Feasible,
  type Grid,
  largestSize,
  type Task,
  withLoopsFixed,
} from "@millrace/solver-kit";
import {
  type CostSolution,
  callersPotentials,
  dropResidue,
  hasTurnedExact,
  isFineEnough,
  isOnGrid,
  mayRound,
  type PricedSolution,
  rescaleAmounts,
  roundedTotal,
  type ScaledProblem,
  type Total,
  totalInUnits,
} from "@millrace/solver-kit/internal";
import type { KeptSimplex, KeptStatus } from "../algorithms/network-simplex/kept-simplex.js";
import { checkOutcome, LARGEST_POTENTIAL } from "../pipeline/check.js";
import { explainOptimal } from "../pipeline/map-back.js";
import type { OptimalMinCostFlow } from "../problems/results.js";
import type { EditableProblem } from "./editable-problem.js";
import { boundsInUnits, type Layout } from "./loading.js";

export const ALGORITHM = "network-simplex";

export class KeptProblem {
  /** By arc, in the caller's numbers. It has spare entries. */
  readonly flow: Float64Array;

  private readonly problem: EditableProblem;
  private readonly simplex: KeptSimplex;
  private readonly floor: Float64Array;
  private readonly firstSlackArc: number;
  private readonly costGrid: Grid;
  private amounts: AmountScale;
  private forgiven: number;
  /** By arc: the flow in units, floor included. */
  private readonly units: Float64Array;
  /** Σ cost · units. */
  private paid: bigint;

  constructor(problem: EditableProblem, { scaled, firstSlackArc, floor, forgiven }: Layout, simplex: KeptSimplex) {
    this.problem = problem;
    this.simplex = simplex;
    this.floor = floor;
    this.firstSlackArc = firstSlackArc;
    this.costGrid = scaled.costs.grid;
    this.amounts = scaled.amounts;
    this.forgiven = forgiven;
    this.units = floor.slice();
    this.paid = BigInt(exactDot(simplex.network.cost, floor, floor.length));
    this.flow = new Float64Array(firstSlackArc);
    this.flow.set(scaled.problem.lower ?? []);
  }

  /** The arcs whose flow the last solve may have changed. */
  get touched(): number[] {
    return this.simplex.touched.filter((arc) => arc < this.firstSlackArc);
  }

  /** Passes the problem's edits on to the simplex. False if they need a rebuild, when only `asStart` still works. */
  takeEdits(): boolean {
    const { editedArcs, editedNodes } = this.problem;
    if (this.problem.arcCount > this.firstSlackArc || !this.keepsGrids()) return false;
    let carrying = 0;
    for (const arc of editedArcs) {
      if (!this.takeArc(arc)) return false;
      carrying += Number(this.simplex.flow[arc] > 0);
    }
    return carrying <= this.simplex.mostEdits && (editedNodes.size === 0 || this.takeSupplies());
  }

  *solve(): Task<KeptStatus> {
    return this.readOut(yield* this.simplex.solve());
  }

  /** Brings `flow` up to date after a solve, and says whether the simplex's status is the problem's. */
  readOut(status: KeptStatus): KeptStatus {
    if (status === "unsure") return status;
    const { units, floor, flow, simplex } = this;
    const { lower, capacity } = this.problem;
    const { network } = simplex;
    const { grid, tolerance } = this.amounts;
    for (const arc of simplex.touched) {
      const above = simplex.flow[arc];
      if (above === network.amountBound) return "unsure";
      if (arc >= this.firstSlackArc) continue;
      const isFull = above === network.capacity[arc];
      // A capacity that no flow could reach had no say in the grid.
      if (isFull && !isOnGrid(capacity[arc], grid)) return "unsure";
      this.paid += BigInt(network.cost[arc]) * BigInt(floor[arc] + above - units[arc]);
      units[arc] = floor[arc] + above;
      if (above === 0) flow[arc] = lower[arc] + 0;
      else flow[arc] = isFull ? capacity[arc] + 0 : grid.fromUnits(units[arc]);
    }
    return status === "infeasible" && simplex.shortfall() <= 2 * tolerance ? "unsure" : status;
  }

  /** Of an optimal solve. Undefined if rounding weighs on it, so that it takes the whole pipeline. */
  total(): Total | undefined {
    const { costGrid, amounts } = this;
    if (costGrid.exact && amounts.grid.exact && this.forgiven === 0) {
      return totalInUnits(this.paid, costGrid, amounts.grid);
    }
    const scaled = this.scaled();
    const flow = this.flow.subarray(0, this.problem.arcCount);
    const isFine = (costGrid.exact || isFineEnough(scaled, flow)) && dropResidue(scaled, flow) === 0;
    return isFine ? roundedTotal(scaled, flow) : undefined;
  }

  *potentials(): Task<Float64Array> {
    return callersPotentials(this.problem.view().given, yield* this.simplex.potentials(), this.costGrid);
  }

  *asStart(): Task<CostSolution> {
    return { flow: this.flow, potential: yield* this.potentials() };
  }

  /** Of an optimal solve, after the whole check. Undefined if the potentials have outgrown a double. */
  *result(): Task<OptimalMinCostFlow | undefined> {
    const { simplex, firstSlackArc, units, forgiven } = this;
    const solution = { flow: simplex.flow, potential: yield* simplex.potentials() };
    if (largestSize(solution.potential) > LARGEST_POTENTIAL) return undefined;
    yield* checkOutcome(simplex.network, solution, ALGORITHM);
    const scaled = this.scaled();
    const sign = scaled.problem.supplyType === "leq" ? -1 : 1;
    const slack = scaled.problem.supply.map((_, node) =>
      this.amounts.grid.fromUnits(sign * (simplex.flow[firstSlackArc + node] ?? 0)),
    );
    const flow = this.flow.slice(0, this.problem.arcCount);
    const found: Feasible<PricedSolution> = { flow, slack, units, forgiven, solution };
    return yield* explainOptimal(scaled, found, ALGORITHM);
  }

  dispose(): void {
    this.simplex.dispose();
  }

  private scaled(): ScaledProblem {
    const { given, cost, extent } = this.problem.view();
    const { network } = this.simplex;
    const units = network.cost.subarray(0, cost.length);
    const costs = { grid: this.costGrid, units, bound: network.costBound, outliers: false };
    return {
      given,
      cost,
      extent,
      problem: withLoopsFixed(given, cost),
      amounts: this.amounts,
      costs,
      cycle: undefined,
    };
  }

  /** Rounding depends on all the numbers together, so only exact grids are judged edit by edit. */
  private keepsGrids(): boolean {
    if (this.costGrid.exact && !mayRound(this.amounts.grid)) return true;
    const { problem, cost, extent } = this.scaled();
    const amounts = rescaleAmounts(problem, extent.least < 0 ? cost : undefined, this.amounts);
    this.amounts = amounts ?? this.amounts;
    return amounts !== undefined && !hasTurnedExact(cost, this.costGrid);
  }

  private holdsAmount(amount: number): boolean {
    const { grid } = this.amounts;
    return isOnGrid(amount, grid) && Math.abs(grid.scale(amount)) < this.simplex.width.amount / 4;
  }

  private takeArc(arc: number): boolean {
    const { problem, simplex, costGrid } = this;
    const { grid } = this.amounts;
    const { network } = simplex;
    const [from, to] = [problem.tail[arc], problem.head[arc]];
    const cost = costGrid.toUnits(problem.cost[arc], "down");
    const holdsCost = isOnGrid(problem.cost[arc], costGrid) && Math.abs(cost) < network.costBound;
    const holdsBounds = this.holdsAmount(problem.lower[arc]) && isOnGrid(problem.capacity[arc], grid);
    if (from === to || !holdsCost || !holdsBounds) return false;

    const [floor, capacity] = boundsInUnits(problem.lower[arc], problem.capacity[arc], grid, network.amountBound);
    const flow = Math.min(Math.max(this.units[arc] - floor, 0), capacity);
    this.paid += BigInt(cost - network.cost[arc]) * BigInt(this.units[arc]);
    simplex.setArc(arc, { from, to, capacity, cost, flow });
    simplex.addSupply(from, this.floor[arc] - floor);
    simplex.addSupply(to, floor - this.floor[arc]);
    this.floor[arc] = floor;
    return true;
  }

  private takeSupplies(): boolean {
    const { problem, simplex } = this;
    const { grid, tolerance } = this.amounts;
    const { supply, tail } = simplex.network;
    const slackNode = problem.supply.length;
    let largest = -1;
    for (const [node, before] of problem.editedNodes) {
      if (!this.holdsAmount(problem.supply[node])) return false;
      const change = grid.toUnits(problem.supply[node]) - grid.toUnits(before);
      simplex.addSupply(node, change);
      simplex.addSupply(slackNode, -change);
      if (largest < 0 || Math.abs(supply[node]) > Math.abs(supply[largest])) largest = node;
    }
    const slack = supply[slackNode];
    if (Math.abs(slack) > 2 * tolerance) {
      const isAllowed = problem.supplyType === (slack > 0 ? "geq" : "leq");
      return !isAllowed || tail.length > this.firstSlackArc;
    }
    // What is left is rounding, which the largest of the edited supplies can bear.
    simplex.addSupply(largest, slack);
    simplex.addSupply(slackNode, -slack);
    this.forgiven += Math.abs(slack);
    return this.forgiven <= tolerance && (slack === 0 || (!grid.exact && Math.abs(supply[largest]) > 4 * tolerance));
  }
}
