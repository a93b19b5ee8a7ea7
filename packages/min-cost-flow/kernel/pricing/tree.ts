// A tree of boxes over one side's points, which must come in the order of a k-d tree. Node 1 is the root, the children
// of node i are 2i and 2i + 1, and the leaves hold the points in order.
//
// Each metric is convex, so within a box a distance is at least its tangent plane at the centre. The duals there are at
// most a plane that is fitted to them. The least difference of the two planes bounds every net cost in the box. Near a
// member's best partners the planes are almost parallel, so the bound is close however far the mass has to move.

import { Vec } from "millrace-kernel";
import { coordinate, dimension, Metric, measure, metric, origin } from "./distances";
import { offerPartners } from "./scan";
import { BLOCK, Side } from "./sides";

const LEAF_BLOCKS: i32 = 4;
/** A bound is lowered by this share of its terms, which is more than rounding can have added. */
const ROUNDING: f64 = 1e-14;

let leaves: i32 = 0;
/** By node and axis. */
let centre: Vec<f64> = Vec.unset<f64>();
let radius: Vec<f64> = Vec.unset<f64>();
let slope: Vec<f64> = Vec.unset<f64>();
/** By node: the height of the duals' plane at the centre, or −Infinity if the node is empty. */
let height: Vec<f64> = Vec.unset<f64>();
/** By member: the part of its dual that the slopes so far leave unexplained. */
let rest: Vec<f64> = Vec.unset<f64>();

/** Sets a box's extent along one axis, and the slope by least squares. Returns the most that the slope adds. */
function fitAxis(side: Side, node: i32, axis: i32, start: i32, end: i32): f64 {
  let low: f64 = Infinity;
  let high: f64 = -Infinity;
  let mean: f64 = 0;
  for (let member = start; member < end; member++) {
    const position = coordinate(side, member, axis);
    low = min(low, position);
    high = max(high, position);
    mean += position / (end - start);
  }
  let covariance: f64 = 0;
  let variance: f64 = 0;
  for (let member = start; member < end; member++) {
    const offset = coordinate(side, member, axis) - mean;
    covariance += offset * (rest[member] - rest[start]);
    variance += offset * offset;
  }
  const at = node * dimension + axis;
  centre[at] = low + (high - low) / 2;
  radius[at] = max(high - centre[at], centre[at] - low);
  const fitted = covariance / variance;
  slope[at] = abs(fitted) < Infinity ? fitted : 0;
  for (let member = start; member < end; member++) {
    rest[member] -= slope[at] * (coordinate(side, member, axis) - centre[at]);
  }
  return abs(slope[at]) * radius[at];
}

function fitNode(side: Side, node: i32, start: i32, end: i32): void {
  for (let member = start; member < end; member++) rest[member] = side.dual[member];
  let rise: f64 = 0;
  for (let axis = 0; axis < dimension; axis++) rise += fitAxis(side, node, axis, start, end);
  let highest: f64 = -Infinity;
  for (let member = start; member < end; member++) highest = max(highest, rest[member]);
  height[node] = highest + ROUNDING * (abs(highest) + rise);
}

export function buildTree(side: Side): void {
  for (leaves = 1; leaves * LEAF_BLOCKS < side.blocks; ) leaves *= 2;
  centre = Vec.create<f64>(2 * leaves * dimension);
  radius = Vec.create<f64>(2 * leaves * dimension);
  slope = Vec.create<f64>(2 * leaves * dimension);
  height = Vec.filled<f64>(2 * leaves, -Infinity);
  rest = Vec.create<f64>(side.count);
  for (let first = leaves, size = LEAF_BLOCKS * BLOCK; first > 1; first /= 2, size *= 2) {
    for (let node = first, start = 0; start < side.count; node++, start += size) {
      fitNode(side, node, start, min(start + size, side.count));
    }
  }
}

/** No point in the box has a distance from `origin`, less its dual, that is below this. */
function leastNetCost(node: i32): f64 {
  if (height[node] === -Infinity) return Infinity;
  const first = node * dimension;
  let distance: f64 = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const offset = centre[first + axis] - origin[axis];
    distance += metric === Metric.Manhattan ? abs(offset) : offset * offset;
  }
  if (metric === Metric.Euclidean) distance = sqrt(distance);
  const steepness: f64 = metric !== Metric.Euclidean ? 2 : distance > 0 ? 1 / distance : 0;
  let fall: f64 = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const offset = centre[first + axis] - origin[axis];
    const gradient = metric === Metric.Manhattan ? copysign<f64>(1, offset) : steepness * offset;
    fall += (abs(gradient - slope[first + axis]) + ROUNDING * abs(gradient)) * radius[first + axis];
  }
  return distance - fall - height[node] - ROUNDING * (distance + fall);
}

/** Offers `member` the partners below `node` that could join its shortlist, the more promising half first. */
export function searchTree(own: Side, member: i32, other: Side, node: i32): void {
  if (node >= leaves) {
    const firstBlock = (node - leaves) * LEAF_BLOCKS;
    const endBlock = min(firstBlock + LEAF_BLOCKS, other.blocks);
    measure(other, firstBlock, endBlock);
    offerPartners(own, member, other, firstBlock, endBlock);
    return;
  }
  const left = leastNetCost(2 * node);
  const right = leastNetCost(2 * node + 1);
  const better = 2 * node + <i32>(right < left);
  // The depth is below 32. A bound that overflowed to NaN rules nothing out.
  if (!(min(left, right) > own.bar[member])) searchTree(own, member, other, better);
  if (!(max(left, right) > own.bar[member])) searchTree(own, member, other, better ^ 1);
}
