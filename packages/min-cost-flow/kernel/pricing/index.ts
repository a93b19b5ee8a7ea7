// Pricing for column generation: for each row and each column of a transport problem, the few partners whose cost less
// their dual is least. It holds one row of costs at a time, and takes O(rows · columns) without a tree.

import { resetHeap } from "millrace-kernel";
import { createDistances, Metric, measure, measureFrom } from "./distances";
import { offerMember, offerPartners } from "./scan";
import { cells, createSides, sides, tighten } from "./sides";
import { buildTree, searchTree } from "./tree";

/** Side 0 is the rows. `dimension` is 0 unless the costs are distances. */
export function create(rows: i32, columns: i32, quota: i32, dimension: i32, metric: Metric): void {
  resetHeap();
  createSides(rows, columns, quota, dimension);
  createDistances(dimension, metric);
}

export function cellsAddress(): usize {
  return changetype<usize>(cells);
}

export function dualAddress(side: i32): usize {
  return changetype<usize>(sides[side].dual);
}

export function barAddress(side: i32): usize {
  return changetype<usize>(sides[side].bar);
}

export function partnerAddress(side: i32): usize {
  return changetype<usize>(sides[side].partner);
}

export function netAddress(side: i32): usize {
  return changetype<usize>(sides[side].net);
}

export function coordinatesAddress(side: i32): usize {
  return changetype<usize>(sides[side].coordinates);
}

export function measureRow(row: i32): void {
  measureFrom(sides[0], row);
  measure(sides[1], 0, sides[1].blocks);
}

/** Prices the row whose costs are in `cells`, for its own shortlist and for the columns'. */
export function scanRow(row: i32, tightens: bool): void {
  offerPartners(sides[0], row, sides[1], 0, sides[1].blocks);
  if (tightens) tighten(sides[0], row);
  offerMember(sides[0], row, sides[1]);
}

/** Builds the tree of a side's partners, at their present duals. */
export function beginSearch(side: i32): void {
  buildTree(sides[1 - side]);
}

/** Fills one member's shortlist from the tree. */
export function search(side: i32, member: i32, tightens: bool): void {
  measureFrom(sides[side], member);
  searchTree(sides[side], member, sides[1 - side], 1);
  if (tightens) tighten(sides[side], member);
}
