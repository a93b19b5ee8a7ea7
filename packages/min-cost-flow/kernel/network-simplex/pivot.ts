// One pivot: send flow round the cycle that the entering arc closes, and swap it for the arc that blocks.

import { Int } from "millrace-kernel";
import { capacity, head, tail, turnRound } from "./arcs";
import { isJournalling, noteFlow, noteFlowOnPath } from "./journal";
import { noteOverflow, reducedCost, shiftSubtree } from "./potentials";
import { detach, FROM_ROOT, isArtificial, NONE, nodes, parentArc, reattach } from "./tree";

/** Tree arcs walked, as a measure of work. */
export let cycleSteps: i64 = 0;

// The cycle runs down from the apex to the entering arc's tail, along the arc, and up from its head.
let apex: i32 = 0;
let bottleneck: Int = 0;
/** The node below the leaving arc, or NONE if the entering arc itself blocks. */
let leaving: i32 = NONE;
let leavesOnTailSide: bool = false;

export function resetCycleSteps(): void {
  cycleSteps = 0;
}

/** Of the arcs that block, the last one from the apex on leaves. That keeps the tree strongly feasible. */
function traceCycle(from: i32, to: i32, room: Int): void {
  const records = nodes;
  let roomDown = room;
  let roomUp = <Int>(sizeof<Int>() === 4 ? i32.MAX_VALUE : i64.MAX_VALUE);
  let blocksDown = NONE;
  let blocksUp = NONE;
  let steps = 0;
  while (from !== to) {
    // The node with the smaller subtree cannot be above the other.
    const down = records[from];
    const up = records[to];
    if (down.size < up.size) {
      if (down.roomDown < roomDown) {
        roomDown = down.roomDown;
        blocksDown = from;
      }
      from = down.parent;
    } else {
      if (up.roomUp <= roomUp) {
        roomUp = up.roomUp;
        blocksUp = to;
      }
      to = up.parent;
    }
    steps++;
  }
  cycleSteps += steps;
  apex = from;
  leavesOnTailSide = roomDown < roomUp;
  leaving = leavesOnTailSide ? blocksDown : blocksUp;
  bottleneck = min(roomDown, roomUp);
}

function sendUp(from: i32, amount: Int): void {
  const records = nodes;
  const end = apex;
  for (let node = from; node !== end; node = records[node].parent) {
    records[node].roomUp -= amount;
    records[node].roomDown += amount;
  }
}

/** Stores the leaving arc in the direction in which it has room, which is against the cycle. */
function retire(node: i32): void {
  const arc = parentArc[node];
  if (isArtificial(arc)) {
    // It is full and not empty, which takes a path that gains more than the penalty.
    if ((arc === FROM_ROOT) === leavesOnTailSide) noteOverflow();
  } else if ((tail[arc] === node) !== leavesOnTailSide) turnRound(arc);
}

/** Returns the arc that leaves. `flow` is what `arc` carries already, which is 0 except in a warm start or after an edit. */
export function pivot(arc: i32, flow: Int): i32 {
  const from = tail[arc];
  const to = head[arc];
  traceCycle(from, to, capacity[arc] - flow);
  if (bottleneck > 0) {
    sendUp(from, -bottleneck);
    sendUp(to, bottleneck);
    if (isJournalling) {
      noteFlow(arc);
      noteFlowOnPath(from, apex);
      noteFlowOnPath(to, apex);
    }
  }
  if (leaving === NONE) {
    turnRound(arc);
    return arc;
  }
  const carried = flow + bottleneck;
  const room = capacity[arc] - carried;
  const reduced = reducedCost(arc);
  const left = parentArc[leaving];
  retire(leaving);
  detach(leaving, apex);
  const onTailSide = leavesOnTailSide;
  const newTop = onTailSide ? from : to;
  reattach(
    leaving,
    newTop,
    onTailSide ? to : from,
    arc,
    onTailSide ? room : carried,
    onTailSide ? carried : room,
    apex,
  );
  shiftSubtree(newTop, onTailSide ? -reduced : reduced);
  return left;
}
