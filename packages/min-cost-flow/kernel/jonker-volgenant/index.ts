// Jonker and Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment problems" (1987).
//
// Each column has a price, and each matched row holds a column that is cheapest for it at those prices. Column reduction
// and some bidding match most rows. Each of the rest is matched along a shortest path, after which prices fall so that
// the rule holds again. A free column's price never changes. O(rows² · columns).
//
// Where the rows all want the same columns, bidding matches few and the searches are long. A square matrix then gets its
// starting prices from an auction with falling increments (ε-scaling).

import { bid, largestBid, limitBids } from "./bidding";
import { leastNetCost } from "./check";
import {
  cheapest,
  checked,
  columnCount,
  columnOf,
  cost,
  countFreeRows,
  createMatrix,
  dearest,
  NONE,
  outOfRange,
  pair,
  price,
  resetMatrix,
  rowCount,
  sizes,
  unmatchAll,
  width,
} from "./matrix";
import { beginSearch, createSearch, endSearch, isSearching, searchStep } from "./search";

export { leastNetCost } from "./check";
export { listSizes, noteExponents, scaleRow } from "./matrix";

enum Status {
  Running,
  Optimal,
  /** There is no assignment, or it needs numbers past the limit. */
  GaveUp,
}

/** A row's turn at bidding ends after this many rows have been outbid in a chain. */
const CHAIN: i32 = 8;
const ROUNDS: i32 = 2;
const LEAST_FOR_AUCTION: i32 = 48;

/** Each round of an auction divides the increment by this. */
const SCALING: f64 = 6;
/** An auction ends early if a round needs more than this, as it does where prices must climb along a chain. */
const BIDS_A_ROW: i32 = 128;

/** A round gives each free row a turn: at bidding while rounds of that are left, and then at searching. */
let biddingRounds: i32 = 0;
let nextRow: i32 = 0;
let bidder: i32 = NONE;
let chain: i32 = 0;
/** Above 0 during an auction. */
let increment: f64 = 0;
let mayAuction: bool = false;
/** Whether bidding has left so many rows free that an auction would pay. */
let needsAuction: bool = false;
let bidsLeft: i32 = 0;

export function create(rows: i32, columns: i32): i32 {
  createMatrix(rows, columns);
  createSearch();
  return width;
}

export function reset(): void {
  resetMatrix();
  endSearch();
  biddingRounds = ROUNDS;
  nextRow = 0;
  bidder = NONE;
  increment = 0;
  needsAuction = false;
}

export function costAddress(): usize {
  return changetype<usize>(cost);
}

export function sizesAddress(): usize {
  return changetype<usize>(sizes);
}

export function priceAddress(): usize {
  return changetype<usize>(price);
}

export function matchAddress(): usize {
  return changetype<usize>(columnOf);
}

/**
 * Returns whether every cost is within `ordinary`. Column reduction is for square matrices: a column that stays free
 * must keep a price of 0.
 */
export function begin(ordinary: f64, hasPrices: bool): bool {
  limitBids(ordinary);
  let largest = dearest;
  for (let column = 0; column < columnCount; column++) {
    largest = max(largest, -checked(min(cheapest[column], 0)));
    price[column] = checked(hasPrices || rowCount < columnCount ? price[column] : cheapest[column]);
  }
  // An auction is wasted if there is no assignment, and would climb to a stand-in by tiny steps.
  mayAuction = largest <= ordinary;
  return mayAuction;
}

/** After `begin`, pairs a free row and column if that keeps the rule. */
export function offer(row: i32, column: i32): void {
  if (cost[row * width + column] - price[column] === leastNetCost(row)) pair(row, column);
}

function beginAuctionRound(step: f64): void {
  unmatchAll();
  endSearch();
  nextRow = 0;
  bidder = NONE;
  increment = step;
  biddingRounds = ROUNDS;
  bidsLeft = BIDS_A_ROW * rowCount;
  mayAuction = false;
}

/** Once a solve is slow, an auction is worth the risk even with forbidden pairs or stand-ins. */
export function allowAuction(): void {
  mayAuction = true;
  if (needsAuction) beginAuctionRound(floor(largestBid / 16));
}

function beginNextRound(): void {
  nextRow = 0;
  if (increment > 0) beginAuctionRound(increment * 16 * rowCount < largestBid ? 0 : floor(increment / SCALING));
  else if (--biddingRounds === 0) {
    needsAuction = rowCount === columnCount && rowCount >= LEAST_FOR_AUCTION && countFreeRows() > rowCount / 4;
    if (mayAuction) allowAuction();
  }
}

function beginTurn(row: i32): void {
  if (columnOf[row] !== NONE) return;
  if (biddingRounds === 0) beginSearch(row);
  else bidder = row;
  chain = 0;
}

function bidStep(): void {
  const outbid = bid(bidder, increment);
  bidder = increment > 0 || ++chain < CHAIN ? outbid : NONE;
  if (increment > 0 && --bidsLeft === 0) beginAuctionRound(0);
}

/** Works through about `budget` cells. */
export function run(budget: i32): Status {
  for (let passes = budget / max(width, 1); !outOfRange; passes--) {
    if (passes < 0) return Status.Running;
    if (isSearching()) searchStep();
    else if (bidder !== NONE) bidStep();
    else if (nextRow < rowCount) beginTurn(nextRow++);
    else if (biddingRounds > 0) beginNextRound();
    else return Status.Optimal;
  }
  return Status.GaveUp;
}
