// Where a maximum flow starts and ends.
import { MillraceError } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import { failAt, type Warn } from "../faults.js";
import { type Settings, terminalNames } from "../options.js";
import type { Draft } from "./draft.js";
import { describeUnknown } from "./node-list.js";

type Role = "source" | "sink";
export type Terminals = Readonly<Record<Role, readonly number[]>>;

function nodesInRole(draft: Draft, settings: Settings, field: Role): number[] {
  if (settings[field] === undefined) return draft[field] === undefined ? [] : [draft[field].node];
  const nodes = terminalNames(settings, field).map((name) => {
    const node = draft.nodes.find(name);
    if (node >= 0) return node;
    throw new MillraceError("UNKNOWN_NODE", describeUnknown(draft.nodes, name, field), { field });
  });
  return [...new Set(nodes)];
}

export function findTerminals(draft: Draft, settings: Settings): Terminals {
  const [source, sink] = [nodesInRole(draft, settings, "source"), nodesInRole(draft, settings, "sink")];
  const sinks = new Set(sink);
  const shared = source.find((node) => sinks.has(node));
  if (shared === undefined) return { source, sink };
  const message = `the source and the sink are the same node, ${describeValue(draft.nodes.names()[shared])}`;
  const inFile = settings.sink === undefined ? draft.sink : settings.source === undefined ? draft.source : undefined;
  if (inFile !== undefined) failAt(inFile.line, "SOURCE_IS_SINK", message);
  throw new MillraceError("SOURCE_IS_SINK", message, { field: "sink" });
}

/** Flow may leave a zone only if it starts there, and enter one only if it ends there. Only zones have a surplus. */
export function isClosedByZone(surplusOfTail: number | undefined, surplusOfHead: number | undefined): boolean {
  return (surplusOfTail ?? 1) <= 0 || (surplusOfHead ?? -1) >= 0;
}

/** Gives capacity 0 to the arcs that would take flow through a zone. */
export function closeZones({ arcs, supplies, zoneCount = 0 }: Draft, { source, sink }: Terminals, warn: Warn): void {
  if (zoneCount === 0) return;
  const hasTerminals = source.length + sink.length > 0;
  if (!hasTerminals && supplies === undefined) {
    warn(`nodes 1 to ${zoneCount} are zones, but without terminals or supplies they are left open to through traffic`);
    return;
  }
  const [sources, sinks] = [new Set(source), new Set(sink)];
  const surplusOf = (node: number): number | undefined => {
    if (node >= zoneCount) return undefined;
    return hasTerminals ? Number(sources.has(node)) - Number(sinks.has(node)) : (supplies?.get(node) ?? 0);
  };
  for (let arc = 0; arc < arcs.count; arc++) {
    if (isClosedByZone(surplusOf(arcs.sources[arc]), surplusOf(arcs.targets[arc]))) arcs.capacity[arc] = 0;
  }
}

export interface JoinedTerminals extends Partial<Record<Role, number>> {
  /** Of the nodes that follow the draft's. */
  readonly addedNames: string[];
}

/** Several sources, or sinks, become one: a new node with a free, unlimited arc for each. */
export function joinTerminals({ nodes, arcs }: Draft, terminals: Terminals): JoinedTerminals {
  const joined: JoinedTerminals = { addedNames: [] };
  for (const role of ["source", "sink"] as const) {
    const members = terminals[role];
    if (members.length === 1) joined[role] = members[0];
    if (members.length <= 1) continue;
    const hub = nodes.count + joined.addedNames.length;
    let name = `(${role}s)`;
    while (nodes.find(name) >= 0) name = `(${name})`;
    joined.addedNames.push(name);
    joined[role] = hub;
    arcs.resize(arcs.count + members.length);
    for (const node of members) {
      const [from, to] = role === "source" ? [hub, node] : [node, hub];
      arcs.add(from, to, 0, Infinity, 0, 0);
    }
  }
  return joined;
}
