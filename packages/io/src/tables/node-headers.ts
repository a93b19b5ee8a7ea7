import { candidatesFor, columnsCalled, simplify } from "../model/columns.js";
import type { Settings } from "../options.js";

export type NodeField = "supply" | "demand" | "capacity" | "cost" | "shortageCost";

export const NODE_FIELDS: readonly NodeField[] = ["supply", "demand", "capacity", "cost", "shortageCost"];

/** For each field of a node, its key in the `columns` option, where `capacity` and `cost` are the arcs'. */
export const OPTION_KEYS: Readonly<Record<NodeField | "node", string>> = {
  node: "node",
  supply: "supply",
  demand: "demand",
  capacity: "nodeCapacity",
  cost: "nodeCost",
  shortageCost: "shortageCost",
};

/** Planners' words, which count where none of the usual headers is present. */
const PLANNERS_WORDS: Readonly<Partial<Record<string, RegExp>>> = {
  supply: /^(?:stock|instock|available|availability|inventory|onhand|(?:max|available)(?:supply|stock))$/,
  demand: /^(?:required|requirements?|needs?|needed|orders?|ordered)$/,
  capacity: /^(?:maxthroughput|throughputlimit|(?:throughput|handling|depot|node|site)capacity)$/,
  cost: /^(?:handling|production|throughput|processing|node)costs?(?:perunit)?$/,
};

export function plannersField(name: string): NodeField | undefined {
  return NODE_FIELDS.find((field) => PLANNERS_WORDS[field]?.test(simplify(name)));
}

/** The header of each field that a row of headers has. Where several could hold one, the first. */
export function nodeColumnsIn(
  names: readonly string[],
  settings: Settings,
): Partial<Record<NodeField | "node", string>> {
  const given = Object.entries(OPTION_KEYS).flatMap(([field, key]) => {
    const name = settings.columns[key];
    const isHere = name !== undefined && columnsCalled(names, name).length > 0;
    return isHere ? [[field, name]] : [];
  });
  const columns: Partial<Record<string, string>> = Object.fromEntries(given);
  const found = { ...columns };
  for (const field of ["node", ...NODE_FIELDS] as const) {
    const [usual] = candidatesFor(field, names, { ...settings, columns });
    const isFree = (name: string): boolean => !Object.values(columns).includes(name);
    found[field] ??= names[usual] ?? names.find((name) => isFree(name) && plannersField(name) === field);
  }
  return found;
}
