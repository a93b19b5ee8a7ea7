// Node potentials. They may drift by a common offset, and are watched so that no reduced cost can overflow.

import { Int, Vec } from "millrace-kernel";
import { cost, head, tail } from "./arcs";
import { isJournalling, noteShift } from "./journal";
import { last, next, nodeCount, nodes, ROOT } from "./tree";

/** Potentials stay within ±RANGE and costs within an eighth of it, so a potential plus a reduced cost still fits. */
export const RANGE: Int = (<Int>1) << (8 * sizeof<Int>() - 3);
const LANES: i32 = 16 / sizeof<Int>();

export let potential: Vec<Int> = Vec.unset<Int>();
/** Set when a potential or an artificial flow no longer fits in this width. The real arcs' flows are still valid. */
export let overflowed: bool = false;
/** Steps taken along the ring, one node or four at a time. */
export let singleSteps: i64 = 0;
export let runSteps: i64 = 0;
let runLeftRange: bool = false;

export function createPotentials(): void {
  potential = Vec.filled<Int>(nodeCount, 0);
  overflowed = false;
  singleSteps = 0;
  runSteps = 0;
}

export function noteOverflow(): void {
  overflowed = true;
}

export function reducedCost(arc: i32): Int {
  return cost[arc] + potential[tail[arc]] - potential[head[arc]];
}

/** After a shift, a potential plus RANGE has one of these bits only if it has left the range. */
const OUTSIDE: Int = -2 * RANGE;

/** Shifts up to `most` nodes, in fours, while the ring runs through consecutive numbers. Returns how many. */
function shiftRun(first: i32, most: i32, change: Int): i32 {
  const values = potential;
  const changes = v128.splat<Int>(change);
  const ranges = v128.splat<Int>(RANGE);
  let seen = v128.splat<Int>(0);
  let run = i32x4.add(i32x4.splat(first), i32x4(1, 2, 3, 4));
  let node = first;
  for (; node + 4 <= first + most && i32x4.all_true(i32x4.eq(next.lanes(node), run)); node += 4) {
    for (let lane = 0; lane < 4; lane += LANES) {
      const shifted = v128.add<Int>(values.lanes(node + lane), changes);
      values.setLanes(node + lane, shifted);
      seen = v128.or(seen, v128.add<Int>(shifted, ranges));
    }
    run = i32x4.add(run, i32x4.splat(4));
  }
  if (v128.any_true(v128.and(seen, v128.splat<Int>(OUTSIDE)))) runLeftRange = true;
  return node - first;
}

/** Adds `change` to `count` nodes along the ring from `node`. False if one of them leaves the range. */
function shiftStretch(node: i32, count: i32, change: Int): bool {
  const values = potential;
  const successor = next;
  let seen: Int = 0;
  let singles = 0;
  runLeftRange = false;
  runSteps += count >> 2;
  while (count > 0) {
    // Renumbering makes most of the ring run through consecutive numbers.
    const run = ASC_FEATURE_SIMD ? inline.always(shiftRun(node, count, change)) : 0;
    node += run;
    count -= run;
    for (let steps = min(count, 4); steps > 0; steps--) {
      const shifted = values[node] + change;
      values[node] = shifted;
      seen |= shifted + RANGE;
      singles += ASC_FEATURE_SIMD ? 1 : <i32>(successor[node] !== node + 1);
      node = successor[node];
      count--;
    }
  }
  singleSteps += singles;
  return !runLeftRange && (seen & OUTSIDE) === 0;
}

/** Brings the root's potential back to 0. One that has wrapped round has an ancestor out of range, and so is noticed. */
export function recentre(): void {
  if (!shiftStretch(ROOT, nodeCount, -potential[ROOT])) overflowed = true;
}

/** Raises the subtree of `top` against the rest of the tree, by moving whichever side is smaller. */
export function shiftSubtree(top: i32, change: Int): void {
  const size = nodes[top].size;
  const isSmaller = 2 * size <= nodeCount;
  const first = isSmaller ? top : next[last[top]];
  const count = isSmaller ? size : nodeCount - size;
  if (isJournalling) noteShift(first, count);
  if (!shiftStretch(first, count, isSmaller ? change : -change)) recentre();
}
