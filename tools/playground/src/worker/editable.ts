// One network serves every kind of question, so that an edit made under one shows under the others.
import { type Network, StaticDigraph } from "@millrace/core";
import type { TableArc, TableModel, TableNode } from "@millrace/io/tables";
import { type Edit, EMPTY, type NewArc, type SiteField } from "../model.js";
import { difference } from "../numbers.js";

export type Editable = Pick<Network, "graph" | "names" | "capacity"> & {
  lower: Float64Array | undefined;
} & Record<"cost" | "supply" | SiteField, Float64Array>;

/** What a plan's record calls each field of a node. */
export const RECORD_KEYS: Readonly<Record<SiteField, Exclude<keyof TableNode, "id">>> = {
  stock: "supply",
  demand: "demand",
  nodeCapacity: "capacity",
  nodeCost: "cost",
  shortageCost: "shortageCost",
};
export const SITE_FIELDS: readonly SiteField[] = Object.keys(RECORD_KEYS) as SiteField[];

function sitesBy(make: (field: SiteField) => Float64Array): Record<SiteField, Float64Array> {
  return Object.fromEntries(SITE_FIELDS.map((field) => [field, make(field)])) as Record<SiteField, Float64Array>;
}

/** In decimal, so that 0.3 less 0.1 stays exact. */
function netSupply(stock: number, demand: number): number {
  return stock === 0 || demand === 0 ? stock - demand : Number(difference(String(stock), String(demand)));
}

export function fromNetwork({ graph, names, capacity, lower, ...given }: Network): Editable {
  const { cost = new Float64Array(graph.arcCount), supply = new Float64Array(graph.nodeCount) } = given;
  return {
    ...{ graph, names, capacity, lower, cost, supply },
    ...sitesBy((field) => new Float64Array(graph.nodeCount).fill(EMPTY[field])),
    stock: supply.map((value) => Math.max(0, value)),
    demand: supply.map((value) => Math.max(0, -value)),
  };
}

export function fromModel({ nodes, arcs }: TableModel): Editable {
  const names = [...new Set([...nodes.map((node) => node.id), ...arcs.flatMap((arc) => [arc.from, arc.to])])];
  const ids = new Map(names.map((name, node) => [name, node]));
  const ends = (end: "from" | "to"): number[] => arcs.map((arc) => ids.get(arc[end]) as number);
  const sites = sitesBy((field) =>
    Float64Array.from(names, (_, node) => nodes[node]?.[RECORD_KEYS[field]] ?? EMPTY[field]),
  );
  return {
    graph: StaticDigraph.fromArrays(names.length, ends("from"), ends("to")),
    names,
    capacity: Float64Array.from(arcs, (arc) => arc.capacity ?? Infinity),
    lower: arcs.some((arc) => arc.lower) ? Float64Array.from(arcs, (arc) => arc.lower ?? 0) : undefined,
    cost: Float64Array.from(arcs, (arc) => arc.cost),
    supply: sites.stock.map((stock, node) => netSupply(stock, sites.demand[node])),
    ...sites,
  };
}

/** Every node is listed, so that a plan's positions are the network's ids. */
export function toModel(network: Editable): TableModel {
  const { graph, names, capacity, lower, cost } = network;
  const nodes = names.map((id, node) => {
    const record: TableNode = { id };
    for (const field of SITE_FIELDS)
      if (network[field][node] !== EMPTY[field]) record[RECORD_KEYS[field]] = network[field][node];
    return record;
  });
  const arcs = Array.from(graph.arcs(), (arc) => {
    const record: TableArc = { from: names[graph.sources[arc]], to: names[graph.targets[arc]], cost: cost[arc] };
    if (capacity[arc] !== Infinity) record.capacity = capacity[arc];
    if (lower?.[arc]) record.lower = lower[arc];
    return record;
  });
  return { nodes, arcs };
}

/** Whether there is anything that only a plan takes into account. */
export function hasSiteTerms(network: Editable): boolean {
  const fields = ["nodeCapacity", "nodeCost", "shortageCost"] as const;
  return fields.some((field) => network[field].some((value) => value !== EMPTY[field]));
}

function withValue(values: Float64Array, id: number, value: number): Float64Array {
  const copy = new Float64Array(Math.max(values.length, id + 1));
  copy.set(values);
  copy[id] = value;
  return copy;
}

export function withEdit(network: Editable, { field, id, value }: Edit): Editable {
  const edited = { ...network, [field]: withValue(network[field], id, value) };
  if (field === "supply") {
    edited.stock = withValue(network.stock, id, Math.max(0, value));
    edited.demand = withValue(network.demand, id, Math.max(0, -value));
  } else if (field === "stock" || field === "demand") {
    edited.supply = withValue(network.supply, id, netSupply(edited.stock[id], edited.demand[id]));
  }
  return edited;
}

function withNode(network: Editable, name: string): Editable {
  if (network.names.includes(name)) return network;
  const id = network.names.length;
  const sites = sitesBy((field) => withValue(network[field], id, EMPTY[field]));
  return { ...network, ...sites, names: [...network.names, name], supply: withValue(network.supply, id, 0) };
}

/** The arc comes last, and an end with a new name becomes a new node. */
export function withArc(network: Editable, arc: NewArc): Editable {
  const ends = [arc.from, arc.to].map((name) => (network.names.includes(name) ? name : name.trim()));
  const grown = ends.reduce(withNode, network);
  const { graph, names, capacity, lower, cost } = grown;
  const [source, target] = ends.map((name) => names.indexOf(name));
  const twins = graph.twins && [...graph.twins, -1];
  return {
    ...grown,
    graph: StaticDigraph.fromArrays(names.length, [...graph.sources, source], [...graph.targets, target], twins),
    capacity: withValue(capacity, graph.arcCount, arc.capacity),
    lower: lower && withValue(lower, graph.arcCount, 0),
    cost: withValue(cost, graph.arcCount, arc.cost),
  };
}
