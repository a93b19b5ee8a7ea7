// Pricing near the edits. An arc can only turn eligible when it is edited, or when the potential of one of its ends moves.

import { Int, Vec } from "millrace-kernel";
import { head, slotCount, tail } from "../network-simplex/arcs";
import { allowShifts, shiftAllowance, shiftedCount, takeShifted } from "../network-simplex/journal";
import { reducedCost } from "../network-simplex/potentials";
import { numberOf, renumberings } from "../network-simplex/renumber";
import { NONE, nodeCount, ROOT } from "../network-simplex/tree";

/** Following a list to an arc takes about as long as the repair's passes take over this many. */
const LIST_STEP: i32 = 32;
const LEAST_STEPS: i32 = 64;
const UNLISTED: i32 = -2;

/** Each node's arcs, as a linked list of their ends: twice the slot, plus 0 or 1. By the node's first number. */
let firstEnd: Vec<i32> = Vec.unset<i32>();
let nextEnd: Vec<i32> = Vec.unset<i32>();
let firstNumber: Vec<i32> = Vec.unset<i32>();
let renumberingsSeen: i32 = 0;

/** Holds every eligible arc, but for those at nodes that are still in the journal. */
let suspects: Vec<i32> = Vec.unset<i32>();
let suspectCount: i32 = 0;
/** Once they run out, pricing all arcs is quicker. */
let stepsLeft: i32 = -1;

function mostSteps(): i32 {
  return LEAST_STEPS + slotCount / LIST_STEP;
}

/** About as many nodes as have that many arcs. */
export function mostShifted(): i32 {
  return <i32>((<f64>mostSteps() * nodeCount) / (slotCount + nodeCount));
}

function followRenumbering(): void {
  firstNumber[ROOT] = ROOT;
  for (let node = 1; node < nodeCount; node++) firstNumber[numberOf[node - 1]] = node;
  renumberingsSeen = renumberings;
}

function listEnd(end: i32, node: i32): void {
  nextEnd[end] = firstEnd[firstNumber[node]];
  firstEnd[firstNumber[node]] = end;
}

/** An arc's ends never change, but a closed one is stored without them. */
export function listArc(arc: i32): void {
  if (tail[arc] === ROOT || nextEnd[2 * arc] !== UNLISTED) return;
  if (renumberingsSeen !== renumberings) followRenumbering();
  listEnd(2 * arc, tail[arc]);
  listEnd(2 * arc + 1, head[arc]);
}

export function createSuspects(): void {
  firstEnd = Vec.filled<i32>(nodeCount, NONE);
  nextEnd = Vec.filled<i32>(2 * slotCount, UNLISTED);
  firstNumber = Vec.create<i32>(nodeCount);
  suspects = Vec.create<i32>(mostSteps());
  followRenumbering();
  for (let arc = 0; arc < slotCount; arc++) listArc(arc);
}

export function watchSuspects(): void {
  if (renumberingsSeen !== renumberings) followRenumbering();
  suspectCount = 0;
  stepsLeft = mostSteps();
  allowShifts(mostShifted());
}

export function forgetSuspects(): void {
  stepsLeft = -1;
}

export function isLocal(): bool {
  return stepsLeft > 0 && shiftAllowance >= 0;
}

export function suspect(arc: i32): void {
  if (stepsLeft <= 0) return;
  stepsLeft--;
  if (reducedCost(arc) < 0) suspects[suspectCount++] = arc;
}

/** The most eligible arc. NONE means that there is none only if `isLocal()` still holds. */
export function bestSuspect(): i32 {
  while (shiftedCount > 0 && stepsLeft > 0) {
    for (let end = firstEnd[firstNumber[takeShifted()]]; end !== NONE && stepsLeft > 0; end = nextEnd[end])
      suspect(end >> 1);
  }
  let best = NONE;
  let least: Int = 0;
  let kept = 0;
  for (let at = 0; at < suspectCount; at++) {
    const reduced = reducedCost(suspects[at]);
    if (reduced < least) best = suspects[at];
    least = min(least, reduced);
    if (reduced < 0) suspects[kept++] = suspects[at];
  }
  // These are in the cache by now.
  stepsLeft -= 1 + (suspectCount >> 4);
  suspectCount = kept;
  return isLocal() ? best : NONE;
}
