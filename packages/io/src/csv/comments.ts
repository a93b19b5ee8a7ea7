// A row that starts with "#" is a remark, a row that was commented out, or a row whose first cell is like "#12".
import { describeValue } from "@millrace/core/internal";
import type { Warn } from "../faults.js";
import type { Columns } from "../model/columns.js";
import type { Grid, Row } from "./rows.js";

/** Whether the mark is followed at once by a word, as in a name. */
export function mayBeName({ cells }: Row): boolean {
  return /^[#%][^\s#%]/.test(cells[0]);
}

export class Comments {
  readonly #body: Grid;
  readonly #width: number;
  readonly #warn: Warn;
  #areMarkedNames: boolean | undefined;

  /** `body` is the table below its header. */
  constructor(body: Grid, width: number, warn: Warn) {
    this.#body = body;
    this.#width = width;
    this.#warn = warn;
  }

  /** Whether a row that starts with a mark is a comment. */
  has(row: Row, columns: Columns): boolean {
    const { cells, line } = row;
    if (cells.length === 1 && this.#width > 1) return true;
    if (mayBeName(row)) this.#areMarkedNames ??= this.#findMarkedNames(columns);
    const isName = mayBeName(row) && this.#areMarkedNames;
    const first = describeValue(cells[0]);
    if (isName)
      this.#warn(
        `${first} is read as data; to make its row a comment, put a space after the mark`,
        line,
        "marked name",
      );
    else if (cells.some((cell) => cell.includes("\n"))) {
      const fault = "a quote in this comment is closed on a later line, so the lines up to there are skipped too";
      this.#warn(`${fault}; if they are data, remove the quote`, line, "quote in comment");
    } else if (cells.length === this.#width && cells[0].length > 1) {
      this.#warn(`the row is skipped as a comment; if ${first} is a name, put it in quotes`, line, "comment");
    }
    return !isName;
  }

  /** "#a" is a commented "a" if other rows have a node "a" and none has "#a". */
  #findMarkedNames({ from, to, node }: Columns): boolean {
    const marked = new Set<string>();
    this.#body.forEachRow((row) => {
      const fits = this.#body.delimiter !== " " || row.cells.length === this.#width;
      if (row.isComment && mayBeName(row) && fits) marked.add(row.cells[0]);
      return false;
    });
    const positions = [from, to, node].filter((position) => position !== undefined);
    let [isMarkedUsed, isBareUsed] = [false, false];
    this.#body.forEachRow(({ cells, isComment }) => {
      for (const position of positions) {
        const name = cells[position] ?? "";
        isMarkedUsed ||= (position > 0 || !isComment) && marked.has(name);
        isBareUsed ||= positions.includes(0) && !isComment && marked.has(`#${name}`);
      }
      return isMarkedUsed;
    });
    return isMarkedUsed || (marked.size > 0 && !isBareUsed);
  }
}
