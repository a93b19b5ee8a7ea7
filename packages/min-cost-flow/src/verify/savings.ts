// Where a cost like 1e32 is in use, potentials are too large to hold the digits of the small costs, and prove nothing
// about them. The flow is then judged by potentials in bigints. The search that offers them is not trusted: what it
// returns is checked here.

import { groupBy } from "@millrace/core/internal";
import { decimalPlaces, Grid, largestSize, runTask, shortestDistances } from "@millrace/solver-kit";
import { type Findings, type MeasuredFlow, nodeAt } from "@millrace/solver-kit/internal";
import { type CostConstraints, flowTolerance, type Prices } from "./prices.js";

/** Ways to change the flow that cost nothing. The two numbers after the last node stand for the outside world. */
export type FreeMoves = (add: (from: number, to: number) => void) => void;

/** Moves with their costs in units, rounded up and with an allowance for rounding. */
class Moves {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly length: bigint[] = [];
  readonly grid: Grid;
  private readonly allowance: bigint;
  /** A forbidding cost repeats, and is slow to convert. */
  private last: [cost: number, length: bigint];

  constructor(grid: Grid, rounding: number) {
    this.grid = grid;
    this.allowance = grid.toBigUnits(rounding, "up");
    this.last = [0, this.allowance];
  }

  lengthOf(cost: number): bigint {
    if (cost !== this.last[0]) this.last = [cost, this.grid.toBigUnits(cost, "up") + this.allowance];
    return this.last[1];
  }

  add(from: number, to: number, cost = 0): void {
    this.from.push(from);
    this.to.push(to);
    this.length.push(this.lengthOf(cost));
  }
}

function gridFor(cost: Float64Array, rounding: number): Grid {
  const places = decimalPlaces(cost);
  if (rounding > 0) return Grid.binary(rounding, 1024);
  if (places >= 0) return Grid.decimal(places);
  // The last digit of the smallest cost.
  return Grid.binary(
    cost.reduce((least, value) => Math.min(least, Math.abs(value) || least), largestSize(cost)),
    2 ** 53,
  );
}

function movesOf(constraints: CostConstraints, measured: MeasuredFlow, rounding: number, free: FreeMoves): Moves {
  const { tail, head, lower, capacity, cost } = constraints;
  const moves = new Moves(gridFor(cost, rounding), rounding);
  measured.flow.forEach((amount, arc) => {
    const tolerance = flowTolerance(constraints, measured, arc);
    if (capacity[arc] - amount > tolerance) moves.add(tail[arc], head[arc], cost[arc]);
    if (amount - lower[arc] > tolerance) moves.add(head[arc], tail[arc], -cost[arc]);
  });
  free((from, to) => moves.add(from, to));
  return moves;
}

/** Adds, for each node, the unlisted arc into it that shortens its distance most. False if there is none. */
function addShortcuts({ unlisted }: CostConstraints, moves: Moves, distance: readonly bigint[]): boolean {
  const shortest = distance.slice();
  const shortcuts = new Map<number, [from: number, cost: number]>();
  const near = Float64Array.from(distance, (units) => moves.grid.fromBigUnits(units));
  unlisted?.(near, (from, to, cost) => {
    const length = distance[from] + moves.lengthOf(cost);
    if (length < shortest[to]) {
      shortest[to] = length;
      shortcuts.set(to, [from, cost]);
    }
    return false;
  });
  for (const [to, [from, cost]] of shortcuts) moves.add(from, to, cost);
  return shortcuts.size > 0;
}

/** Distances that no move shortens, or else the nodes of a cycle that saves. */
function distancesOver({ from, to, length }: Moves, start: bigint[]): { distance?: bigint[]; cycle: number[] } {
  const nodeCount = start.length;
  const { first, items } = groupBy(Int32Array.from(from), nodeCount);
  const edges = { nodeCount, first, head: items.map((move) => to[move]) };
  const lengths = Array.from(items, (move) => length[move]);
  const found = runTask(shortestDistances(edges, lengths, start), {}, "");
  const { distance, cycle = [] } = "status" in found ? {} : found;
  const holds = distance && length.every((units, move) => distance[from[move]] + units >= distance[to[move]]);
  return holds ? { distance, cycle: [] } : { cycle: cycle.map((edge) => edges.head[edge]) };
}

/** Checks that no change of the flow saves anything, if the potentials have left that open. */
export function checkNoSaving(
  constraints: CostConstraints,
  measured: MeasuredFlow,
  { lostDigits, rounding }: Prices,
  free: FreeMoves,
  findings: Findings,
): void {
  if (!lostDigits) return;
  const moves = movesOf(constraints, measured, rounding, free);
  let found = distancesOver(moves, new Array<bigint>(constraints.nodes.count + 2).fill(0n));
  while (found.distance && addShortcuts(constraints, moves, found.distance))
    found = distancesOver(moves, found.distance);
  if (found.distance) return;
  const nodes = found.cycle.filter((node) => node < constraints.nodes.count);
  const through = nodes.slice(0, 5).map((node) => nodeAt(constraints, node));
  findings.add(`the flow is not the cheapest: it pays to move some of it around a cycle through ${through.join(", ")}`);
}
