// The arcs and nodes that the rows of a table of scenarios name.
import { type Network, StaticDigraph } from "@millrace/core";
import { describeValue, flattenGraph } from "@millrace/core/internal";
import { failAt } from "../faults.js";
import { ArcsByEnds } from "../model/arcs-by-ends.js";
import { existingNode, NamedNodes } from "../model/node-list.js";
import type { Tables } from "./types.js";

type Named = Pick<Network, "graph" | "names">;

const MOST_LISTED = 5;

function namedGraphOf({ model: { nodes, arcs }, twins }: Tables): Named {
  const ids = new Map<string, number>();
  const idOf = (name: string): number => ids.get(name) ?? ids.set(name, ids.size).size - 1;
  for (const { id } of nodes) idOf(id);
  const [sources, targets] = [arcs.map(({ from }) => idOf(from)), arcs.map(({ to }) => idOf(to))];
  return { graph: StaticDigraph.fromArrays(ids.size, sources, targets, twins), names: [...ids.keys()] };
}

export class Targets {
  readonly graph: StaticDigraph;
  readonly names: readonly string[];
  readonly #nodes: NamedNodes = new NamedNodes();
  /** By position in `#nodes`, which takes two spellings of one accent for one name. */
  readonly #ids: number[] = [];
  readonly #arcs: ArcsByEnds;
  /** Its arcs run from the longer side, which may be the columns, so a pair may be named in either order. */
  readonly #isAssignment: boolean;

  constructor(base: Network | Tables) {
    const { graph, names } = "model" in base ? namedGraphOf(base) : base;
    this.#isAssignment = "model" in base && base.kind === "assignment";
    this.graph = graph;
    this.names = names;
    for (const [node, name] of names.entries()) this.#ids[this.#nodes.add(name, 1)] ??= node;
    this.#arcs = new ArcsByEnds(flattenGraph(graph));
  }

  node(name: string, line: number): number {
    return this.#ids[existingNode(this.#nodes, name, "node", line)];
  }

  /** By its ends, by its position, or by both, which must then agree. An empty text is not given. */
  arc(from: string, to: string, position: string, line: number): number {
    if ((from === "") !== (to === "")) failAt(line, "MISSING_VALUE", `the "${from ? "to" : "from"}" cell is empty`);
    const { arcCount } = this.graph;
    const given = /^\d+$/.test(position) && Number(position) < arcCount ? Number(position) : undefined;
    if (position !== "" && given === undefined) {
      const wanted = `a position from 0 to ${arcCount - 1}`;
      failAt(line, "UNKNOWN_ARC", `the arc must be ${wanted}, but is ${describeValue(position)}`);
    }
    if (from === "") return given as number;

    const [tail, head] = [this.node(from, line), this.node(to, line)];
    const [ahead, back] = [this.#arcs.between(tail, head), this.#arcs.between(head, tail)];
    const found = this.#isAssignment && ahead.length === 0 ? back : ahead;
    const way = `from ${describeValue(from)} to ${describeValue(to)}`;
    if (found.length === 0) {
      const advice = back.length > 0 ? ", though one goes the other way" : "";
      failAt(line, "UNKNOWN_ARC", `no arc goes ${way}${advice}`);
    }
    if (given === undefined ? found.length === 1 : found.includes(given)) return given ?? found[0];
    const positions = found.subarray(0, MOST_LISTED).join(" or ") + (found.length > MOST_LISTED ? " or others" : "");
    if (given !== undefined)
      failAt(line, "UNKNOWN_ARC", `the arc ${way} is not ${given} but ${positions}, counted from 0`);
    return failAt(line, "AMBIGUOUS_INPUT", `${found.length} arcs go ${way}; give ${positions} in a column "arc"`);
  }
}
