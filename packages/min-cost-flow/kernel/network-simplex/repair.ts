// Pricing after a few edits, from a start that is optimal but for some unmet demand.
//
// The only eligible arcs then lead into the subtrees that hang from the root at a penalty. Always taking the best of
// them keeps it so, and makes the simplex trace successive shortest paths, in a tenth of the pivots of a block search.
// The best arc's saving only falls, and no other reduced cost moves by more than it falls. So until it has
// fallen by some width, the best arc is on a shortlist of those within that width of being tight, penalty aside.
// A block search over the shortlist, a rising penalty and two-way Dijkstra searches are all slower.

import { Int, Table, Vec } from "millrace-kernel";
import { cost, head, slotCount, tail } from "./arcs";
import { bestArc } from "./best-arc";
import { potential, reducedCost } from "./potentials";
import { isArtificial, NONE, nodeCount, parentArc, ROOT } from "./tree";

/** Copies of arcs outside the tree, padded with loops to a multiple of 4. */
@unmanaged
class Shortlist {
  tail: Vec<i32> = Vec.unset<i32>();
  head: Vec<i32> = Vec.unset<i32>();
  cost: Vec<Int> = Vec.unset<Int>();
  /** Where each was copied from. */
  origin: Vec<i32> = Vec.unset<i32>();
  count!: i32;
  /** It holds the best arc while the saving is at least this. */
  leastSaving!: Int;
}

/** The inner list is drawn from the outer one, and is this many times narrower. */
const NARROWING: Int = 16;
const SAMPLED_ARCS: i32 = 128;
/** Past this many passes over all arcs, the edits were not so few after all. */
const MOST_PASSES: i32 = 64;
const STALE: Int = <Int>(sizeof<Int>() === 4 ? i32.MAX_VALUE : i64.MAX_VALUE);

/** For each number below 16, four entries that start with the places of its set bits. */
const SET_BITS: Vec<i32> = changetype<Vec<i32>>(memory.data(256, 16));
for (let bits = 0; bits < 16; bits++) {
  for (let left = bits, at = 4 * bits; left !== 0; left &= left - 1) SET_BITS[at++] = ctz(left);
}

export let isRepairing: bool = false;
/** Arcs priced, as a measure of work. */
export let shortlisted: i64 = 0;

let outer: Shortlist = changetype<Shortlist>(0);
let inner: Shortlist = changetype<Shortlist>(0);
let room: i32 = 0;
let width: Int = 0;
let passes: i32 = 0;
/** The place of the last entering arc in the inner list. */
let chosen: i32 = 0;
let isTreeArc: Vec<bool> = Vec.unset<bool>();

function createShortlist(drawnFrom: i32): Shortlist {
  const list = Table.create<Shortlist>(1)[0];
  list.tail = Vec.create<i32>(room + 4);
  list.head = Vec.create<i32>(room + 4);
  list.cost = Vec.create<Int>(room + 4);
  list.origin = Vec.create<i32>(drawnFrom + 8);
  return list;
}

export function resetRepair(): void {
  isRepairing = false;
  shortlisted = 0;
  room = 0;
}

export function createShortlists(): void {
  if (room > 0) return;
  room = max(2 * nodeCount, slotCount >> 2);
  outer = createShortlist(slotCount);
  inner = createShortlist(room);
  isTreeArc = Vec.create<bool>(slotCount);
}

export function beginRepair(): void {
  createShortlists();
  isRepairing = true;
  passes = 0;
  dropShortlists();
}

/** For when the nodes get new numbers. */
export function dropShortlists(): void {
  if (!isRepairing) return;
  outer.count = inner.count = 0;
  outer.leastSaving = inner.leastSaving = STALE;
}

/** How far a reduced cost is from 0, leaving the penalty out. */
function gap(reduced: Int, saving: Int): Int {
  return min(abs(reduced), abs(abs(reduced) - saving));
}

/** A power of two within which, going by a sample, lie enough loose arcs to fill a quarter of the room. */
function chooseWidth(saving: Int): Int {
  const stride = (room / (4 * SAMPLED_ARCS)) | 1;
  const byBits = changetype<Vec<i32>>(memory.data(256, 4));
  byBits.fill(64, 0);
  for (let arc = 0; arc < slotCount; arc += stride) byBits[64 - <i32>clz<i64>(gap(reducedCost(arc), saving))]++;
  let bits = 1;
  for (let seen = byBits[1]; bits < 62 && seen + byBits[bits + 1] <= SAMPLED_ARCS; bits++) seen += byBits[bits + 1];
  return <Int>min<i64>((<i64>1) << bits, saving / 4);
}

function put(list: Shortlist, at: i32, from: i32, to: i32, price: Int): void {
  list.tail[at] = from;
  list.head[at] = to;
  list.cost[at] = price;
}

/** Lists in `list.origin` the arcs whose gap is at most `most`. */
function selectNear(
  list: Shortlist,
  tails: Vec<i32>,
  heads: Vec<i32>,
  costs: Vec<Int>,
  end: i32,
  saving: Int,
  most: Int,
): void {
  const values = potential;
  const origin = list.origin;
  let count = 0;
  // Writing every arc and counting the near ones has no branch to mispredict.
  if (sizeof<Int>() === 4) {
    for (let arc = 0; arc < end; arc += 4) {
      const size = i32x4.abs(
        i32x4.sub(i32x4.add(costs.lanes(arc), values.gather(tails, arc)), values.gather(heads, arc)),
      );
      const loose = i32x4.min_s(size, i32x4.abs(i32x4.sub(size, i32x4.splat(<i32>saving))));
      const near = i32x4.bitmask(i32x4.le_s(loose, i32x4.splat(<i32>most)));
      origin.setLanes(count, i32x4.add(i32x4.splat(arc), SET_BITS.lanes(4 * near)));
      count += popcnt(near);
    }
  } else {
    for (let arc = 0; arc < end; arc++) {
      origin[count] = arc;
      count += <i32>(gap(costs[arc] + values[tails[arc]] - values[heads[arc]], saving) <= most);
    }
  }
  shortlisted += 2 * <i64>end;
  list.count = count;
  list.leastSaving = saving - most;
}

function copySelected(list: Shortlist, tails: Vec<i32>, heads: Vec<i32>, costs: Vec<Int>): void {
  for (let at = 0; at < list.count; at++) {
    const arc = list.origin[at];
    put(list, at, tails[arc], heads[arc], costs[arc]);
  }
  for (; list.count & 3; list.count++) put(list, list.count, ROOT, ROOT, 0);
}

function dropTreeArcs(list: Shortlist): void {
  const marks = isTreeArc;
  const origin = list.origin;
  memory.fill(changetype<usize>(marks), 0, slotCount);
  for (let node = 1; node < nodeCount; node++) if (!isArtificial(parentArc[node])) marks[parentArc[node]] = true;
  let kept = 0;
  for (let at = 0, count = list.count; at < count; at++) {
    origin[kept] = origin[at];
    kept += <i32>!marks[origin[at]];
  }
  list.count = kept;
}

/** False if no arc is eligible, or if so many are near that repair does not pay. */
function drawOuter(): bool {
  const best = bestArc(tail, head, cost, 0, slotCount);
  if (best === NONE || ++passes > MOST_PASSES) return false;
  const saving = -reducedCost(best);
  width = chooseWidth(saving);
  selectNear(outer, tail, head, cost, slotCount, saving, width);
  dropTreeArcs(outer);
  if (outer.count > room) return false;
  copySelected(outer, tail, head, cost);
  return true;
}

function savingAt(list: Shortlist, at: i32): Int {
  return potential[list.head[at]] - potential[list.tail[at]] - list.cost[at];
}

/** The place of the list's best arc, or NONE if an arc outside the list may be better. */
function bestOn(list: Shortlist): i32 {
  shortlisted += list.count;
  const best = bestArc(list.tail, list.head, list.cost, 0, list.count);
  return best !== NONE && savingAt(list, best) >= list.leastSaving ? best : NONE;
}

function drawInner(): bool {
  if (bestOn(outer) === NONE && !drawOuter()) return false;
  const saving = savingAt(outer, bestOn(outer));
  selectNear(
    inner,
    outer.tail,
    outer.head,
    outer.cost,
    outer.count,
    saving,
    min(width / NARROWING, saving - outer.leastSaving),
  );
  copySelected(inner, outer.tail, outer.head, outer.cost);
  // A list that is many times longer than a block of arcs costs more than its pivots save.
  return <i64>inner.count * inner.count < <i64>slotCount * 256;
}

/** The best eligible arc. NONE ends the repair, and leaves the rest to the pivot rule. */
export function findRepairArc(): i32 {
  chosen = bestOn(inner);
  if (chosen === NONE) {
    isRepairing = drawInner();
    if (!isRepairing) return NONE;
    chosen = bestOn(inner);
  }
  return outer.origin[inner.origin[chosen]];
}

/** The arc that left the tree takes the place of the one that entered. */
export function replaceEntered(left: i32): void {
  const at = inner.origin[chosen];
  outer.origin[at] = left;
  if (isArtificial(left)) put(outer, at, ROOT, ROOT, 0);
  else put(outer, at, tail[left], head[left], cost[left]);
  put(inner, chosen, outer.tail[at], outer.head[at], outer.cost[at]);
}
