import { describeValue, didYouMean, nearestWord } from "@millrace/core/internal";
import { failAt } from "../faults.js";
import { HEAP_COST, LIMITS, type MemoryBudget } from "../limits.js";

/** The nodes of a network that is being read. */
export interface NodeList {
  readonly count: number;
  /** The id of a name, or −1. */
  find(name: string): number;
  /** The id of a name, which becomes a node if it can and is not one yet. */
  add(name: string, line: number): number;
  names(): string[];
}

/** Composed and decomposed accents look the same, so they name the same node. */
export function canonicalName(name: string): string {
  return /[^ -~]/.test(name) ? name.normalize("NFC") : name;
}

export function checkNodeCount(count: number, line: number): void {
  if (count > LIMITS.nodes) failAt(line, "LIMIT_EXCEEDED", `the network is past the limit of ${LIMITS.nodes} nodes`);
}

export class NamedNodes implements NodeList {
  readonly #ids: Map<string, number> = new Map();
  readonly #memory: MemoryBudget | undefined;

  constructor(memory?: MemoryBudget) {
    this.#memory = memory;
  }

  get count(): number {
    return this.#ids.size;
  }

  find(name: string): number {
    return this.#ids.get(name) ?? this.#ids.get(canonicalName(name)) ?? -1;
  }

  add(name: string, line: number): number {
    const known = this.find(name);
    if (known >= 0) return known;
    const id = this.#ids.size;
    checkNodeCount(id + 1, line);
    this.#memory?.take(HEAP_COST.node, line);
    this.#ids.set(canonicalName(name), id);
    return id;
  }

  names(): string[] {
    return [...this.#ids.keys()];
  }
}

/** DIMACS and TNTP nodes, whose names are the numbers from 1. */
export class NumberedNodes implements NodeList {
  readonly count: number;

  constructor(count: number) {
    this.count = count;
  }

  find(name: string): number {
    return /^[1-9]\d*$/.test(name) && Number(name) <= this.count ? Number(name) - 1 : -1;
  }

  add(name: string, line: number): number {
    return existingNode(this, name, "node", line);
  }

  names(): string[] {
    return Array.from({ length: this.count }, (_, node) => String(node + 1));
  }
}

const MOST_NAMES_TO_SEARCH = 10_000;

/** The end of a message that suggests the node that may have been meant. */
export function suggestNode(nodes: NodeList, name: string): string {
  return didYouMean(nodes.count <= MOST_NAMES_TO_SEARCH ? nearestWord(name, nodes.names()) : undefined);
}

export function describeUnknown(nodes: NodeList, name: string, role: string): string {
  const fault = `${role} ${describeValue(name)} is not a node of the network`;
  if (nodes instanceof NumberedNodes) return `${fault}, whose nodes are 1 to ${nodes.count}`;
  return fault + suggestNode(nodes, name);
}

export function existingNode(nodes: NodeList, name: string, role: string, line: number): number {
  const node = nodes.find(name);
  return node >= 0 ? node : failAt(line, "UNKNOWN_NODE", describeUnknown(nodes, name, role));
}

/** Adds a node that a list of nodes declares, and so must be new. */
export function declareNode(nodes: NodeList, name: string, line: number): number {
  if (nodes.find(name) >= 0) failAt(line, "INVALID_VALUE", `node ${describeValue(name)} is listed twice`);
  return nodes.add(name, line);
}
