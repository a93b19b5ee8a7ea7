import type { Network } from "@millrace/core";
import { edgeListOf, isEdgeList } from "./attributes/edge-list.js";
import { readAttributedGraph } from "./attributes/read.js";
import { applyNodeTables, isGrid, type NodeTableInput } from "./csv/node-table.js";
import { readArcTable } from "./csv/read.js";
import type { Grid } from "./csv/rows.js";
import type { Table } from "./csv/table.js";
import { readDimacsDraft } from "./dimacs/read.js";
import { readGraphml } from "./graphml/read.js";
import { detectFormat } from "./input/detect-format.js";
import { progressOf, type Source, textOf, withSource } from "./input/source.js";
import { readJson } from "./json/read.js";
import { readLgf } from "./lgf/read.js";
import type { Draft } from "./model/draft.js";
import { finish } from "./model/finish.js";
import { reportColumns } from "./model/pick-columns.js";
import {
  type Input,
  NETWORK_OPTIONS,
  type ReadOptions,
  refuseColumns,
  type Settings,
  settle,
  TEXT_OPTIONS,
} from "./options.js";
import { readTntp } from "./tntp/read.js";

export const READ_OPTIONS: readonly string[] = [
  "format",
  "nodeTable",
  "nodeTables",
  "columns",
  "onColumns",
  ...NETWORK_OPTIONS,
  ...TEXT_OPTIONS,
];

function readDraft(source: Source, settings: Settings): { draft: Draft; table?: Table } {
  switch (settings.format ?? detectFormat(source.head)) {
    case "dimacs":
      refuseColumns(settings, "a DIMACS file has no columns");
      return { draft: readDimacsDraft(source, settings) };
    case "json":
      return { draft: readJson(source, settings) };
    case "lgf":
      return { draft: readLgf(source, settings) };
    case "graphml":
      return { draft: readGraphml(source, settings) };
    case "tntp":
      return { draft: readTntp(source, settings) };
    case "csv": {
      const [text, report] = [textOf(source, settings), progressOf(source, settings)];
      if (settings.delimiter !== undefined || !isEdgeList(text)) return readArcTable(text, settings, report);
      return { draft: readAttributedGraph(edgeListOf(text), settings, report) };
    }
  }
}

/** `readNetwork` for tables that may be sheets of a workbook. `amend` may change the draft before it is finished. */
export function assembleNetwork(
  arcs: Input | Grid,
  nodeTables: readonly NodeTableInput[],
  outer: Settings,
  amend?: (draft: Draft) => void,
): Network {
  const settings = { ...outer, hasNodeTable: nodeTables.length > 0 };
  const { draft, table } = isGrid(arcs)
    ? readArcTable(arcs, settings)
    : withSource(arcs, settings, (source) => readDraft(source, settings));
  applyNodeTables(nodeTables, draft, settings, table);
  amend?.(draft);
  const network = finish(draft, settings);
  reportColumns(settings);
  return network;
}

/**
 * Reads a problem from DIMACS, a table, JSON, LGF, GraphML or TNTP, telling which from the content. Arcs keep the
 * order of the file. A fault in the input throws a `MillraceError` with its `line`; if that is a line of a node table,
 * the error's `field` is `"nodeTable"`.
 */
export function readNetwork(input: Input, options: ReadOptions = {}): Network {
  const settings = settle(options, READ_OPTIONS);
  const { nodeTable, nodeTables = [] } = settings;
  return assembleNetwork(
    input,
    nodeTable === undefined ? nodeTables : [{ content: nodeTable }, ...nodeTables],
    settings,
  );
}
