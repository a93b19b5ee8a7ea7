import type { Field, Input, ReadOptions } from "../options.js";
import type { Cell, Sheet } from "./sheet.js";

export interface TableFile {
  /** The text or bytes of a table, or the sheets of a workbook. */
  readonly content: Input | readonly Sheet[];
  /** Starts the errors and warnings about it. */
  readonly name?: string | undefined;
  /** Reads it as nodes, whatever its header looks like. */
  readonly holds?: "nodes" | undefined;
}

export type TableKind = "arcs" | "nodes" | "matrix";

/** `capacity` and `cost` are those of the arcs. */
export type TableField = Field | "nodeCapacity" | "nodeCost" | "shortageCost";

export interface TablesOptions
  extends Pick<
    ReadOptions,
    "format" | "undirected" | "decimal" | "delimiter" | "encoding" | "memoryBytes" | "onWarning" | "onProgress"
  > {
  /** The column that holds a field: its name, or its number counted from 1. */
  readonly columns?: Readonly<Partial<Record<TableField, string | undefined>>> | undefined;
  /** One value for every arc, in place of what the table has. */
  readonly set?: Readonly<Partial<Record<"capacity" | "lower" | "cost", number | string | undefined>>> | undefined;
}

export interface TableArc {
  from: string;
  to: string;
  cost: number;
  capacity?: number;
  lower?: number;
}

export interface TableNode {
  id: string;
  supply?: number;
  demand?: number;
  capacity?: number;
  cost?: number;
  shortageCost?: number;
}

/** What `planFlows` takes. */
export interface TableModel {
  readonly nodes: TableNode[];
  readonly arcs: TableArc[];
}

/** One of the user's tables, as it was found. */
export interface TableSource {
  readonly holds: TableKind;
  /** The position of its file in the list. */
  readonly file: number;
  /** The sheet's name, in a workbook. */
  readonly sheet: string | undefined;
  /** The file's and the sheet's names, as messages give them. */
  readonly place: string;
  /** One sentence that says which column was read as what. */
  readonly description: string;
  /** For each field of the records, the header of its column. */
  readonly columns: Readonly<Record<string, string>>;
  /** For each field of the records, the position of its column. */
  readonly positions: Readonly<Record<string, number>>;
  readonly header: readonly string[];
  /** The rows below the header. A text file's cells are text. */
  readonly rows: readonly (readonly Cell[])[];
  /** The position in the model of the arc or node of each row, or in a matrix of each cell, row by row; else −1. */
  readonly records: readonly number[];
  /** Absent for a sheet. */
  readonly delimiter: string | undefined;
  /** Absent if no number showed it. */
  readonly decimal: "." | "," | undefined;
}

export interface Tables {
  readonly kind: "arcs" | "transport" | "assignment";
  readonly model: TableModel;
  /** By arc, the other half of its undirected edge, or −1. Absent when no arc has one. */
  readonly twins?: Int32Array | undefined;
  /** The arcs or the matrix, and then the node tables. A network that is not a table has no source. */
  readonly sources: readonly TableSource[];
}

/** The part of a result of `planFlows`, or of its `bestEffort`, that is written. */
export interface TablePlan {
  readonly arcs: readonly { readonly flow: number; readonly totalCost: number }[];
  readonly nodes: readonly {
    readonly id: string | number;
    readonly throughput: number;
    readonly supplied: number;
    readonly unused: number;
    readonly received: number;
    readonly unmet: number;
    readonly price?: number | null | undefined;
  }[];
}

export interface PlanSheetOptions {
  /** The model that was planned, if it was edited after reading: values changed, and records added at the end. */
  readonly model?: TableModel | undefined;
}

export interface PlanCsvOptions extends PlanSheetOptions {
  /** Default `"arcs"`. */
  readonly part?: "arcs" | "nodes" | undefined;
  /** By default, the one that the table came in. With `";"`, numbers have a decimal comma. */
  readonly delimiter?: "," | ";" | "\t" | undefined;
}
