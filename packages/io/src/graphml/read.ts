// GraphML. The parser knows XML's five entities and no others, and never opens what a DOCTYPE names.
import { describeValue } from "@millrace/core/internal";
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import type { GraphRecord } from "../attributes/graph.js";
import { readAttributedGraph } from "../attributes/read.js";
import { failAt } from "../faults.js";
import { progressOf, type Source, textOf } from "../input/source.js";
import { HEAP_COST, LIMITS, mebibytes } from "../limits.js";
import type { Draft } from "../model/draft.js";
import type { Settings } from "../options.js";

type Kind = "node" | "edge";

function parse(text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    if (error instanceof XmlError) {
      failAt(error.line, "PARSE_ERROR", `this is not valid XML: ${error.message.split(" (line ", 1)[0].slice(0, 200)}`);
    }
    // The parser descends once for each level, so only the stack limits the nesting.
    if (error instanceof RangeError) failAt(1, "LIMIT_EXCEEDED", "the nesting is past the limit of the XML parser");
    throw error;
  }
}

function tagOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

function childrenOf(parent: XmlElement, tag?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (tag === undefined || tagOf(child) === tag),
  );
}

/** What an element holds itself. Drawing programs put whole trees in theirs. */
function ownText({ children }: XmlElement): string {
  return children.map((child) => (child instanceof XmlElement || !("text" in child) ? "" : child.text)).join("");
}

/** Collects the records, in the order of the document. Graphs inside nodes are laid flat. */
class GraphmlReader {
  readonly records: Record<Kind, GraphRecord[]> = { node: [], edge: [] };
  readonly #text: string;
  /** The attribute's name for each key. Drawing programs have keys without one. */
  readonly #names: Map<string, string | undefined> = new Map();
  readonly #defaults: Record<Kind, Map<string, string>> = { node: new Map(), edge: new Map() };
  #line: number = 1;
  #offset: number = 0;

  constructor(text: string) {
    this.#text = text;
  }

  read(root: XmlElement): void {
    if (tagOf(root) !== "graphml") failAt(this.#lineOf(root), "PARSE_ERROR", "the root element must be <graphml>");
    for (const key of childrenOf(root, "key")) this.#readKey(key);
    const [graph, second] = childrenOf(root, "graph");
    if (graph === undefined) failAt(this.#lineOf(root), "MISSING_VALUE", "the file has no <graph>");
    if (second !== undefined) failAt(this.#lineOf(second), "PARSE_ERROR", "the file has a second <graph>; keep one");
    for (const stack = [graph]; stack.length > 0; ) {
      const element = stack.pop() as XmlElement;
      const tag = tagOf(element);
      if (tag === "hyperedge") failAt(this.#lineOf(element), "PARSE_ERROR", "a hyperedge is no arc, and is not read");
      if (tag === "node" || tag === "edge") this.records[tag].push(this.#recordOf(element, tag));
      else if (tag !== "graph") continue;
      for (const child of childrenOf(element).reverse()) stack.push(child);
    }
  }

  #lineOf({ start }: XmlElement): number {
    for (; this.#offset < start; this.#offset++) if (this.#text[this.#offset] === "\n") this.#line++;
    return this.#line;
  }

  #readKey(key: XmlElement): void {
    const { id, for: domain = "all", "attr.name": given } = key.attributes;
    const isDrawing = "yfiles.type" in key.attributes;
    const name = given ?? (isDrawing ? undefined : id);
    this.#names.set(id, name);
    const [fallback] = childrenOf(key, "default");
    if (name === undefined || fallback === undefined) return;
    for (const kind of ["node", "edge"] as const) {
      if (domain === kind || domain === "all") this.#defaults[kind].set(name, ownText(fallback));
    }
  }

  #recordOf(element: XmlElement, kind: Kind): GraphRecord {
    const at = { line: this.#lineOf(element), share: element.end / this.#text.length };
    const attributes = new Map<string, string>();
    for (const data of childrenOf(element, "data")) {
      const { key = "" } = data.attributes;
      if (!this.#names.has(key)) failAt(at.line, "UNKNOWN_FIELD", `no <key> declares ${describeValue(key)}`);
      const name = this.#names.get(key);
      if (name === undefined) continue;
      if (attributes.has(name)) failAt(at.line, "INVALID_VALUE", `the ${kind} has ${describeValue(name)} twice`);
      attributes.set(name, ownText(data));
    }
    for (const [name, value] of this.#defaults[kind]) if (!attributes.has(name)) attributes.set(name, value);
    const { id, source, target } = element.attributes;
    if (kind === "node") return { at, attributes, id };
    return { at, attributes, ends: [source, target], isTwoWay: !isDirected(element, at.line) };
  }
}

function isDirected(edge: XmlElement, line: number): boolean {
  const direction = edge.attributes.directed ?? (edge.parent as XmlElement).attributes.edgedefault;
  if (["directed", "true", "1"].includes(direction)) return true;
  if (["undirected", "false", "0"].includes(direction)) return false;
  const advice = 'give its <graph> edgedefault="directed" or edgedefault="undirected"';
  return failAt(line, "AMBIGUOUS_INPUT", `nothing says whether the edge has a direction; ${advice}`);
}

const PAST_U_FFFF = /[\u{10000}-\u{10ffff}]/gu;
/** Comments are matched so that one which mentions CDATA opens none. */
const CDATA_OR_COMMENT = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)/gs;

/** One surrogate pair would make the parser count every offset from the start of the text, so each becomes a reference. */
function withoutSurrogates(text: string): string {
  // A reference means nothing inside CDATA, so the section is closed around it.
  const parted = text.replace(CDATA_OR_COMMENT, (part) =>
    part.startsWith("<!--") ? part : part.replace(PAST_U_FFFF, "]]>$&<![CDATA["),
  );
  return parted.replace(PAST_U_FFFF, (character) => `&#${character.codePointAt(0)};`);
}

export function readGraphml(source: Source, settings: Settings): Draft {
  const whole = textOf(source, settings);
  if (whole.length > LIMITS.xmlBytes) {
    failAt(1, "LIMIT_EXCEEDED", `the input is past the limit of ${mebibytes(LIMITS.xmlBytes)} for GraphML`);
  }
  settings.memory.take(HEAP_COST.xmlByte * whole.length, 1);
  // The text is decoded already, and a blank line before the declaration does no harm.
  const text = withoutSurrogates(whole).replace(/^\s*<\?xml\s[^>]*>/, (declaration) =>
    declaration.replace(/[^\n]/g, ""),
  );
  const reader = new GraphmlReader(text);
  reader.read(parse(text));
  const { node, edge } = reader.records;
  const graph = {
    nodes: () => node,
    edges: () => edge,
    vocabulary: { lacksLowerBounds: true },
    isWeightOptional: true,
  };
  return readAttributedGraph(graph, settings, progressOf(source, settings));
}
