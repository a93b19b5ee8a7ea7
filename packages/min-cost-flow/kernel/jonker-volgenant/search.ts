// Dijkstra's search from a free row to the nearest free column, on costs less prices.
//
// Scanning a row is one pass of SIMD minima with no branch for each cell. To allow that, it records no predecessors:
// the arithmetic is exact, so the way back is found by looking for the earlier row that explains a distance.

import { LANES, leastLane, lesser, plus, read, splat, write } from "millrace-doubles";
import { Vec } from "millrace-kernel";
import { BLOCK, checked, columnOf, cost, NONE, outOfRange, pair, price, rowCount, rowOf, width } from "./matrix";

/** Added to the distance of a matched column, so that a free one wins a tie. */
const MATCHED: f64 = 0.5;

/** By column; Infinity once it is settled. */
let distance: Vec<f64> = Vec.unset<f64>();
/** What reaching a column adds to its cost: less its price, and Infinity once it is settled. */
let toll: Vec<f64> = Vec.unset<f64>();
/** By step: the row that was scanned, its column, that column's distance, and what the row added to its costs. */
let scanned: Vec<i32> = Vec.unset<i32>();
let settled: Vec<i32> = Vec.unset<i32>();
let settledAt: Vec<f64> = Vec.unset<f64>();
let offsets: Vec<f64> = Vec.unset<f64>();
let steps: i32 = 0;

export function createSearch(): void {
  distance = Vec.create<f64>(width);
  toll = Vec.create<f64>(width);
  scanned = Vec.create<i32>(rowCount + 1);
  settled = Vec.create<i32>(rowCount + 1);
  settledAt = Vec.create<f64>(rowCount + 1);
  offsets = Vec.create<f64>(rowCount + 1);
}

export function endSearch(): void {
  steps = 0;
}

export function isSearching(): bool {
  return steps > 0;
}

function enqueue(row: i32, reached: f64, offset: f64): void {
  scanned[steps] = row;
  settled[steps] = columnOf[row];
  settledAt[steps] = reached;
  offsets[steps++] = checked(offset);
}

export function beginSearch(row: i32): void {
  for (let column = 0; column < width; column++) {
    distance[column] = Infinity;
    toll[column] = select<f64>(0, MATCHED, rowOf[column] === NONE) - price[column];
  }
  enqueue(row, 0, 0);
}

/** Returns the nearest column that is not settled, or NONE. */
function scan(row: i32, offset: f64): i32 {
  const costs = cost;
  const tolls = toll;
  const distances = distance;
  const start = row * width;
  const end = width;
  const added = splat(offset);
  let nearest: f64 = Infinity;
  let nearestBlock = NONE;
  for (let block = 0; block < end; block += BLOCK) {
    let least = splat(Infinity);
    for (let column = block; column < block + BLOCK; column += LANES) {
      const through = plus(plus(read(costs, start + column), read(tolls, column)), added);
      const shorter = lesser(read(distances, column), through);
      write(distances, column, shorter);
      least = lesser(least, shorter);
    }
    const blockLeast = leastLane(least);
    if (blockLeast < nearest) {
      nearest = blockLeast;
      nearestBlock = block;
    }
  }
  let column = nearestBlock;
  if (column !== NONE) while (distances[column] !== nearest) column++;
  return column;
}

/** Moves each row on the path to the free column one column along. */
function augment(free: i32, length: f64): void {
  let column = free;
  let reached = length;
  for (let step = steps - 1; step >= 0; step--) {
    const row = scanned[step];
    if (cost[row * width + column] - price[column] + offsets[step] !== reached) continue;
    pair(row, column);
    column = settled[step];
    reached = settledAt[step];
  }
}

/** Settles one column, and ends the search if it is free. */
export function searchStep(): void {
  const column = scan(scanned[steps - 1], offsets[steps - 1]);
  const reached = checked(column === NONE ? Infinity : floor(distance[column]));
  if (outOfRange) return;
  const row = rowOf[column];
  if (row !== NONE) {
    distance[column] = toll[column] = Infinity;
    enqueue(row, reached, reached - (cost[row * width + column] - price[column]));
    return;
  }
  augment(column, reached);
  for (let step = 1; step < steps; step++) {
    price[settled[step]] = checked(price[settled[step]] - (reached - settledAt[step]));
  }
  endSearch();
}
