// What pivots have touched, for a simplex that is edited and run again. In one that is not, all this compiles away.

import { Vec } from "millrace-kernel";
import { slotCount } from "./arcs";
import { isArtificial, next, nodes, parentArc } from "./tree";

export let isJournalling: bool = false;

/** The arcs whose flow may have changed, each once. */
let flowed: Vec<i32> = Vec.unset<i32>();
export let flowedCount: i32 = 0;
let hasFlowed: Vec<bool> = Vec.unset<bool>();

/** The nodes whose potential has moved against the others'. */
let shifted: Vec<i32> = Vec.unset<i32>();
export let shiftedCount: i32 = 0;
/** How many more may be listed. Below 0, the list is incomplete. */
export let shiftAllowance: i32 = -1;

export function stopJournal(): void {
  isJournalling = false;
}

export function startJournal(mostShifted: i32): void {
  isJournalling = true;
  flowed = Vec.create<i32>(slotCount);
  hasFlowed = Vec.filled<bool>(slotCount, false);
  shifted = Vec.create<i32>(mostShifted);
  flowedCount = 0;
  allowShifts(-1);
}

export function allowShifts(count: i32): void {
  shiftAllowance = count;
  shiftedCount = 0;
}

export function noteFlow(arc: i32): void {
  if (isArtificial(arc) || hasFlowed[arc]) return;
  hasFlowed[arc] = true;
  flowed[flowedCount++] = arc;
}

export function noteFlowOnPath(from: i32, apex: i32): void {
  for (let node = from; node !== apex; node = nodes[node].parent) noteFlow(parentArc[node]);
}

export function takeFlowed(): i32 {
  const arc = flowed[--flowedCount];
  hasFlowed[arc] = false;
  return arc;
}

/** Of `count` nodes along the ring. */
export function noteShift(node: i32, count: i32): void {
  shiftAllowance = max(shiftAllowance - count, -1);
  for (; shiftAllowance >= 0 && count > 0; count--, node = next[node]) shifted[shiftedCount++] = node;
}

export function takeShifted(): i32 {
  return shifted[--shiftedCount];
}
