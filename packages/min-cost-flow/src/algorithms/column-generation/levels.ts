// A transport problem in whole units of mass, and ever coarser copies of it.

import { decimalPlaces, Grid, hugeThreshold, largestSize, Pace, type Task } from "@millrace/solver-kit";
import type { Costs } from "../../problems/matrix/costs.js";
import { pairsAt } from "../../problems/matrix/pair-list.js";
import { Distances, type Points } from "../../problems/matrix/points.js";
import type { Transport } from "../../problems/matrix/transport.js";
import { type BySide, COLUMNS, ROWS } from "./pricing.js";
import { spatialOrder } from "./spatial-order.js";

/** A coarser level has one row or column for this many. */
const GROUP = 4;
/** The most mass on a level. */
export const MOST_UNITS: number = 2 ** 49;
const LANDMARKS = 8;

export interface Level {
  readonly costs: Costs;
  readonly masses: BySide<Float64Array>;
  /** Orders in which neighbours have similar costs. */
  readonly orders: BySide<Int32Array>;
}

export const totalOf = (masses: Float64Array): number => masses.reduce((sum, mass) => sum + mass, 0);

/** The grid that holds the values if they are short decimals, and otherwise the finest on which `largest` fits. */
export function gridFor(values: Float64Array, largest: number, limit: number): Grid {
  const places = decimalPlaces(values);
  return places >= 0 && largest * 10 ** places <= limit ? Grid.decimal(places) : Grid.binary(largest, limit);
}

/** Where costs are not distances, a member's costs to a few landmarks on the other side stand in for its coordinates. */
function positionsOf(costs: Costs): BySide<Points> {
  if (costs instanceof Distances) return [costs.from, costs.to];
  const counts = [costs.rows, costs.columns];
  return counts.map((count, side) =>
    Array.from({ length: LANDMARKS }, (_, axis) => {
      // Multiples of an irrational number fall into step with no grid.
      const landmark = Math.floor((((axis + 1) * Math.SQRT2) % 1) * counts[1 - side]);
      const positions = new Float64Array(count);
      for (let member = 0; member < count; member++) {
        positions[member] = side === ROWS ? costs.at(member, landmark) : costs.at(landmark, member);
      }
      return positions;
    }),
  );
}

export function finestLevel({ costs, supply, demand }: Transport): Level & { readonly grid: Grid } {
  // Nobody can ship more than the smaller side has. A far larger mass would only take digits from the others.
  const most = 2 * Math.min(totalOf(supply), totalOf(demand));
  const all = Float64Array.from([...supply, ...demand]).map((mass) => Math.min(mass, most));
  const grid = gridFor(all, largestSize(all), MOST_UNITS / all.length);
  const units = all.map((mass) => grid.toUnits(mass));
  const masses = [units.subarray(0, costs.rows), units.subarray(costs.rows)];
  return { costs, masses, orders: positionsOf(costs).map((points) => spatialOrder(points, GROUP)), grid };
}

/** One member of each group of neighbours takes the whole group's mass: the one that holds its middle unit. */
function merge(masses: Float64Array, order: Int32Array, size: number): { members: Int32Array; mass: Float64Array } {
  const count = Math.ceil(order.length / size);
  const [members, mass] = [new Int32Array(count), new Float64Array(count)];
  for (let group = 0; group < count; group++) {
    let at = group * size;
    for (let i = at; i < Math.min(at + size, order.length); i++) mass[group] += masses[order[i]];
    for (let passed = masses[order[at]]; 2 * passed < mass[group]; passed += masses[order[at]]) at++;
    members[group] = order[at];
  }
  return { members, mass };
}

/** `members` are the finer level's rows and columns that stay. A side that is much the shorter stays whole. */
export function coarserLevel({ costs, masses, orders }: Level): Level & { readonly members: BySide<Int32Array> } {
  const sides = orders.map((order, side) =>
    merge(masses[side], order, GROUP * order.length > orders[1 - side].length ? GROUP : 1),
  );
  const members = sides.map((side) => side.members);
  return {
    costs: costs.among(members[ROWS], members[COLUMNS]),
    masses: sides.map((side) => side.mass),
    orders: members.map((side) => side.map((_, member) => member)),
    members,
  };
}

/** The cells of the north-west corner rule, on which the whole of the smaller side can be shipped. */
function staircase({ costs, masses, orders }: Level): number[] {
  const [[rows, columns], [supply, demand]] = [orders, masses];
  const cells: number[] = [];
  for (let row = 0, column = 0, ahead = 0; row < rows.length && column < columns.length; ) {
    cells.push(rows[row] * costs.columns + columns[column]);
    if (ahead + supply[rows[row]] <= demand[columns[column]]) ahead += supply[rows[row++]];
    else ahead -= demand[columns[column++]];
  }
  return cells;
}

/**
 * A staircase in the level's own order and, if that meets a forbidden pair, one that takes the rows with the fewest
 * partners and the columns with the most first. Where partners are nested, as in a triangle, it is a plan if any is.
 */
export function* feasibleCells(level: Level): Task<number[]> {
  const { costs } = level;
  const cells = staircase(level);
  const { cost } = pairsAt(costs, Float64Array.from(cells), false);
  const forbidding = hugeThreshold(cost);
  if (cost.every((value) => value < forbidding)) return cells;
  const [ofRow, ofColumn] = [new Int32Array(costs.rows), new Int32Array(costs.columns)];
  const own = new Float64Array(costs.columns);
  const pace = new Pace();
  for (let row = 0; row < costs.rows; row++) {
    costs.fill(row, own, 0);
    for (let column = 0; column < own.length; column++) {
      const allowed = Number(own[column] < forbidding);
      ofRow[row] += allowed;
      ofColumn[column] += allowed;
    }
    if (pace.due(own.length)) yield;
  }
  const rows = level.orders[ROWS].toSorted((a, b) => ofRow[a] - ofRow[b]);
  const columns = level.orders[COLUMNS].toSorted((a, b) => ofColumn[b] - ofColumn[a]);
  return cells.concat(staircase({ ...level, orders: [rows, columns] }));
}
