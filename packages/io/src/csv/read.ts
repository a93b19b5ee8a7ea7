import { failAt, option } from "../faults.js";
import { lineAt } from "../input/encoding.js";
import { LIMITS } from "../limits.js";
import { ARC_ENDS, ARC_VALUES, type ColumnField, type Columns, simplify } from "../model/columns.js";
import { type Draft, emptyDraft } from "../model/draft.js";
import { NameCount } from "../model/name-count.js";
import { addArc } from "../model/records.js";
import { refuseColumns, type Settings } from "../options.js";
import type { Grid, Row } from "./rows.js";
import { Table } from "./table.js";

/** A list of edges has no header, blanks between its cells, and the ends in front. */
function conventionalEnds(table: Table, { columns }: Settings): Columns | undefined {
  if (table.hasHeader || (columns.from !== undefined && columns.to !== undefined)) return undefined;
  const isInFront = Object.values(columns).some((position) => position === "1" || position === "2");
  if (!isInFront && /^[ \t]$/.test(table.delimiter ?? "")) return { from: 0, to: 1 };
  const advice = `give its columns' numbers with ${option("columns", "--column from=1 --column to=2")}`;
  return failAt(
    table.header.line,
    "MISSING_VALUE",
    `no column holds "from" and "to", since the table has no header; ${advice}`,
  );
}

/** Gephi's Type column says of each edge whether it is directed. */
function directionColumn(table: Table): number {
  const cells = table.firstRow()?.cells ?? [];
  return table.header.names.findIndex(
    (name, position) => simplify(name) === "type" && /^(?:directed|undirected|mutual)$/i.test(cells[position] ?? ""),
  );
}

/** Keeping sixteen million names takes a minute, so a table that is long enough to have more is counted first. */
function checkNodeLimit(table: Table, text: string): void {
  if (text.length < LIMITS.nodes || 2 * lineAt(text, text.length) <= LIMITS.nodes) return;
  const names = new NameCount();
  table.forEach((row) => {
    for (const end of ARC_ENDS) names.add(table.name(row, end), row.line);
  });
}

/** Many tables write -1 for "no bound", but here it is the number. */
function boundOrValue(table: Table, row: Row, field: ColumnField, { warn }: Settings): number | undefined {
  const value = table.number(row, field);
  if (value !== -1 || field === "cost") return value;
  const [bound, meaning] = field === "lower" ? ["lower bound", "no bound"] : ["capacity", "unlimited"];
  warn(
    `a ${bound} of -1 is read as that number; if it means ${meaning}, leave the cell empty`,
    row.line,
    `-1 ${field}`,
  );
  return value;
}

export function readArcTable(
  content: string | Grid,
  settings: Settings,
  report?: (arcs: number, share: number) => void,
): { draft: Draft; table: Table } {
  const fields = [...ARC_ENDS, ...ARC_VALUES];
  refuseColumns(settings, `that is in a node table, which needs ${option("nodeTable", "--nodes FILE")}`, fields);
  const table = new Table(content, fields, settings);
  const known = conventionalEnds(table, settings);
  const direction = directionColumn(table);
  const reserved = direction < 0 ? [] : [table.header.names[direction]];
  const columns = table.pickColumns({
    ...(known ? { known } : { required: ARC_ENDS }),
    optional: ARC_VALUES,
    reserved,
  });
  for (const name of reserved) settings.columnsRead.push({ field: "direction", name });
  if (typeof content === "string") checkNodeLimit(table, content);

  const draft = emptyDraft(settings);
  draft.hasCosts = columns.cost !== undefined;
  table.forEach((row) => {
    const { cells, line } = row;
    const from = draft.nodes.add(table.name(row, "from"), line);
    const to = draft.nodes.add(table.name(row, "to"), line);
    const isTwoWay = direction >= 0 && /^(?:undirected|mutual)$/i.test(cells[direction] ?? "");
    addArc(draft, { from, to, value: (field) => boundOrValue(table, row, field, settings), line, isTwoWay }, settings);
    report?.(draft.arcs.count, row.share);
  });
  if (draft.arcs.count === 0) table.warnOfNoRows();
  return { draft, table };
}
