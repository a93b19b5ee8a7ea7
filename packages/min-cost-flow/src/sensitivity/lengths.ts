// Costs as whole numbers, and potentials under which no edge with room has a negative length. These are what proves
// the flow optimal. The result's own potentials are only where the search for them starts: beside a cost of 1e32 they
// have lost their small digits.

import { idAt } from "@millrace/core/internal";
import { decimalPlaces, Grid, hugeThreshold, largestSize, shortestDistances, type Task } from "@millrace/solver-kit";
import {
  ALWAYS_EXACT_PLACES,
  type Amounts,
  type Arithmetic,
  arcAt,
  BIGINTS,
  DOUBLES,
} from "@millrace/solver-kit/internal";
import { Prices } from "../verify/prices.js";
import { type Optimum, refuseResult } from "./optimum.js";
import { arcOf, isAgainst, type OpenEdges, type ResidualGraph } from "./residual-graph.js";

/** The kind of number that holds the costs of one problem. */
export interface Units<Length extends number | bigint> extends Arithmetic<Length> {
  readonly grid: Grid;
  of(value: number): Length;
  toNumber(length: Length): number;
}

export interface Lengths<Length extends number | bigint> {
  readonly units: Units<Length>;
  /** By node. */
  readonly potential: readonly Length[];
  /** By arc: `cost + potential[tail] − potential[head]`. */
  readonly reduced: Amounts<Length>;
  /** Paths whose lengths differ by no more than this cost the same on paper. It is 0 unless costs are rounded. */
  readonly tie: Length;
}

/** Three numbers of up to this size add up exactly. */
const SAFE_UNITS: number = 2 ** 51;
/** The largest rounded cost that is paid gets 44 bits, or down to 36 where that keeps the potentials safe. */
const LEAST_HEADROOM: number = 2 ** 7;
const MOST_HEADROOM: number = 2 ** 15;
/** The rounding of this many edges may add up along a path, and still make a tie. */
const TIED_EDGES = 512;
/** Sums of rounded costs up to this size lose less than a tie. */
const ROUNDED_UNITS: number = 2 ** 59;
const ALLOWANCE_GROWTH = 8;
const NAMED_AT_MOST = 4;

function gridAndWidth({ cost, flow, lower, potential, exact }: Optimum): { grid: Grid; fits: boolean } {
  const [largest, highest] = [largestSize(cost), largestSize(potential)];
  const places = decimalPlaces(cost);
  if (places >= 0 && (exact || places <= ALWAYS_EXACT_PLACES)) {
    const grid = Grid.decimal(places);
    return { grid, fits: grid.scale(highest + largest * (potential.length + 1)) < SAFE_UNITS };
  }
  const huge = hugeThreshold(cost);
  const inPlay = cost.filter((value, arc) => value < 0 || flow[arc] > lower[arc]);
  const scale = largestSize(inPlay, huge) || largestSize(cost, huge);
  const grid = Grid.binary(Math.max(LEAST_HEADROOM * scale, largestSize(potential, MOST_HEADROOM * scale)), SAFE_UNITS);
  const isSafe = grid.scale(Math.max(highest, largestSize(inPlay))) <= SAFE_UNITS;
  return { grid, fits: isSafe && grid.scale(largest) <= ROUNDED_UNITS };
}

export function unitsFor(optimum: Optimum): Units<number | bigint> {
  const { grid, fits } = gridAndWidth(optimum);
  return fits
    ? { ...DOUBLES, grid, of: (value) => grid.toUnits(value), toNumber: (length: number) => grid.fromUnits(length) }
    : {
        ...BIGINTS,
        grid,
        of: (value) => grid.toBigUnits(value),
        toNumber: (length: bigint) => grid.fromBigUnits(length),
      };
}

/** By slot of `edges`: the arc's value, or its negative against the arc, and `extra`. */
export function edgeLengths<Length extends number | bigint>(
  { add, subtract, zeros }: Arithmetic<Length>,
  { edge }: OpenEdges,
  byArc: Amounts<Length>,
  extra: Length,
): Amounts<Length> {
  const length = zeros(edge.length);
  for (let slot = 0; slot < edge.length; slot++) {
    const value = byArc[arcOf(edge[slot])];
    length[slot] = isAgainst(edge[slot]) ? subtract(extra, value) : add(extra, value);
  }
  return length;
}

function refuseCycle(optimum: Optimum, { edge }: OpenEdges, slots: readonly number[]): never {
  const own = slots.map((slot) => edge[slot]).filter((step) => arcOf(step) < optimum.flow.length);
  const steps = own
    .slice(0, NAMED_AT_MOST)
    .map((step) => `${isAgainst(step) ? "less" : "more"} along ${arcAt(optimum, arcOf(step))}`);
  if (own.length > NAMED_AT_MOST) steps.push("and so on");
  refuseResult(`it pays to send ${steps.join(", ")}`, idAt(optimum.arcs, arcOf(own[0])));
}

/** How much the solve may have rounded a cost by. */
function roundingOf(optimum: Optimum): number {
  const { rounding, grain } = new Prices(optimum, optimum.flow, optimum.potential, false);
  return Math.max(rounding, grain);
}

/** A flow for rounded costs may leave a cycle that gains a trifle, so each edge gets the least allowance that hides it. */
function* findPotentials<Length extends number | bigint>(
  optimum: Optimum,
  { leaving }: ResidualGraph,
  units: Units<Length>,
  cost: Amounts<Length>,
): Task<{ potential: Length[]; allowance: number }> {
  const start = [...Array.from(optimum.potential, (value) => units.of(value)), units.zero];
  for (let allowance = units.grid.exact ? 0 : units.grid.fromUnits(1); ; allowance *= ALLOWANCE_GROWTH) {
    const length = edgeLengths(units, leaving, cost, units.of(allowance));
    const { distance, cycle } = yield* shortestDistances(leaving, length, start);
    if (distance !== undefined) return { potential: distance, allowance };
    if (units.grid.exact || allowance >= roundingOf(optimum)) refuseCycle(optimum, leaving, cycle);
  }
}

/** Throws if the flow is not the cheapest. */
export function* lengthsOf<Length extends number | bigint>(
  optimum: Optimum,
  graph: ResidualGraph,
  units: Units<Length>,
): Task<Lengths<Length>> {
  const { tail, head } = graph;
  const { add, subtract, zero } = units;
  const reduced = units.zeros(tail.length);
  for (let arc = 0; arc < optimum.cost.length; arc++) reduced[arc] = units.of(optimum.cost[arc]);
  yield;
  const { potential, allowance } = yield* findPotentials(optimum, graph, units, reduced);
  const [least, most] = [units.of(-allowance), units.of(allowance)];
  for (let arc = 0; arc < tail.length; arc++) {
    const value = add(reduced[arc], subtract(potential[tail[arc]], potential[head[arc]]));
    reduced[arc] = value < least || value > most ? value : zero;
  }
  return { units, potential, reduced, tie: units.of(TIED_EDGES * allowance) };
}
