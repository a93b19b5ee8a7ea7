// Reads doubles as the decimals that they stand for, by the rules of docs/numbers.md and with none of the solvers' code.

import { fail } from "node:assert";
import { unitsOf } from "../../../../packages/solver-kit/test/support.js";

/** Up to this many places, answers are exact at any size. */
const MOST_PLACES = 9;
const SHORT = 1e15;

const isOnGrid = (value, scale) =>
  Number.isInteger(value) ||
  Math.abs(value) === Infinity ||
  (Math.abs(value * scale) < SHORT && Math.round(value * scale) / scale === value);

/** A decimal text, in steps so fine that any product of two of our numbers is whole. */
const stepsOf = (text) => (text.startsWith("-") ? -unitsOf(text.slice(1)) : unitsOf(text));
const ONE = stepsOf("1");

/** The coarsest decimal grid that holds all the arrays, or undefined if answers on them may be rounded. */
export function gridOf(...arrays) {
  for (let places = 0; places <= MOST_PLACES; places++) {
    const scale = 10 ** places;
    if (arrays.every((values) => values.every((value) => isOnGrid(value, scale)))) return grid(scale);
  }
  return undefined;
}

function grid(scale) {
  const bigScale = BigInt(scale);
  const limit = scale === 1 ? 2 ** 53 : SHORT / scale;
  /** Infinity stays a double, which bigints compare with. */
  const toUnits = (value) => {
    if (value === Infinity) return value;
    if (!isOnGrid(value, scale)) fail(`${value} is not a multiple of ${1 / scale}`);
    if (Math.abs(value) < limit) return BigInt(Math.round(value * scale));
    const isWritten = Number(value.toPrecision(15)) === value;
    return (isWritten ? stepsOf(String(value)) / ONE : BigInt(value)) * bigScale;
  };
  return {
    scale: bigScale,
    toUnits,
    read: (values) => Array.from(values, toUnits),
    /** Whether results of this size come back with every digit. */
    holds: (values) => values.every((value) => Math.abs(value) < limit),
  };
}

/** Checks a decimal text, and the double that comes with it, against `units` / `scale`. */
export function checkTotal(name, text, value, units, scale) {
  if (stepsOf(text) * scale !== units * ONE) fail(`${name} is given as ${text}, but is ${units} / ${scale}`);
  if (value !== Number(text)) fail(`${name} is given as both ${text} and ${value}`);
}
