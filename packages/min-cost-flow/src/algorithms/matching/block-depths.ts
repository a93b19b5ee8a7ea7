// The block triangular form of a pattern (Dulmage and Mendelsohn, "Coverings of bipartite graphs", 1958).
//
// Let each matched column lead to the other columns that its row is allowed. The strong components of that graph are
// the blocks, and Tarjan's search finds them. A block that leads to no free column needs all its columns for its own
// rows, so no pair that leads into it is part of a full matching. O(allowed pairs).

import { Pace, type Task } from "@millrace/solver-kit";
import type { Pattern } from "./pattern.js";

const UNSEEN = -1;
const CLOSED = -2;

class BlockSearch {
  /** By column: the most blocks on a way onward from its own, or Infinity if one leads to a free column. */
  readonly height: Float64Array;
  /** The columns that are being searched from. */
  readonly path: number[] = [];
  private readonly pattern: Pattern;
  private readonly rowOfColumn: Int32Array;
  /** The columns whose block is not closed yet. */
  private readonly open: number[] = [];
  /** By column: its place in `open`, the lowest such place that it leads to, and the next column to look at. */
  private readonly place: Int32Array;
  private readonly low: Int32Array;
  private readonly cursor: Int32Array;

  constructor(pattern: Pattern, rowOfColumn: Int32Array) {
    this.pattern = pattern;
    this.rowOfColumn = rowOfColumn;
    this.height = Float64Array.from(rowOfColumn, (row) => (row < 0 ? Infinity : 0));
    this.place = rowOfColumn.map((row) => (row < 0 ? CLOSED : UNSEEN));
    this.low = new Int32Array(pattern.columns);
    this.cursor = new Int32Array(pattern.columns);
  }

  enter(column: number): void {
    if (this.place[column] !== UNSEEN) return;
    this.place[column] = this.low[column] = this.open.push(column) - 1;
    this.path.push(column);
  }

  /** Goes one column deeper, or one back. */
  step(): void {
    const { pattern, place, low, height, path } = this;
    const column = path[path.length - 1];
    const row = this.rowOfColumn[column];
    let next = pattern.next(row, this.cursor[column]);
    for (; next >= 0 && place[next] !== UNSEEN; next = pattern.next(row, next + 1)) {
      if (place[next] !== CLOSED) low[column] = Math.min(low[column], low[next]);
      else if (height[next] >= height[column]) height[column] = height[next] + 1;
    }
    this.cursor[column] = next;
    if (next >= 0) this.enter(next);
    else this.leave(column);
  }

  private leave(column: number): void {
    this.path.pop();
    if (this.low[column] < this.place[column]) return;
    const block = this.open.splice(this.place[column]);
    const highest = block.reduce((most, member) => Math.max(most, this.height[member]), 0);
    for (const member of block) {
      this.height[member] = highest;
      this.place[member] = CLOSED;
    }
  }
}

/** By column. A pair that leads into another block leads deeper, and what leads to a free column has a depth of 0. */
export function* blockDepths(pattern: Pattern, rowOfColumn: Int32Array): Task<Float64Array> {
  const search = new BlockSearch(pattern, rowOfColumn);
  const pace = new Pace();
  for (let column = 0; column < pattern.columns; column++) {
    for (search.enter(column); search.path.length > 0; search.step()) if (pace.due(pattern.columns)) yield;
  }
  const highest = search.height.reduce((most, height) => (height < Infinity ? Math.max(most, height) : most), 0);
  return search.height.map((height) => Math.max(0, highest + 1 - height));
}
