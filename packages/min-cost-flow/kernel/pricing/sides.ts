// The rows and the columns, which are priced alike. Each member of a side keeps a shortlist of the partners whose cost
// less their dual is least.

import { Table, Vec } from "millrace-kernel";

export const NONE: i32 = -1;
/** Pairs are priced this many at a time. A side is padded to a multiple of it, with members that nobody wants. */
export const BLOCK: i32 = 8;

@unmanaged
export class Side {
  count!: i32;
  blocks!: i32;
  dual!: Vec<f64>;
  /** By member: the net cost above which a partner cannot join its shortlist. */
  bar!: Vec<f64>;
  /** `quota` places for each member, the best first. */
  partner!: Vec<i32>;
  net!: Vec<f64>;
  /** For each block and then each axis, the coordinates of the block's points. */
  coordinates!: Vec<f64>;
}

export let sides: Table<Side> = Table.unset<Side>();
export let quota: i32 = 0;
/** By partner: the costs of the member that is being priced. */
export let cells: Vec<f64> = Vec.unset<f64>();

function createSide(side: Side, count: i32, dimension: i32): void {
  side.count = count;
  side.blocks = (count + BLOCK - 1) / BLOCK;
  const padded = side.blocks * BLOCK;
  side.dual = Vec.filled<f64>(padded, -Infinity);
  side.bar = Vec.filled<f64>(padded, -Infinity);
  side.partner = Vec.filled<i32>(count * quota, NONE);
  side.net = Vec.create<f64>(count * quota);
  side.coordinates = Vec.filled<f64>(padded * dimension, 0);
}

export function createSides(rows: i32, columns: i32, places: i32, dimension: i32): void {
  quota = places;
  sides = Table.create<Side>(2);
  createSide(sides[0], rows, dimension);
  createSide(sides[1], columns, dimension);
  cells = Vec.filled<f64>(max(rows, columns) + BLOCK, 0);
}

/** Breaks ties differently for each member, or all would list the same few partners. */
function lot(member: i32, partner: i32): u32 {
  const mixed = <u32>member * 0x9e3779b1 + <u32>partner * 0x85ebca6b;
  return (mixed ^ (mixed >> 15)) * 0x2c1b3c6d;
}

/** Puts a partner on a member's shortlist, if it is good enough. */
export function offer(side: Side, member: i32, partner: i32, net: f64): void {
  if (!(net <= side.bar[member])) return;
  const partners = side.partner;
  const nets = side.net;
  const first = member * quota;
  const last = first + quota - 1;
  let place = last + 1;
  for (; place > first; place--) {
    const rival = partners[place - 1];
    if (rival === NONE) continue;
    if (nets[place - 1] < net || (nets[place - 1] === net && lot(member, rival) < lot(member, partner))) break;
    if (place > last) continue;
    partners[place] = rival;
    nets[place] = nets[place - 1];
  }
  if (place > last) return;
  partners[place] = partner;
  nets[place] = net;
  if (partners[last] !== NONE) side.bar[member] = nets[last];
}

/** Lowers a member's dual until no pair on its shortlist costs less than the two duals. */
export function tighten(side: Side, member: i32): void {
  if (side.partner[member * quota] !== NONE) side.dual[member] = min(side.dual[member], side.net[member * quota]);
}
