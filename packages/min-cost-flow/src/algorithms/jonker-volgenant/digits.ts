// Writes costs, as integers on a grid, in a few places of some thirty bits each.
//
// Penalties such as 1e32 that dwarf all smaller costs get places of their own, which count multiples of their common
// divisor. The hundreds of bits that may lie between them and the rest then need no place at all.

import { bigSize, type Grid, largestSize } from "@millrace/solver-kit";
import { CAP } from "./kernel-driver.js";

export interface Place {
  /** What a digit of 1 stands for, in the grid's units. It divides the unit before, or is `DWARFING` times smaller. */
  readonly unit: bigint;
  /** Bounds the size of a digit. Only a first digit can be larger. */
  readonly radix: number;
  digit(cost: number): number;
}

/** A cost that is this many times another is capped in any place that holds a digit of the other. */
export const DWARFING: number = 8 * CAP;

const MOST_PENALTIES = 16;
/** Up to here, a quotient of doubles is within a small fraction of the true one. */
const ESTIMATED: number = 2 ** 49;
const MOST_REMEMBERED: number = 2 ** 16;

/** The bits from `shift` up to `shiftBefore`, which is Infinity for a first place. */
interface Bits {
  readonly shift: number;
  readonly shiftBefore: number;
  readonly radix: number;
}

/** Shares out evenly the bits of numbers below 2^`boundBits`. */
function splitBits(boundBits: number, mostRadix: number): Bits[] {
  const bits = Math.max(1, Math.ceil(boundBits));
  const count = Math.ceil(bits / Math.floor(Math.log2(mostRadix)));
  const left = (done: number): number => Math.round((bits * (count - done)) / count);
  return Array.from({ length: count }, (_, done) => ({
    shift: left(done + 1),
    shiftBefore: done === 0 ? Infinity : left(done),
    radix: 2 ** (left(done) - left(done + 1)),
  }));
}

/** For integers that a double holds. */
function narrowDigit({ shift, shiftBefore, radix }: Bits): (units: number) => number {
  const [scale, scaleBefore] = [2 ** -shift, 2 ** -shiftBefore];
  return (units) => Math.trunc(units * scale) - Math.trunc(units * scaleBefore) * radix;
}

/**
 * For costs whose units are no double, such as 1e32 as it was written. Their leading digits are estimated, which spares
 * most of them a bigint, and the next digit makes up for the error.
 */
function wideDigit(grid: Grid, { shift, shiftBefore, radix }: Bits): (cost: number) => number {
  const stepOf = (bits: number): number => (bits === Infinity ? bits : grid.fromBigUnits(1n << BigInt(bits)));
  const [step, stepBefore] = [stepOf(shift), stepOf(shiftBefore)];
  const remembered = new Map<number, number>();
  return (cost) => {
    const [now, before] = [Math.trunc(cost / step), Math.trunc(cost / stepBefore)];
    if (Math.abs(now) < ESTIMATED || stepBefore === Infinity) return now - before * radix;
    let digit = remembered.get(cost);
    if (digit !== undefined) return digit;
    const units = grid.toBigUnits(cost, "down");
    const above = Math.abs(before) < ESTIMATED ? BigInt(before) : units / (1n << BigInt(shiftBefore));
    digit = Number(units / (1n << BigInt(shift)) - above * BigInt(radix));
    if (remembered.size < MOST_REMEMBERED) remembered.set(cost, digit);
    return digit;
  };
}

/** The costs whose size is from `least` to below `limit`, each once, unless there are many. */
function fewCosts(costs: Float64Array, least: number, limit: number): number[] | undefined {
  const found: number[] = [];
  for (let cell = 0; cell < costs.length; cell++) {
    const size = Math.abs(costs[cell]);
    if (size < least || size >= limit || found.includes(costs[cell])) continue;
    if (found.push(costs[cell]) > MOST_PENALTIES) return undefined;
  }
  return found;
}

function commonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [bigSize(first), bigSize(second)];
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/** Undefined unless the penalties have a common divisor that dwarfs the size `next`. */
function penaltyPlaces(
  penalties: number[],
  grid: Grid,
  size: number,
  next: number,
  mostRadix: number,
): Place[] | undefined {
  const units = penalties.map((penalty) => grid.toBigUnits(penalty, "down"));
  const divisor = units.reduce(commonDivisor, 0n);
  const step = grid.fromBigUnits(divisor);
  if (step < DWARFING * Math.max(next, grid.fromUnits(1))) return undefined;
  const multiples = units.map((whole) => Number(whole / divisor));
  if (multiples.some((multiple, i) => BigInt(multiple) * divisor !== units[i])) return undefined;
  return splitBits(Math.log2(size / step) + 1, mostRadix).map((bits) => {
    const digits = multiples.map(narrowDigit(bits));
    const digit = (cost: number): number => (Math.abs(cost) < step ? 0 : (digits[penalties.indexOf(cost)] ?? 0));
    return { unit: divisor << BigInt(bits.shift), radix: bits.radix, digit };
  });
}

/** For the costs below `limit` in size. */
function plainPlaces(grid: Grid, size: number, limit: number, mostRadix: number): Place[] {
  const held = grid.exact ? grid.safeUnits : Number.MAX_VALUE;
  return splitBits(Math.log2(size) + Math.log2(grid.factor) + 1, mostRadix).map((bits) => {
    const [narrow, wide] = [narrowDigit(bits), wideDigit(grid, bits)];
    const digit = (cost: number): number => {
      if (Math.abs(cost) >= limit) return 0;
      const units = grid.toUnits(cost, "down");
      return Math.abs(units) <= held ? narrow(units) : wide(cost);
    };
    return { unit: 1n << BigInt(bits.shift), radix: bits.radix, digit };
  });
}

/**
 * The places, from the first to the last, of the costs below `limit`. `sizes` are the matrix's own, as far as they need
 * room in the first digit.
 */
export function placesOf(
  costs: Float64Array,
  grid: Grid,
  sizes: Float64Array,
  limit: number,
  mostRadix: number,
): Place[] {
  const places: Place[] = [];
  let [size, below] = [largestSize(sizes), limit];
  for (let at = sizes.length - 1; at > 0; at--) {
    if (sizes[at] < DWARFING * sizes[at - 1]) continue;
    const penalties = fewCosts(costs, sizes[at], below);
    const own = penalties && penaltyPlaces(penalties, grid, size, sizes[at - 1], mostRadix);
    if (own === undefined) break;
    places.push(...own);
    [size, below] = [sizes[at - 1], sizes[at]];
  }
  return [...places, ...plainPlaces(grid, size, below, mostRadix)];
}
