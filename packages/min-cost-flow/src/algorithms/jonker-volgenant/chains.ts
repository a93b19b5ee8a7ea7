// In a triangular matrix, and in any other whose blocks form a long chain, the prices must fall all along the chain.
// Left to itself the kernel lowers them all a little for each row, in O(n³). Prices that fall by each block's depth
// leave it only the work within the blocks.

import { largestSize, type Task } from "@millrace/solver-kit";
import { blockDepths } from "../matching/block-depths.js";
import { largestMatching } from "../matching/largest-matching.js";
import type { Pattern } from "../matching/pattern.js";
import { CAP, type DenseMatrix, type Start } from "./kernel-driver.js";

/** A chain slows the kernel from this depth on, and from one block for so many rows. */
const LONG_CHAIN = 16;
const ROWS_A_BLOCK = 24;

export interface Chain {
  /** Whether the pattern can match every row. */
  readonly suffices: boolean;
  /** Only if the chain is long. */
  readonly start: Start | undefined;
}

/** No optimum uses a cost this large, if there is a matching whose costs are within `ordinary`. */
export const uselessCost = ({ rows }: DenseMatrix, ordinary: number): number => Math.min(4 * rows * ordinary, CAP);

/** `ordinary` bounds the size of the pattern's costs, in units. */
export function* findChain(pattern: Pattern, ordinary: number): Task<Chain> {
  const { rowOfColumn, stuck } = yield* largestMatching(pattern);
  const depths = yield* blockDepths(pattern, rowOfColumn);
  const prices = depths.map((depth) => 0 - 2 * ordinary * depth);
  const isLong = largestSize(depths) >= Math.max(LONG_CHAIN, pattern.rows / ROWS_A_BLOCK);
  return { suffices: stuck.rows.length === 0, start: isLong ? { prices, rowOfColumn } : undefined };
}
