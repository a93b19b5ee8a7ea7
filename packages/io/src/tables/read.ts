import { MillraceError, type Network } from "@millrace/core";
import { assertFields, describeValue } from "@millrace/core/internal";
import type { Table } from "../csv/table.js";
import { failAt } from "../faults.js";
import { ARC_ENDS, ARC_VALUES } from "../model/columns.js";
import { NamedNodes } from "../model/node-list.js";
import { checkType, type ReadOptions, type Settings, settle, TEXT_OPTIONS } from "../options.js";
import { assembleNetwork, READ_OPTIONS } from "../read-network.js";
import { closeZonesOfModel, readArcPage, readNetworkPage, type WithTwins, type WithZones } from "./arc-table.js";
import { readMatrix } from "./matrix.js";
import { modelOfMatrix } from "./matrix-model.js";
import { nodeColumnsIn, OPTION_KEYS } from "./node-headers.js";
import { NodeRecords } from "./node-tables.js";
import { at, checkFiles, choosePages, type Page, pagesOf } from "./pages.js";
import type { MatrixShape } from "./shapes.js";
import { cellsOf, KEPT_COST, refuseErrorNames, warningOnlyOfNumbers } from "./sources.js";
import type { TableFile, TableKind, TableModel, TableSource, Tables, TablesOptions } from "./types.js";

const TABLES_OPTIONS = ["format", "columns", "set", "undirected", "memoryBytes", "onProgress", ...TEXT_OPTIONS];
const ARC_FIELDS: readonly string[] = [...ARC_ENDS, ...ARC_VALUES];

interface Main extends TableModel, WithTwins, WithZones {
  readonly kind: Tables["kind"];
  readonly source?: TableSource;
  readonly table?: Table;
}

function settleTables(options: TablesOptions): Settings {
  assertFields(options, TABLES_OPTIONS, "the options");
  const { columns = {}, set = {} } = options;
  assertFields(columns, [...ARC_FIELDS, ...Object.values(OPTION_KEYS)], "the columns");
  assertFields(set, ARC_VALUES, "the values to set");
  const { nodeCapacity, nodeCost, shortageCost, ...usual } = columns;
  const settings = settle({ ...options, columns: usual }, TABLES_OPTIONS);
  for (const [field, name] of Object.entries({ nodeCapacity, nodeCost, shortageCost })) {
    checkType(name, "string", `the column for ${field}`);
    if (name !== undefined) settings.columns[field] = name;
  }
  return settings;
}

function withColumns(settings: Settings, isKept: (field: string) => boolean): Settings {
  return {
    ...settings,
    columns: Object.fromEntries(Object.entries(settings.columns).filter(([field]) => isKept(field))),
  };
}

function readMatrixPage(page: Page, shape: MatrixShape, hasAmounts: boolean, settings: Settings): Main {
  const { header, labels, grid } = shape;
  const { undirected, set, columns } = settings;
  if (undirected || Object.keys(set).length > 0 || ARC_FIELDS.some((field) => field in columns)) {
    failAt(
      header.line,
      "INVALID_OPTION",
      "this is a cost matrix, so it has no arcs' columns to name, set or make undirected",
    );
  }
  const matrix = readMatrix(shape, settings);
  settings.memory.take(KEPT_COST.record * matrix.costs.length, header.line);
  const { kind, nodes, arcs, records, description } = modelOfMatrix(matrix, shape, hasAmounts, settings);
  const { margin } = matrix.columns;
  const source: TableSource = {
    ...{ holds: "matrix", file: page.file, sheet: page.sheet?.name, place: page.place, description, records },
    columns: margin === undefined ? {} : { [margin.holds]: margin.name },
    positions: margin === undefined ? { from: labels } : { from: labels, [margin.holds]: margin.position },
    header: header.cells,
    rows: matrix.body.map((row) => cellsOf(page, row)),
    delimiter: grid.delimiter,
    decimal: matrix.decimal,
  };
  return { kind, nodes, arcs, source };
}

function readMain(page: Page, nodePages: readonly Page[], settings: Settings): Main {
  const { shape } = page;
  const hasAmounts = nodePages.some(({ shape }) => shape?.holds === "nodes" && shape.hasAmounts !== false);
  if (shape?.holds === "matrix") return readMatrixPage(page, shape, hasAmounts, settings);
  const ofArcs = withColumns(settings, (field) => ARC_FIELDS.includes(field));
  if (page.isNetwork) return { kind: "arcs", ...readNetworkPage(page, hasAmounts, hasAmounts ? ofArcs : settings) };
  return { kind: "arcs", nodes: [], ...warningOnlyOfNumbers(ofArcs, (inner) => readArcPage(page, inner)) };
}

/** Of several node tables, one is enough to have a column that the caller names. */
function checkNamedColumns(main: Page, sources: readonly TableSource[], settings: Settings): void {
  for (const [field, key] of Object.entries(OPTION_KEYS)) {
    const name = settings.columns[key];
    if (name === undefined || (field === key && (main.isNetwork || main.shape?.holds === "matrix"))) continue;
    const isIn = ({ holds, header }: TableSource): boolean =>
      holds === "nodes" && (/^\d+$/.test(name) || Object.values(nodeColumnsIn(header, settings)).includes(name));
    if (sources.some(isIn)) continue;
    throw new MillraceError("UNKNOWN_FIELD", `no node table has a column ${describeValue(name)} for "${key}"`, {
      field: key,
    });
  }
}

/**
 * Reads a table of arcs or a cost matrix, and any node tables, into the records that `planFlows` takes. Each file or
 * sheet is known by its header. A fault throws a `MillraceError` that starts with the file's name and the line.
 */
export function readTables(files: readonly TableFile[], options: TablesOptions = {}): Tables {
  checkFiles(files);
  const settings = settleTables(options);
  const pages = choosePages(
    files.flatMap((file, i) => pagesOf(file, i, settings)),
    settings,
  );
  const {
    kind,
    nodes,
    arcs,
    twins,
    zones = [],
    source,
    table,
  } = at(pages.main, settings, (inner) => readMain(pages.main, pages.nodes, inner));
  const names = new NamedNodes();
  for (const { from, to } of arcs) for (const name of [from, to]) names.add(name, 1);
  at(pages.main, settings, () => refuseErrorNames(pages.main, (text) => names.find(text) >= 0));

  const records = new NodeRecords(nodes);
  const sources = source === undefined ? [] : [source];
  for (const page of pages.nodes) {
    const read = (inner: Settings): { source: TableSource } => records.read(page, names, inner, table);
    sources.push(at(page, settings, (inner) => warningOnlyOfNumbers(inner, read)).source);
  }
  checkNamedColumns(pages.main, sources, settings);
  const model = { nodes: records.nodes, arcs };
  closeZonesOfModel(model, zones);
  return { kind, model, ...(twins && { twins }), sources };
}

/** What a file's tables hold, going by their headers. It is empty where no header is known. */
export function tableKinds(file: TableFile, options: TablesOptions = {}): (TableKind | "network")[] {
  const settings = settleTables({ ...options, onWarning: undefined });
  return pagesOf(file, 0, settings).flatMap(({ shape, isNetwork }) => (isNetwork ? "network" : (shape?.holds ?? [])));
}

/** `readNetwork` for files among which are workbooks. Their sheets of arcs and of nodes are found by their headers. */
export function readSheetNetwork(
  files: readonly TableFile[],
  options: Omit<ReadOptions, "nodeTable" | "nodeTables"> = {},
): Network {
  checkFiles(files);
  const settings = settle(
    options,
    READ_OPTIONS.filter((name) => !name.startsWith("nodeTable")),
  );
  const { main, nodes } = choosePages(
    files.flatMap((file, i) => pagesOf(file, i, settings)),
    settings,
  );
  const network = at(main, settings, (inner) => {
    if (main.shape?.holds === "matrix") {
      failAt(
        main.shape.header.line,
        "PARSE_ERROR",
        'this is a cost matrix; read it with readTables, or solve it with "millrace plan"',
      );
    }
    return assembleNetwork(
      main.content,
      nodes.map(({ place, content }) => ({ name: place || "node table", content })),
      inner,
    );
  });
  const names = new Set(network.names);
  for (const page of [main, ...nodes]) at(page, settings, () => refuseErrorNames(page, (text) => names.has(text)));
  return network;
}
