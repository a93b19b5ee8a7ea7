import { failAt, type Warn } from "../faults.js";
import { numberOf } from "../json/values.js";
import { LIMITS } from "../limits.js";
import { ARC_ENDS, ARC_VALUES, type ColumnField, type Columns, type Header, NODE_VALUES } from "../model/columns.js";
import { type Draft, emptyDraft } from "../model/draft.js";
import { declareNode, existingNode, type NodeList } from "../model/node-list.js";
import { type ColumnNeeds, pickColumns } from "../model/pick-columns.js";
import { addArc, expectSupplies, netSupply } from "../model/records.js";
import { readNumber } from "../numbers.js";
import { forOwnNodes, type Settings } from "../options.js";
import { type Attribute, type AttributedGraph, type GraphRecord, nameOfAttribute } from "./graph.js";

/** The attributes of a list of records, chosen as the columns of a table are. */
class Attributes {
  readonly columns: Columns;
  readonly #names: string[];
  readonly #warn: Warn;

  constructor(
    records: Iterable<GraphRecord>,
    { noun, vocabulary }: Pick<Header, "noun" | "vocabulary">,
    needs: (first: GraphRecord) => ColumnNeeds,
    settings: Settings,
  ) {
    const names = new Set<string>();
    let first: GraphRecord | undefined;
    for (const record of records) {
      first ??= record;
      for (const name of record.attributes.keys()) names.add(name);
      if (names.size > LIMITS.fields)
        failAt(record.at.line, "LIMIT_EXCEEDED", `the file is past the limit of ${LIMITS.fields} ${noun}s`);
    }
    this.#names = [...names];
    this.#warn = settings.warn;
    this.columns = first
      ? pickColumns({ names: this.#names, line: first.at.line, noun, vocabulary }, needs(first), settings)
      : {};
  }

  value({ attributes }: GraphRecord, field: ColumnField): Attribute | undefined {
    const position = this.columns[field];
    return position === undefined ? undefined : attributes.get(this.#names[position]);
  }

  /** Attributes that came through a form or GraphML are often strings. */
  number(record: GraphRecord, field: ColumnField): number | undefined {
    const value = this.value(record, field);
    if (typeof value !== "string" && value?.kind !== "string") return numberOf(value, field, this.#warn);
    const [text, { line }] = typeof value === "string" ? [value, record.at] : [value.string(field), value];
    return text.trim() === "" ? undefined : readNumber(text.trim(), field, line, this.#warn);
  }
}

interface NodeIndex {
  /** Nodes by what the edges call them, where that is not their name. */
  readonly aliases: Map<string, number>;
  /** Whether the nodes have ids, or names that are numbers, which a number in an edge then means. */
  hasKeys: boolean;
}

function isNumber(value: Attribute | undefined): boolean {
  return typeof value === "object" && value.kind === "number";
}

function readNodes(graph: AttributedGraph, draft: Draft, settings: Settings): NodeIndex {
  const own = forOwnNodes(settings);
  const needs = (first: GraphRecord): ColumnNeeds => {
    const hasId = ("id" in first || first.attributes.has("id")) && own.columns.node === undefined;
    const reserved = first.alias === undefined ? ["id"] : ["id", "name", "value"];
    return { required: hasId ? [] : ["node"], optional: NODE_VALUES, reserved };
  };
  const attributes = new Attributes(
    graph.nodes(),
    { noun: "node attribute", vocabulary: graph.vocabulary },
    needs,
    own,
  );
  const isNamed = attributes.columns.node !== undefined;
  const index: NodeIndex = { aliases: new Map(), hasKeys: !isNamed };
  expectSupplies(draft, attributes.columns);
  for (const record of graph.nodes()) {
    const { line } = record.at;
    const name = isNamed ? attributes.value(record, "node") : (record.id ?? record.attributes.get("id"));
    const node = declareNode(draft.nodes, nameOfAttribute(name, "the node's id", line), line);
    const alias = record.alias ?? (isNamed ? record.id : undefined);
    if (alias !== undefined) index.aliases.set(nameOfAttribute(alias, "the node's id", line), node);
    index.hasKeys ||= isNumber(name);
    draft.supplies?.set(
      node,
      netSupply((field) => attributes.number(record, field), line),
    );
  }
  return index;
}

function edgeNeeds({ ends }: GraphRecord): ColumnNeeds {
  if (ends === undefined) return { required: ARC_ENDS, optional: ARC_VALUES, reserved: ["id", "key"] };
  return { optional: ARC_VALUES, reserved: ["id", "key", "source", "target"] };
}

function endOf(record: GraphRecord, field: ColumnField, attributes: Attributes): Attribute | undefined {
  return record.ends ? record.ends[field === "from" ? 0 : 1] : attributes.value(record, field);
}

/** All of the edges give their ends by position, or none does. */
function linksByPosition(
  graph: AttributedGraph,
  attributes: Attributes,
  nodes: NodeList,
  hasKeys: boolean,
  warn: Warn,
): boolean {
  if (!graph.mayLinkByPosition) return false;
  let [areNames, isSameEitherWay] = [true, true];
  for (const record of graph.edges()) {
    for (const field of ARC_ENDS) {
      const end = endOf(record, field, attributes);
      const text = typeof end === "object" ? end.raw : "";
      if (!/^\d+$/.test(text) || Number(text) >= nodes.count) return false;
      areNames &&= nodes.find(text) >= 0;
      isSameEitherWay &&= nodes.find(text) === Number(text);
    }
  }
  if (isSameEitherWay || (hasKeys && areNames)) return false;
  if (hasKeys || areNames) warn("the edges' ends are read as positions in the list of nodes, from 0, and not as names");
  return true;
}

export function readAttributedGraph(
  graph: AttributedGraph,
  settings: Settings,
  report: (arcs: number, share: number) => void,
): Draft {
  const draft = emptyDraft(settings);
  const { nodes } = draft;
  const { aliases, hasKeys } = readNodes(graph, draft, settings);
  const hasNodeList = nodes.count > 0;
  const attributes = new Attributes(
    graph.edges(),
    { noun: "edge attribute", vocabulary: graph.vocabulary },
    edgeNeeds,
    settings,
  );
  draft.hasCosts = attributes.columns.cost !== undefined;
  const isByPosition = linksByPosition(graph, attributes, nodes, hasKeys, settings.warn);

  const nodeAt = (record: GraphRecord, field: "from" | "to"): number => {
    const [what, { line }] = [field === "from" ? "the edge's source" : "the edge's target", record.at];
    const name = nameOfAttribute(endOf(record, field, attributes), what, line);
    if (!hasNodeList) return nodes.add(name, line);
    return isByPosition ? Number(name) : (aliases.get(name) ?? existingNode(nodes, name, what, line));
  };
  for (const record of graph.edges()) {
    const { line, share } = record.at;
    const value = (field: ColumnField): number | undefined => {
      const isFree = field === "cost" && graph.isWeightOptional && attributes.value(record, field) === undefined;
      if (!isFree) return attributes.number(record, field);
      settings.warn("an edge without a weight costs 0, as in NetworkX", line, "no weight");
      return 0;
    };
    const isTwoWay = record.isTwoWay ?? false;
    addArc(draft, { from: nodeAt(record, "from"), to: nodeAt(record, "to"), value, line, isTwoWay }, settings);
    report(draft.arcs.count, share);
  }
  return draft;
}
