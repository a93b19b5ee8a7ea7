// The names by which a column of a table, a map of an LGF section or an attribute of a JSON record may hold a field.
import { describeValue } from "@millrace/core/internal";
import type { Field, Settings } from "../options.js";

export type ColumnField = Field | "flow" | "arc" | "shortageCost" | "scenario";
/** Positions in a header. */
export type Columns = Partial<Record<ColumnField, number>>;

export interface Header {
  readonly names: readonly string[];
  readonly line: number;
  /** What the format calls a column. */
  readonly noun: string;
  /** In a format that is not a table. A synonym that is used there gets a warning. */
  readonly vocabulary?: Vocabulary | undefined;
}

/** How a format names its fields. */
export interface Vocabulary {
  /** The format's own keys, which come before any other name. */
  readonly keys?: Partial<Record<ColumnField, string>>;
  /** Its arcs have no lower bounds, so a "min" is more likely minutes, unless a "max" is their capacity. */
  readonly lacksLowerBounds?: boolean;
}

export const ARC_ENDS: readonly ColumnField[] = ["from", "to"];
export const ARC_VALUES: readonly ColumnField[] = ["capacity", "lower", "cost"];
export const NODE_VALUES: readonly ColumnField[] = ["supply", "demand"];
export const NUMBER_FIELDS: readonly ColumnField[] = [...ARC_VALUES, ...NODE_VALUES, "flow", "shortageCost"];

/** Headers as `simplify` leaves them. A field's own name beats the others. */
const SYNONYMS: Readonly<Record<ColumnField, RegExp>> = {
  from: /^(?:from|source|origin|tail|src|start(?=node))(?:node|site|location|city)?(?:n?id|name)?$/,
  to: /^(?:to|target|destination|head|dest|dst|sink|end(?=node))(?:node|site|location|city)?(?:n?id|name)?$/,
  capacity: /^(?:capacity|capacities|cap|upper|upperbound|ub|max|maximum|maxcapacity|maxflow|up?cap)$/,
  lower: /^(?:lower|low|lowerbound|lb|min|minimum|mincapacity|minflow|lo?cap)$/,
  cost: /^(?:costs?|weight|unitcosts?|cost(?:per)?unit)$/,
  node: /^(?:node|id|name|nodeid|nodename|label|site|location|vertex)$/,
  supply: /^(?:supply|supplies|sup|netsupply)$/,
  demand: /^(?:demands?|netdemand)$/,
  flow: /^(?:flow|amount|quantity)$/,
  arc: /^arc$/,
  scenario: /^(?:(?:scenario|case|whatif)(?:s|id|name)?|name)$/,
  shortageCost: /^(?:(?:shortage|shortfall|stockout|unmet|penalty)(?:costs?|penalty)(?:perunit)?|penalty)$/,
};

/** These are often times, so they count only as a pair, and where nothing else names the ends. */
const START_AND_END: Partial<Record<ColumnField, string>> = { from: "start", to: "end" };

/** Drops case, punctuation and a unit in brackets: "Unit cost (€/t)" is "unitcost". */
export function simplify(name: string): string {
  return name
    .slice(0, 200)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\S)\s*[([][^()[\]]*[)\]]$/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function positionsOf(names: readonly string[], matches: (name: string) => boolean): number[] {
  return [...names.keys()].filter((position) => matches(names[position]));
}

export function columnsCalled(names: readonly string[], wanted: string): number[] {
  const exact = positionsOf(names, (name) => name.normalize() === wanted.normalize());
  if (exact.length > 0) return exact;
  const simple = simplify(wanted);
  const similar = positionsOf(names, (name) => simple !== "" && simplify(name) === simple);
  if (similar.length > 0) return similar;
  return isColumnNumber(wanted) && Number(wanted) <= names.length ? [Number(wanted) - 1] : [];
}

export function isColumnNumber(wanted: string | undefined): boolean {
  return wanted !== undefined && /^[1-9]\d*$/.test(wanted);
}

export function isSynonym(name: string, field: ColumnField): boolean {
  return SYNONYMS[field].test(simplify(name));
}

function usualColumns(field: ColumnField, names: readonly string[]): number[] {
  const usual = positionsOf(names, (name) => isSynonym(name, field));
  if (usual.length > 0 || !ARC_ENDS.includes(field)) return usual;
  const simple = names.map(simplify);
  const isOnlyPair = ARC_ENDS.every(
    (end) => simple.includes(START_AND_END[end] as string) && !simple.some((name) => SYNONYMS[end].test(name)),
  );
  return isOnlyPair ? positionsOf(simple, (name) => name === START_AND_END[field]) : [];
}

/** The columns with the best claim to a field, leaving out those that the caller gave to another. */
export function candidatesFor(
  field: ColumnField,
  names: readonly string[],
  { columns }: Settings,
  { keys, lacksLowerBounds }: Vocabulary = {},
): number[] {
  const wanted = columns[field];
  if (wanted !== undefined) return columnsCalled(names, wanted);
  const key = keys?.[field];
  const keyed = key === undefined ? [] : columnsCalled(names, key);
  const usual = usualColumns(field, names);
  if (usual.length + keyed.length === 0) return usual;
  const isOfNodes = (other: string): boolean => ["node", "supply", "demand"].includes(other);
  const rivals = Object.entries(columns).filter(([other]) => isOfNodes(other) === isOfNodes(field));
  const taken = rivals.flatMap(([, name]) => columnsCalled(names, name as string));
  if (keyed.length === 1 && !taken.includes(keyed[0])) return keyed;
  const isStrayMinimum = (name: string): boolean =>
    isMinimum(name) && !names.some((other) => simplify(other) === simplify(name).replace("min", "max"));
  const free = usual.filter((at) => !taken.includes(at) && !(lacksLowerBounds && isStrayMinimum(names[at])));
  const own = free.filter((position) => simplify(names[position]) === field.toLowerCase());
  return own.length > 0 ? own : free;
}

function isMinimum(name: string): boolean {
  return /^min(?:imum)?$/.test(simplify(name));
}

const MOST_NAMES_TO_LIST = 12;

export function listNames(names: readonly string[]): string {
  const more = names.length - MOST_NAMES_TO_LIST;
  return names.slice(0, MOST_NAMES_TO_LIST).map(describeValue).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
