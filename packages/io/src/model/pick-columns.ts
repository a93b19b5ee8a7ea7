// Chooses one column for each field, and tells the caller what is missing, guessed or left over.
import { describeValue, nearestWord } from "@millrace/core/internal";
import { failAt, option } from "../faults.js";
import type { Settings } from "../options.js";
import {
  ARC_ENDS,
  ARC_VALUES,
  type ColumnField,
  type Columns,
  candidatesFor,
  type Header,
  isColumnNumber,
  isSynonym,
  listNames,
  NODE_VALUES,
  simplify,
} from "./columns.js";

function columnOption(field: ColumnField): string {
  return option("columns", `--column ${field}=NAME`);
}

function describeHeader({ names, noun }: Header): string {
  return names.length === 0 ? "there are none" : `the ${noun}s are ${listNames(names)}`;
}

function adviceFor(field: ColumnField, { names, noun }: Header, taken: Columns): string {
  if (names.length === 1 && noun === "column" && ARC_ENDS.includes(field)) {
    return `. A table of arcs has two columns or more; if this is one, say what parts them with ${option("delimiter")}`;
  }
  const hasSpare = names.length > Object.keys(taken).length;
  return field !== "flow" && hasSpare ? `. Name it with ${columnOption(field)}` : "";
}

export function rejectMissingColumn(field: ColumnField, header: Header, taken: Columns = {}): never {
  const advice = adviceFor(field, header, taken);
  failAt(header.line, "MISSING_VALUE", `no ${header.noun} holds "${field}"; ${describeHeader(header)}${advice}`);
}

function pickColumn(field: ColumnField, header: Header, settings: Settings): number | undefined {
  const { names, line, noun } = header;
  const found = candidatesFor(field, names, settings, header.vocabulary);
  if (found.length > 1) {
    const rivals = listNames(found.map((position) => names[position]));
    const advice = `choose one, by name or number, with ${columnOption(field)}`;
    failAt(line, "AMBIGUOUS_INPUT", `the ${noun}s ${rivals} could each hold "${field}"; ${advice}`);
  }
  const wanted = settings.columns[field];
  if (found.length === 1 || wanted === undefined) return found[0];
  const nearest = nearestWord(wanted, names);
  const advice = nearest === undefined ? describeHeader(header) : `did you mean ${describeValue(nearest)}?`;
  return failAt(line, "UNKNOWN_FIELD", `there is no ${noun} ${describeValue(wanted)} for "${field}"; ${advice}`);
}

function isSet(field: ColumnField, { set }: Settings): boolean {
  return set[field === "demand" ? "supply" : field] !== undefined;
}

/** Whether the options leave a field to be looked for. */
function isWanted(field: ColumnField, settings: Settings): boolean {
  if (isSet(field, settings)) return false;
  const { columns } = settings;
  const isEitherNamed = (columns.supply ?? columns.demand) !== undefined;
  return !NODE_VALUES.includes(field) || !isEitherNamed || columns[field] !== undefined;
}

export interface ColumnNeeds {
  /** Columns that are settled already. */
  readonly known?: Columns;
  readonly required?: readonly ColumnField[];
  readonly optional: readonly ColumnField[];
  /** Names that the format itself uses, and that are not worth a warning. */
  readonly reserved?: readonly string[];
}

/** A misspelt header would otherwise leave every arc unlimited, or free, with little to show for it. */
function misspellingAmong(unused: readonly string[], absent: readonly ColumnField[]): string {
  if (unused.every(isColumnNumber) && absent.length > 0) {
    return `; say what it holds with ${option("columns", `--column ${absent[0]}=${unused[0]}`)}`;
  }
  for (const name of unused) {
    const field =
      absent.find((each) => isSynonym(name, each)) ?? (nearestWord(simplify(name), absent) as ColumnField | undefined);
    if (field !== undefined) return `; if ${describeValue(name)} holds "${field}", name it with ${columnOption(field)}`;
  }
  return "";
}

/** Where a format has its own keys, to read another name as a field is a guess, and so is to pass over the field's. */
function warnOfGuess(
  field: ColumnField,
  name: string,
  { names, line, noun, vocabulary }: Header,
  settings: Settings,
): void {
  if (vocabulary === undefined || settings.columns[field] !== undefined || !isValue(field)) return;
  const simple = simplify(name);
  const reading = `the ${noun} ${describeValue(name)} is read as "${field}"`;
  const rival = names.find((other) => other !== name && simplify(other) === field);
  if (rival !== undefined) {
    const advice = `for ${describeValue(rival)}, use ${option("columns", `--column ${field}=${rival}`)}`;
    settings.warn(`${reading}, as is the format's rule; ${advice}`, line);
  } else if (![field, "weight", simplify(vocabulary.keys?.[field] ?? field)].includes(simple)) {
    const remedy = option("set", `--set ${field === "demand" ? "supply" : field}=VALUE`);
    settings.warn(`${reading}; if it is something else, override it with ${remedy}`, line);
  }
}

function isValue(field: ColumnField): boolean {
  return ARC_VALUES.includes(field) || NODE_VALUES.includes(field);
}

/** Tells the caller, in one line, which column was read as what. */
export function reportColumns({ columnsRead, onColumns }: Settings): void {
  const shown = (name: string): string => (isColumnNumber(name) ? `column ${name}` : describeValue(name));
  const readings = new Set(columnsRead.map(({ field, name }) => `${shown(name)} as ${field}`));
  if (readings.size > 0) onColumns?.({ message: `Read ${[...readings].join(", ")}.`, columns: columnsRead });
}

/** Finds the columns of the fields, and warns of those that are left over. */
export function pickColumns(header: Header, needs: ColumnNeeds, settings: Settings): Columns {
  const { required = [], optional, reserved = [] } = needs;
  const columns: Columns = { ...needs.known };
  for (const field of [...required, ...optional]) {
    const position = isWanted(field, settings) ? pickColumn(field, header, settings) : undefined;
    if (position !== undefined) columns[field] = position;
    else if (required.includes(field)) rejectMissingColumn(field, header, columns);
  }
  if (columns.from !== undefined && columns.from === columns.to) {
    failAt(header.line, "INVALID_OPTION", `"from" and "to" cannot be the same ${header.noun}`);
  }
  for (const [field, position] of Object.entries(columns) as [ColumnField, number][]) {
    const name = header.names[position] || String(position + 1);
    settings.columnsRead.push({ field, name });
    warnOfGuess(field, name, header, settings);
  }
  // The caller knows that a value to set replaces its column.
  const replaced = optional.filter((field) => isSet(field, settings));
  const used = [
    ...Object.values(columns),
    ...replaced.flatMap((field) => candidatesFor(field, header.names, settings, header.vocabulary)),
  ];
  const unused = header.names.filter((name, position) => name && !used.includes(position) && !reserved.includes(name));
  if (unused.length > 0) {
    const subject =
      unused.length === 1 ? `${header.noun} ${listNames(unused)} was` : `${header.noun}s ${listNames(unused)} were`;
    const absent = optional.filter((field) => columns[field] === undefined && isWanted(field, settings));
    settings.warn(`the ${subject} not used${misspellingAmong(unused, absent)}`, header.line);
  }
  return columns;
}
