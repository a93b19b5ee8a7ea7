// The first tree, from any flow within the bounds and any potentials.
//
// A node whose supply is not met hangs from the root by an artificial arc that carries the difference. Arcs from the
// root cost a penalty, so pivots drain them. Arcs to the root cost whatever keeps the node's given potential: once
// nothing leaves the root, nothing can use them. The other nodes join along arcs that the given solution makes tight.

import { Int, Table, Vec } from "millrace-kernel";
import { capacity, cost, head, tail, turnRound } from "./arcs";
import { pivot } from "./pivot";
import { potential, recentre, reducedCost } from "./potentials";
import {
  addLeaf,
  FROM_ROOT,
  isInTree,
  last,
  measureSubtrees,
  NONE,
  next,
  nodeCount,
  nodes,
  parentArc,
  ROOT,
  TO_ROOT,
} from "./tree";

/** The room on an artificial arc. It is more than all their first flows together, so room and flow add up in an Int. */
export const UNLIMITED: Int = (<Int>1) << (8 * sizeof<Int>() - 2);

/** By node: the supply that the flow leaves unsent. */
export let excess: Vec<i64> = Vec.unset<i64>();
/** A node's arcs can carry more than 64 bits hold. Each carries at most 2^52, so a sum gets here before it wraps. */
const MOST_EXCESS: i64 = 1 << 62;
let excessOverflowed: bool = false;

/** A way for `child` to hang from another node. It holds all that this takes, since the arcs lie far apart in memory. */
@unmanaged
class Link {
  next!: i32;
  child!: i32;
  arc!: i32;
  roomUp!: Int;
  /** Above 0 only on a partly full arc. */
  roomDown!: Int;
  costUp!: Int;
}

let firstLink: Vec<i32> = Vec.unset<i32>();
let links: Table<Link> = Table.unset<Link>();
let linkCount: i32 = 0;
/** The most tight arcs, and the most partly full ones, that are kept. */
let linksOfAKind: i32 = 0;
/** Of each partly full arc, the link that runs along it. They are pivoted in unless the first tree has them. */
let partlyFull: Vec<i32> = Vec.unset<i32>();
let partlyFullCount: i32 = 0;

let queue: Vec<i32> = Vec.unset<i32>();
let queued: i32 = 0;

/** `adoptedArcs` is the number of arcs that may come with a flow. */
export function createBasis(adoptedArcs: i32): void {
  excess = Vec.create<i64>(nodeCount);
  excessOverflowed = false;
  queue = Vec.create<i32>(nodeCount);
  firstLink = Vec.filled<i32>(nodeCount, NONE);
  // A tree needs a link a node. More than this are only met where most costs tie, and then any will do.
  linksOfAKind = min(adoptedArcs, 4 * nodeCount + (adoptedArcs >> 4));
  links = Table.reserve<Link>(3 * linksOfAKind);
  partlyFull = Vec.create<i32>(linksOfAKind);
  linkCount = 0;
  partlyFullCount = 0;
}

export function moveExcess(from: i32, to: i32, amount: Int): void {
  excess[from] -= amount;
  excess[to] += amount;
  if (max(-excess[from], excess[to]) >= MOST_EXCESS) excessOverflowed = true;
}

/** Whether the artificial arcs can carry what the adopted flow leaves unsent. The supplies alone always fit. */
export function excessFits(): bool {
  let unsent: f64 = 0;
  for (let node = 1; node < nodeCount; node++) unsent += <f64>max(excess[node], 0);
  return !excessOverflowed && unsent < <f64>(UNLIMITED >> 1);
}

function addLink(child: i32, parent: i32, arc: i32, roomUp: Int, roomDown: Int, costUp: Int): void {
  const link = links[linkCount];
  link.next = firstLink[parent];
  link.child = child;
  link.arc = arc;
  link.roomUp = roomUp;
  link.roomDown = roomDown;
  link.costUp = costUp;
  firstLink[parent] = linkCount++;
}

/** The links have done their work once the first tree stands and its partly full arcs are settled. */
export function clearLinks(): void {
  linkCount = 0;
}

export function addTightArc(arc: i32): void {
  if (linkCount - 2 * partlyFullCount < linksOfAKind) addLink(tail[arc], head[arc], arc, capacity[arc], 0, cost[arc]);
}

export function hasRoomForPartlyFullArc(): bool {
  return partlyFullCount < linksOfAKind;
}

export function addPartlyFullArc(arc: i32, flow: Int): void {
  partlyFull[partlyFullCount++] = linkCount;
  addLink(tail[arc], head[arc], arc, capacity[arc] - flow, flow, cost[arc]);
  addLink(head[arc], tail[arc], arc, flow, capacity[arc] - flow, -cost[arc]);
}

/** Hangs nodes from `parent` by the arcs that are strictly between their bounds, or else by the others. */
function hangChildren(parent: i32, byPartlyFull: bool): void {
  for (let at = firstLink[parent]; at !== NONE; at = links[at].next) {
    const link = links[at];
    if (link.roomDown > 0 !== byPartlyFull || isInTree(link.child)) continue;
    addLeaf(link.child, parent, link.arc, link.roomUp, link.roomDown);
    potential[link.child] = potential[parent] - link.costUp;
    queue[queued++] = link.child;
  }
}

/** Grows the tree from the queued nodes. Partly full arcs go first, since they cannot stay outside it. */
function grow(): void {
  for (let eager = 0, lazy = 0; lazy < queued; ) {
    if (eager < queued) hangChildren(queue[eager++], true);
    else hangChildren(queue[lazy++], false);
  }
}

function hangFromRoot(node: i32): void {
  const amount = <Int>excess[node];
  if (amount < 0) addLeaf(node, ROOT, FROM_ROOT, -amount, UNLIMITED);
  else addLeaf(node, ROOT, TO_ROOT, UNLIMITED, amount);
  queue[queued++] = node;
}

/**
 * Lists starts from which all nodes can be reached over links, and returns their number. Later starts may reach
 * earlier ones and not the other way round, so the last ones give the largest trees.
 */
function findStarts(starts: Vec<i32>): i32 {
  const seen = Vec.filled<bool>(nodeCount, false);
  let count = 0;
  for (let start = 1; start < nodeCount; start++) {
    if (seen[start] || isInTree(start)) continue;
    starts[count++] = start;
    seen[start] = true;
    queue[0] = start;
    for (let size = 1; size > 0; ) {
      const node = queue[--size];
      for (let at = firstLink[node]; at !== NONE; at = links[at].next) {
        const child = links[at].child;
        if (seen[child] || isInTree(child)) continue;
        seen[child] = true;
        queue[size++] = child;
      }
    }
  }
  return count;
}

/** The first step: hangs the nodes with unmet demand, and then those with unsent supply, from the root. */
export function hangUnbalanced(penalty: f64): void {
  queued = 0;
  for (let node = 1; node < nodeCount; node++) {
    if (excess[node] >= 0) continue;
    potential[node] += <Int>penalty;
    hangFromRoot(node);
  }
  for (let node = 1; node < nodeCount; node++) if (excess[node] > 0) hangFromRoot(node);
}

/** The last step: hangs every node that is still loose. */
export function completeBasis(): void {
  grow();
  const starts = Vec.create<i32>(nodeCount);
  for (let i = findStarts(starts) - 1; i >= 0; i--) {
    if (isInTree(starts[i])) continue;
    queued = 0;
    hangFromRoot(starts[i]);
    grow();
  }
  measureSubtrees();
  let kept = 0;
  for (let i = 0; i < partlyFullCount; i++) {
    const along = partlyFull[i];
    const arc = links[along].arc;
    if (parentArc[links[along].child] !== arc && parentArc[links[along + 1].child] !== arc) partlyFull[kept++] = along;
  }
  partlyFullCount = kept;
  recentre();
}

/** Pivots in one partly full arc that would have closed a cycle in the first tree. False when none is left. */
export function settlePartlyFullArc(): bool {
  if (partlyFullCount === 0) return false;
  const link = links[partlyFull[--partlyFullCount]];
  const backwards = reducedCost(link.arc) > 0;
  if (backwards) turnRound(link.arc);
  pivot(link.arc, backwards ? link.roomUp : link.roomDown);
  return true;
}

/** The flow that leaves the root, which is the demand that is not yet met. */
export function unmetDemand(): f64 {
  let unmet: f64 = 0;
  for (let child = next[ROOT]; child !== ROOT; child = next[last[child]]) {
    if (parentArc[child] === FROM_ROOT) unmet += <f64>nodes[child].roomUp;
  }
  return unmet;
}
