// A level's problem on some of its pairs, in whole numbers, kept in the live solver's simplex.
//
// It always has a plan if it has the level's staircase. A spare node takes up the difference between the two sides, and
// a pair that is forbidden, or too dear for the grid, has the largest cost that fits.

import { lengthened } from "@millrace/core/internal";
import { type Grid, hugeThreshold, largestSize, type Task } from "@millrace/solver-kit";
import { type CostNetwork, type CostSolution, costLimit, failCheck } from "@millrace/solver-kit/internal";
import { CellSet, type PairList, pairsAt } from "../../problems/matrix/pair-list.js";
import { networkSimplexEngine } from "../network-simplex/engine.js";
import { KeptSimplex, WIDE } from "../network-simplex/kept-simplex.js";
import { gridFor, type Level, MOST_UNITS, totalOf } from "./levels.js";
import { type BySide, COLUMNS, ROWS } from "./pricing.js";

/** The largest cost that fits is this many times the largest ordinary one at the start. */
const HEADROOM = 4;
/** The same where it stands in for a forbidden pair, and so should outweigh a long detour. */
const PENALTY_HEADROOM = 1024;
/** Arcs to come get this share of room. It slows each pass over the arcs, and running out of it costs a reload. */
const SPARE_ROOM = 0.1;
const UNLIMITED: number = 2 * MOST_UNITS;

/** The same network with room for `length` arcs. */
function withRoom(network: CostNetwork, length: number, { flow, potential }: CostSolution): CostNetwork {
  const [tail, head] = [network.tail, network.head].map((ends) => lengthened(ends, length));
  const [capacity, cost] = [network.capacity, network.cost].map((values) => lengthened(values, length));
  return { ...network, tail, head, capacity, cost, start: { flow: lengthened(flow, length), potential } };
}

/** Node `i` is row `i`, and the columns follow, and then the spare node. Its arcs are the first, and the only ones yet. */
function spareNetwork({ costs, masses }: Level, costBound: number): CostNetwork {
  const spare = costs.rows + costs.columns;
  const supply = new Float64Array(spare + 1);
  supply.set(masses[ROWS]);
  for (let column = 0; column < costs.columns; column++) supply[costs.rows + column] -= masses[COLUMNS][column];
  supply[spare] -= totalOf(supply);
  const [first, count] = supply[spare] > 0 ? [costs.rows, costs.columns] : [0, costs.rows];
  const [own, others] = [new Int32Array(count).fill(spare), new Int32Array(count).map((_, arc) => first + arc)];
  const [tail, head] = supply[spare] > 0 ? [own, others] : [others, own];
  const [capacity, cost] = [new Float64Array(count).fill(UNLIMITED), new Float64Array(count)];
  return { nodeCount: spare + 1, tail, head, capacity, cost, supply, amountBound: UNLIMITED, costBound };
}

export class RestrictedProblem {
  readonly grid: Grid;
  private readonly level: Level;
  private readonly known: CellSet = new CellSet();
  private readonly firstPair: number;
  private network: CostNetwork;
  private arcCount: number;
  /** Those that the network does not have yet. */
  private waiting: PairList;
  private solution: CostSolution;
  private simplex: KeptSimplex | undefined;

  /** `guess` is the duals to start from. */
  constructor(level: Level, cells: Float64Array, guess: BySide<Float64Array>) {
    const { rows, columns } = level.costs;
    this.level = level;
    this.waiting = pairsAt(level.costs, this.known.add(cells), false);
    const { cost } = this.waiting;
    const ordinary = largestSize(cost, hugeThreshold(cost));
    const hasPenalties = largestSize(cost) > ordinary || cost.includes(Infinity);
    const limit = costLimit(networkSimplexEngine(), rows + columns + 1);
    this.grid = gridFor(cost, ordinary, limit / (hasPenalties ? PENALTY_HEADROOM : HEADROOM));
    this.network = spareNetwork(level, limit);
    this.firstPair = this.arcCount = this.network.tail.length;
    const potential = new Float64Array(rows + columns + 1);
    for (let row = 0; row < rows; row++) potential[row] = this.unitsOf(-guess[ROWS][row], WIDE.cost);
    for (let column = 0; column < columns; column++)
      potential[rows + column] = this.unitsOf(guess[COLUMNS][column], WIDE.cost);
    this.solution = { flow: new Float64Array(0), potential };
  }

  get pairsPerNode(): number {
    return this.known.cells.length / this.network.nodeCount;
  }

  /** Once between two solves. Returns whether any of the cells is new. */
  add(cells: Float64Array): boolean {
    this.waiting = pairsAt(this.level.costs, this.known.add(cells), false);
    return this.waiting.cost.length > 0;
  }

  /** Returns the duals, by which the spare node's is 0. */
  *solve(): Task<BySide<Float64Array>> {
    const { rows, columns } = this.level.costs;
    const needed = this.arcCount + this.waiting.cost.length;
    if (needed > this.network.tail.length) {
      this.dispose();
      this.network = withRoom(this.network, Math.ceil(needed * (1 + SPARE_ROOM)), this.solution);
    }
    this.takeWaiting();
    const { simplex, status } =
      this.simplex === undefined
        ? yield* KeptSimplex.load(this.network, WIDE)
        : { simplex: this.simplex, status: yield* this.simplex.solve() };
    this.simplex = simplex;
    if (status !== "optimal") failCheck("network-simplex", "is that a transport with a plan has none");
    const potential = yield* simplex.potentials();
    this.solution = { flow: simplex.flow, potential };
    const origin = potential[rows + columns];
    const duals = potential.map((units, node) => this.grid.fromUnits(node < rows ? origin - units : units - origin));
    return [duals.subarray(0, rows), duals.subarray(rows, rows + columns)];
  }

  /** By pair: its ends, its amount in the level's units, and its reduced cost in the grid's. That of a stand-in is infinite. */
  pairs(): { row: Int32Array; column: Int32Array; units: Float64Array; reduced: Float64Array } {
    const { firstPair, arcCount, network } = this;
    const { flow, potential } = this.solution;
    const [row, head] = [network.tail, network.head].map((ends) => ends.subarray(firstPair, arcCount));
    const reduced = network.cost.slice(firstPair, arcCount);
    const column = new Int32Array(head.length);
    for (let pair = 0; pair < reduced.length; pair++) {
      reduced[pair] += reduced[pair] < network.costBound ? potential[row[pair]] - potential[head[pair]] : Infinity;
      column[pair] = head[pair] - this.level.costs.rows;
    }
    return { row, column, units: flow.subarray(firstPair, arcCount), reduced };
  }

  dispose(): void {
    this.simplex?.dispose();
    this.simplex = undefined;
  }

  private takeWaiting(): void {
    const { simplex, network, waiting } = this;
    for (let pair = 0; pair < waiting.cost.length; pair++) {
      const arc = this.arcCount++;
      const from = waiting.tail[pair];
      const to = waiting.head[pair];
      const cost = this.unitsOf(waiting.cost[pair], network.costBound);
      if (simplex === undefined) {
        network.tail[arc] = from;
        network.head[arc] = to;
        network.capacity[arc] = UNLIMITED;
        network.cost[arc] = cost;
      } else simplex.setArc(arc, { from, to, capacity: UNLIMITED, cost, flow: 0 });
    }
  }

  private unitsOf(value: number, limit: number): number {
    return Math.max(-limit, Math.min(limit, this.grid.toUnits(value, "down")));
  }
}
