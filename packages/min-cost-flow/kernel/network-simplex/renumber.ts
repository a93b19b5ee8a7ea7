// Renumbers the nodes in preorder, so that a subtree's potentials lie side by side in memory.

import { Int, Vec } from "millrace-kernel";
import { head, slotCount, tail } from "./arcs";
import { potential, singleSteps } from "./potentials";
import { dropShortlists, isRepairing } from "./repair";
import { last, link, next, nodeCount, nodes, parentArc, ROOT } from "./tree";

/** The present number of each of the problem's nodes. Node `v` starts as `v + 1`, after the root. */
export let numberOf: Vec<i32> = Vec.unset<i32>();
let renumbered: Vec<i32> = Vec.unset<i32>();
let scratch: Vec<Int> = Vec.unset<Int>();
let stepsAtLastRenumbering: i64 = 0;
/** Tells those who keep nodes by number when to look again. */
export let renumberings: i32 = 0;

export function createNumbering(): void {
  stepsAtLastRenumbering = 0;
  numberOf = Vec.create<i32>(nodeCount);
  renumbered = Vec.create<i32>(nodeCount);
  scratch = Vec.create<Int>(4 * nodeCount);
  for (let node = 0; node < nodeCount - 1; node++) numberOf[node] = node + 1;
}

function translate(numbers: Vec<i32>, length: i32): void {
  const table = renumbered;
  for (let i = 0; i < length; i++) numbers[i] = table[numbers[i]];
}

function move<T>(values: Vec<T>): void {
  const moved = changetype<Vec<T>>(scratch);
  const table = renumbered;
  const count = nodeCount;
  for (let node = 0; node < count; node++) moved[table[node]] = values[node];
  values.copyFrom(moved, count);
}

function moveRecords(): void {
  const count = nodeCount;
  const moved = scratch;
  for (let node = 1; node < count; node++) {
    const record = nodes[node];
    const at = 4 * renumbered[node];
    moved[at] = renumbered[record.parent];
    moved[at + 1] = record.size;
    moved[at + 2] = record.roomUp;
    moved[at + 3] = record.roomDown;
  }
  for (let node = 1; node < count; node++) {
    const record = nodes[node];
    record.parent = <i32>moved[4 * node];
    record.size = <i32>moved[4 * node + 1];
    record.roomUp = moved[4 * node + 2];
    record.roomDown = moved[4 * node + 3];
  }
}

export function renumber(): void {
  const count = nodeCount;
  for (let number = 0, node = ROOT; number < count; number++, node = next[node]) renumbered[node] = number;
  translate(tail, slotCount);
  translate(head, slotCount);
  translate(numberOf, count - 1);
  move<Int>(potential);
  move<i32>(parentArc);
  moveRecords();
  for (let node = 0; node < count; node++) {
    link(node, node + 1 < count ? node + 1 : ROOT);
    last[node] = node + nodes[node].size - 1;
  }
  dropShortlists();
  renumberings++;
  stepsAtLastRenumbering = singleSteps;
}

/**
 * Renumbers once walking the ring one node at a time has cost a few times what renumbering does. A tree that is only
 * being repaired keeps its shape, so there the first renumbering pays much sooner.
 */
export function renumberIfScattered(): void {
  const patience =
    isRepairing && stepsAtLastRenumbering === 0 ? <i64>nodeCount : (3 * (<i64>slotCount + 8 * nodeCount)) / 2;
  if (singleSteps - stepsAtLastRenumbering > patience) renumber();
}
