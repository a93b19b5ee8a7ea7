// A matching with as many pairs as possible, whatever they cost (Kuhn, "The Hungarian method for the assignment
// problem", 1955). Each row in turn searches breadth first for an alternating path to a free column, 32 columns at a
// time. What a failed search reaches is stuck for good, so later searches leave it out. O(rows² · columns / 32).

import { Pace, type Task } from "@millrace/solver-kit";
import { failCheck } from "@millrace/solver-kit/internal";
import { lowestBit, type Pattern } from "./pattern.js";

export interface LargestMatching {
  /** −1 for a free column. */
  readonly rowOfColumn: Int32Array;
  /**
   * The proof, in ascending order: these rows are allowed only these columns, and outnumber them by as many rows as
   * are left out.
   */
  readonly stuck: { rows: number[]; columns: number[] };
}

class Matcher {
  readonly rowOfColumn: Int32Array;
  readonly isStuck: Uint8Array;
  private readonly pattern: Pattern;
  private readonly columnOfRow: Int32Array;
  /** Sets of columns, as bits. */
  private readonly free: Int32Array;
  private readonly stuck: Int32Array;
  private readonly seen: Int32Array;
  /** By column: the row that the search reached it from. */
  private readonly parent: Int32Array;
  private readonly queue: Int32Array;

  constructor(pattern: Pattern) {
    const { rows, columns, words } = pattern;
    this.pattern = pattern;
    this.rowOfColumn = new Int32Array(columns).fill(-1);
    this.columnOfRow = new Int32Array(rows).fill(-1);
    this.isStuck = new Uint8Array(rows);
    this.free = new Int32Array(words).fill(-1);
    this.stuck = new Int32Array(words);
    this.seen = new Int32Array(words);
    this.parent = new Int32Array(columns);
    this.queue = new Int32Array(rows);
  }

  /** Matches the row if it can. Returns how many rows it looked at. */
  search(root: number): number {
    const { queue, seen } = this;
    const { bits, words } = this.pattern;
    seen.set(this.stuck);
    queue[0] = root;
    let end = 1;
    for (let at = 0; at < end; at++) {
      const row = queue[at];
      const free = this.freeColumnOf(row);
      if (free >= 0) {
        this.augment(row, free);
        return end;
      }
      for (let word = 0; word < words; word++) {
        let fresh = bits[row * words + word] & ~seen[word];
        for (seen[word] |= fresh; fresh !== 0; fresh &= fresh - 1) {
          const column = 32 * word + lowestBit(fresh);
          this.parent[column] = row;
          queue[end++] = this.rowOfColumn[column];
        }
      }
    }
    this.stuck.set(seen);
    for (let at = 0; at < end; at++) this.isStuck[queue[at]] = 1;
    return end;
  }

  private freeColumnOf(row: number): number {
    const { bits, words } = this.pattern;
    for (let word = 0; word < words; word++) {
      const found = bits[row * words + word] & this.free[word];
      if (found !== 0) return 32 * word + lowestBit(found);
    }
    return -1;
  }

  private augment(last: number, free: number): void {
    this.free[free >> 5] &= ~(1 << free);
    this.parent[free] = last;
    for (let column = free; column >= 0; ) {
      const row = this.parent[column];
      const released = this.columnOfRow[row];
      this.columnOfRow[row] = column;
      this.rowOfColumn[column] = row;
      column = released;
    }
  }
}

/** The stuck rows with all the columns that they are allowed, checked against the size of the matching. */
function proofOf({ rows, columns, words, bits }: Pattern, matcher: Matcher): LargestMatching["stuck"] {
  const stuck: LargestMatching["stuck"] = { rows: [], columns: [] };
  const allowed = new Int32Array(words);
  for (let row = 0; row < rows; row++) {
    if (!matcher.isStuck[row]) continue;
    stuck.rows.push(row);
    for (let word = 0; word < words; word++) allowed[word] |= bits[row * words + word];
  }
  let leftOut = rows;
  for (let column = 0; column < columns; column++) {
    if (allowed[column >> 5] & (1 << column)) stuck.columns.push(column);
    if (matcher.rowOfColumn[column] >= 0) leftOut--;
  }
  if (stuck.rows.length - stuck.columns.length !== leftOut) failCheck("the matching", "may not be the largest");
  return stuck;
}

function* matchRows(pattern: Pattern, untilStuck: boolean): Task<Matcher> {
  const { degree, words } = pattern;
  const matcher = new Matcher(pattern);
  const pace = new Pace();
  // The rows with the least choice go first, so that few have to be moved later.
  for (const row of Array.from(degree.keys()).sort((a, b) => degree[a] - degree[b])) {
    if (pace.due(matcher.search(row) * words)) yield;
    if (untilStuck && matcher.isStuck[row]) break;
  }
  return matcher;
}

export function* canMatchEveryRow(pattern: Pattern): Task<boolean> {
  return !(yield* matchRows(pattern, true)).isStuck.includes(1);
}

export function* largestMatching(pattern: Pattern): Task<LargestMatching> {
  const matcher = yield* matchRows(pattern, false);
  return { rowOfColumn: matcher.rowOfColumn, stuck: proofOf(pattern, matcher) };
}
