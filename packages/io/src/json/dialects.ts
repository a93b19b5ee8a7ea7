// The JSON of other graph libraries, each brought to one form: flat records of nodes and of edges.
import { type AttributedGraph, type GraphRecord, NETWORKX, nameOfAttribute } from "../attributes/graph.js";
import { failAt } from "../faults.js";
import type { JsonFields, JsonValue } from "./document.js";

function* records(
  list: JsonValue | undefined,
  what: string,
  convert: (fields: JsonFields, at: JsonValue) => GraphRecord | undefined,
): Generator<GraphRecord> {
  for (const item of list?.items(`${what}s`) ?? []) {
    const record = convert(item.fields(`each ${what}`), item);
    if (record !== undefined) yield record;
  }
}

function inner(fields: JsonFields, key: string): JsonFields {
  return fields.get(key)?.fields(key) ?? new Map();
}

function flag(fields: JsonFields, key: string): boolean | undefined {
  const value = fields.get(key);
  if (value !== undefined && value.kind !== "boolean") value.reject(key, "true or false");
  return value && value.raw === "true";
}

function endsOf(fields: JsonFields): NonNullable<GraphRecord["ends"]> {
  return [fields.get("source"), fields.get("target")];
}

/** NetworkX says in each of its documents whether the graph is a multigraph. */
function rulesOf(root: JsonFields): Pick<AttributedGraph, "vocabulary" | "isWeightOptional"> {
  return root.has("multigraph") ? NETWORKX : { vocabulary: {} };
}

/** Sigma keeps some of a record's attributes in an object of their own. */
function withInnerAttributes(fields: JsonFields): JsonFields {
  if (fields.get("attributes")?.kind !== "object") return fields;
  return new Map([...inner(fields, "attributes"), ...[...fields].filter(([key]) => key !== "attributes")]);
}

/** The node-link data of NetworkX, d3 and Sigma. */
function nodeLink(root: JsonFields, edges: JsonValue | undefined): AttributedGraph {
  const isTwoWay = flag(root, "directed") === false;
  const flatten = root.has("multigraph") ? (fields: JsonFields) => fields : withInnerAttributes;
  const rules = rulesOf(root);
  const hasOwnEnds = endsOf(firstRecord(edges)).every((end) => end !== undefined);
  const keys = { ...rules.vocabulary?.keys, ...(hasOwnEnds && { from: "source", to: "target" }) };
  return {
    ...rules,
    vocabulary: { ...rules.vocabulary, keys },
    mayLinkByPosition: true,
    nodes: () => records(root.get("nodes"), "node", (node, at) => ({ at, attributes: flatten(node) })),
    edges: () => records(edges, "edge", (edge, at) => ({ at, attributes: flatten(edge), isTwoWay })),
  };
}

/** NetworkX's `adjacency_data`: for each node in turn, a record of each neighbour. */
function adjacency(root: JsonFields, lists: JsonValue): AttributedGraph {
  const isTwoWay = flag(root, "directed") === false;
  const nodes = (): Generator<GraphRecord> =>
    records(root.get("nodes"), "node", (attributes, at) => ({ at, attributes }));
  function* edges(): Generator<GraphRecord> {
    const owners = nodes();
    // An undirected edge is listed at both of its ends.
    const passed = new Set<string>();
    for (const list of lists.items("adjacency")) {
      const owner: GraphRecord =
        owners.next().value ?? failAt(list.line, "WRONG_LENGTH", "this list of neighbours has no node");
      const from = owner.attributes.get("id");
      yield* records(list, "neighbour", (attributes, at) => {
        const to = attributes.get("id");
        const isRepeat = isTwoWay && passed.has(nameOfAttribute(to, "the neighbour's id", at.line));
        return isRepeat ? undefined : { at, attributes, ends: [from, to], isTwoWay };
      });
      if (isTwoWay) passed.add(nameOfAttribute(from, "the node's id", list.line));
    }
  }
  return { ...NETWORKX, nodes, edges };
}

const DOCUMENT_KEYS = ["arcs", "edges", "links", "elements", "status"];

/** Whether it is NetworkX's `to_dict_of_dicts`, where each node maps its neighbours to their edges' attributes. */
export function isNestedDictionary(document: JsonValue): boolean {
  if (document.kind !== "object") return false;
  let hasEdge = false;
  for (const [key, neighbours] of document.entries("the network")) {
    if (neighbours.kind !== "object" || DOCUMENT_KEYS.includes(key)) return false;
    for (const [, edge] of neighbours.entries(key)) {
      if (edge.kind !== "object") return false;
      hasEdge = true;
    }
  }
  return hasEdge;
}

export function nestedDictionary(document: JsonValue): AttributedGraph {
  function* edges(): Generator<GraphRecord> {
    for (const [from, neighbours] of document.entries("the network")) {
      for (const [to, at] of neighbours.entries(from)) {
        const attributes = at.fields("each edge");
        const isKeyed = attributes.size > 0 && [...attributes.values()].every(({ kind }) => kind === "object");
        // A multigraph has one more level, of the edges' keys.
        if (!isKeyed) yield { at, attributes, ends: [from, to] };
        else
          for (const edge of attributes.values())
            yield { at: edge, attributes: edge.fields("each edge"), ends: [from, to] };
      }
    }
  }
  return { ...NETWORKX, nodes: () => [], edges };
}

/** NetworkX's `edges(data=True)`: lists of two ends and their edge's attributes. */
function edgeTuples(list: JsonValue): AttributedGraph {
  function* edges(): Generator<GraphRecord> {
    for (const at of list.items("edges")) {
      const [from, to, data, extra] = at.items("each edge");
      if (extra !== undefined) at.reject("each edge", "two nodes and an object of attributes");
      yield { at, attributes: data?.fields("an edge's third item") ?? new Map(), ends: [from, to] };
    }
  }
  return { ...NETWORKX, nodes: () => [], edges };
}

function graphology(root: JsonFields): AttributedGraph {
  const isUndirected = inner(root, "options").get("type")?.string("options.type") === "undirected";
  return {
    vocabulary: {},
    nodes: () =>
      records(root.get("nodes"), "node", (node, at) => ({
        at,
        attributes: inner(node, "attributes"),
        id: node.get("key"),
      })),
    edges: () =>
      records(root.get("edges"), "edge", (edge, at) => ({
        at,
        attributes: inner(edge, "attributes"),
        ends: endsOf(edge),
        isTwoWay: flag(edge, "undirected") ?? isUndirected,
      })),
  };
}

/** `nodes` and `edges` are the same list where Cytoscape keeps both kinds of element in one. */
function cytoscape(root: JsonFields, nodes: JsonValue | undefined, edges: JsonValue | undefined): AttributedGraph {
  const isTwoWay = flag(root, "directed") === false;
  const isEdge = (element: JsonFields, data: JsonFields): boolean =>
    element.has("group") ? element.get("group")?.raw === '"edges"' : data.has("source") || data.has("target");
  return {
    nodes: () =>
      records(nodes, "element", (element, at) => {
        const attributes = inner(element, "data");
        return nodes === edges && isEdge(element, attributes)
          ? undefined
          : {
              at,
              attributes,
              id: attributes.get("id"),
              alias: root.has("multigraph") ? attributes.get("value") : undefined,
            };
      }),
    edges: () =>
      records(edges, "element", (element, at) => {
        const attributes = inner(element, "data");
        return nodes !== edges || isEdge(element, attributes)
          ? { at, attributes, ends: endsOf(attributes), isTwoWay }
          : undefined;
      }),
    ...rulesOf(root),
  };
}

function firstRecord(list: JsonValue | undefined): JsonFields {
  const [first] = list?.kind === "array" ? list.items("") : [];
  return first?.kind === "object" ? first.fields("the first record") : new Map();
}

function isCytoscapeList(list: JsonValue | undefined): boolean {
  const first = firstRecord(list);
  return first.get("data")?.kind === "object" && !first.has("source") && !first.has("from");
}

function recogniseList(list: JsonValue): AttributedGraph {
  const [first] = list.items("the edges");
  if (first?.kind === "array") return edgeTuples(list);
  if (isCytoscapeList(list)) return cytoscape(new Map(), list, list);
  // Plain records have no rules of their own, and are read as the rows of a table are.
  return { nodes: () => [], edges: () => records(list, "edge", (attributes, at) => ({ at, attributes })) };
}

export function recogniseGraph(document: JsonValue): AttributedGraph {
  if (document.kind === "array") return recogniseList(document);
  const root = document.fields("the network");
  const elements = root.get("elements");
  if (elements?.kind === "array") return cytoscape(root, elements, elements);
  const lists = elements?.fields("elements") ?? root;
  const [nodes, edges] = [lists.get("nodes"), lists.get("edges") ?? lists.get("links")];
  if (elements !== undefined || isCytoscapeList(edges)) return cytoscape(root, nodes, edges);
  const neighbours = root.get("adjacency");
  if (edges === undefined && neighbours !== undefined) return adjacency(root, neighbours);
  if (edges === undefined) {
    failAt(document.line, "MISSING_VALUE", 'the network has no "arcs", "edges", "links", "adjacency" or "elements"');
  }
  const node = firstRecord(nodes);
  const isGraphology =
    !root.has("multigraph") && !node.has("id") && (node.has("key") || firstRecord(edges).has("attributes"));
  return isGraphology ? graphology(root) : nodeLink(root, edges);
}
