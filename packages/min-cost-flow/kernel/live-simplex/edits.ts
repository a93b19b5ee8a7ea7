// Changes to a basis in which no arc is eligible. Arcs come first, then excesses, and then penalties.

import { Int, Vec } from "millrace-kernel";
import { capacity, cost, GROUP, groupSlot, head, slotCount, tail, turned, turnRound } from "../network-simplex/arcs";
import { addPartlyFullArc, UNLIMITED } from "../network-simplex/basis";
import { reducedCost, shiftSubtree } from "../network-simplex/potentials";
import { numberOf } from "../network-simplex/renumber";
import {
  detach,
  FROM_ROOT,
  isArtificial,
  last,
  NONE,
  next,
  nodeCount,
  nodes,
  parentArc,
  ROOT,
  reattach,
  TO_ROOT,
} from "../network-simplex/tree";
import { listArc, suspect } from "./suspects";

let isShort: Vec<bool> = Vec.unset<bool>();

export function createEdits(): void {
  isShort = Vec.create<bool>(nodeCount);
}

/** The node that hangs by `arc`, or NONE. */
export function nodeBelow(arc: i32): i32 {
  if (tail[arc] === ROOT) return NONE;
  if (parentArc[tail[arc]] === arc) return tail[arc];
  return parentArc[head[arc]] === arc ? head[arc] : NONE;
}

/** No potential moves, so no arc turns eligible. */
function hangFromRoot(node: i32, excess: Int): void {
  detach(node, ROOT);
  if (excess < 0) reattach(node, node, ROOT, FROM_ROOT, -excess, UNLIMITED, ROOT);
  else reattach(node, node, ROOT, TO_ROOT, UNLIMITED, excess, ROOT);
}

/** Leaves an arc outside the tree with this flow, in the direction in which it is stored. */
function leaveOutside(arc: i32, flow: Int): void {
  if (flow === 0) return;
  if (flow === capacity[arc]) turnRound(arc);
  else addPartlyFullArc(arc, flow);
}

/** The caller accounts for the change in flow with `setExcess`. */
export function setArc(position: i32, from: i32, to: i32, room: f64, price: f64, flow: f64): void {
  const arc = groupSlot(position) + (position % GROUP);
  const below = nodeBelow(arc);
  if (below !== NONE) hangFromRoot(below, 0);
  const isOpen = room > 0;
  tail[arc] = isOpen ? numberOf[from] : ROOT;
  head[arc] = isOpen ? numberOf[to] : ROOT;
  cost[arc] = isOpen ? <Int>price : 0;
  capacity[arc] = <Int>room;
  turned[arc] = false;
  leaveOutside(arc, <Int>flow);
  listArc(arc);
  suspect(arc);
}

/** `excess` is all that the node has left to send, and negative if it is short. */
export function setExcess(position: i32, excess: f64): void {
  const node = numberOf[position];
  const arc = parentArc[node];
  if (!isArtificial(arc)) {
    if (excess === 0) return;
    // Pivoted in towards the node, the arc takes the rest of the tree along and moves no flow away.
    if (tail[arc] === node) turnRound(arc);
    leaveOutside(arc, nodes[node].roomUp);
  }
  hangFromRoot(node, <Int>excess);
}

export function addPenalty(position: i32, penalty: f64): void {
  shiftSubtree(numberOf[position], <Int>penalty);
}

/**
 * Ends a solve that left demand unmet. True if no arc with room leads to the subtrees of the nodes that are short, which
 * proves that it cannot be met. They then come down by as much of the penalty as leaves no arc eligible.
 */
export function removePenalty(penalty: f64): bool {
  isShort[ROOT] = false;
  for (let node = next[ROOT]; node !== ROOT; node = next[node]) {
    isShort[node] = parentArc[node] === FROM_ROOT || isShort[nodes[node].parent];
  }
  let fall = <Int>penalty;
  for (let arc = 0; arc < slotCount; arc++) {
    if (isShort[tail[arc]] === isShort[head[arc]]) continue;
    if (isShort[head[arc]]) return false;
    fall = min(fall, reducedCost(arc));
  }
  for (let top = next[ROOT]; top !== ROOT; top = next[last[top]]) if (isShort[top]) shiftSubtree(top, -fall);
  return true;
}
