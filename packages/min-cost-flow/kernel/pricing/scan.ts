// Passes over `cells`. A block in which no pair can join a shortlist takes one test.

import { anyEqual, Doubles, LANES, lesser, minus, read, splat } from "millrace-doubles";
import { Vec } from "millrace-kernel";
import { BLOCK, cells, offer, Side } from "./sides";

/** The least difference in each lane of a block. */
function leastDifference(a: Vec<f64>, b: Vec<f64>, start: i32): Doubles {
  let least = minus(read(a, start), read(b, start));
  for (let at = LANES; at < BLOCK; at += LANES) least = lesser(least, minus(read(a, start + at), read(b, start + at)));
  return least;
}

function anyAtMost(lanes: Doubles, bound: f64): bool {
  return anyEqual(lesser(lanes, splat(bound)), lanes);
}

/** Offers the partners in a stretch of blocks to `member`. */
export function offerPartners(own: Side, member: i32, other: Side, firstBlock: i32, endBlock: i32): void {
  const costs = cells;
  const duals = other.dual;
  let bar = own.bar[member];
  for (let start = firstBlock * BLOCK; start < endBlock * BLOCK; start += BLOCK) {
    if (!anyAtMost(inline.always(leastDifference(costs, duals, start)), bar)) continue;
    for (let partner = start; partner < start + BLOCK; partner++) {
      const net = costs[partner] - duals[partner];
      if (net <= bar) offer(own, member, partner, net);
    }
    bar = own.bar[member];
  }
}

/** Offers `member` to every partner. */
export function offerMember(own: Side, member: i32, other: Side): void {
  const costs = cells;
  const bars = other.bar;
  const dual = own.dual[member];
  for (let start = 0; start < other.count; start += BLOCK) {
    if (!anyAtMost(inline.always(leastDifference(costs, bars, start)), dual)) continue;
    for (let partner = start; partner < start + BLOCK; partner++) {
      const net = costs[partner] - dual;
      if (net <= bars[partner]) offer(other, partner, member, net);
    }
  }
}
