// LEMON's graph format: sections that start with "@", each a line of map names and then a line for each item.
import { describeValue, oneOf, SUPPLY_TYPES } from "@millrace/core/internal";
import { atLine, failAt, option, type Warn } from "../faults.js";
import { checkLineLengths, linesOf, progressOf, type Source, textOf } from "../input/source.js";
import { LIMITS } from "../limits.js";
import { ARC_VALUES, type Columns, listNames, NODE_VALUES } from "../model/columns.js";
import { type Draft, emptyDraft } from "../model/draft.js";
import { declareNode, existingNode } from "../model/node-list.js";
import { pickColumns } from "../model/pick-columns.js";
import { addArc, expectSupplies, type FieldReader, netSupply } from "../model/records.js";
import { readNumber } from "../numbers.js";
import { forOwnNodes, refuseColumns, type Settings } from "../options.js";
import { mergeSignedMaps } from "./signed-maps.js";
import { tokensOf } from "./tokens.js";
import { UNLIMITED_ATTRIBUTE } from "./write.js";

type LineReader = (text: string, line: number) => void;
type RowReader = (tokens: readonly string[], line: number) => void;

function valuesOf(tokens: readonly string[], columns: Columns, line: number, warn: Warn): FieldReader {
  return (field) => {
    const token = tokens[columns[field] ?? -1];
    return token ? readNumber(token, field, line, warn) : undefined;
  };
}

/** A section whose first line names its maps. `leading` tokens come before the maps' values on every other line. */
function tableSection(leading: number, start: (names: string[], line: number) => RowReader): LineReader {
  let readRow: RowReader | undefined;
  let width = 0;
  return (text, line) => {
    const tokens = tokensOf(text, line);
    if (readRow === undefined) {
      const names = text === "-" ? [] : tokens;
      // Taking an arc for the names of maps would lose it.
      if (names.length > 0 && names.every((name) => /^-?[\d.]+$/.test(name))) {
        failAt(line, "PARSE_ERROR", 'a section must begin with the names of its maps, or "-" if it has none');
      }
      [readRow, width] = [start(names, line), leading + names.length];
    } else if (tokens.length === width) readRow(tokens, line);
    else failAt(line, "PARSE_ERROR", `the line has ${tokens.length} values, but its section has ${width}`);
  };
}

class LgfReader {
  readonly draft: Draft;
  readonly #settings: Settings;
  readonly #attributes: Map<string, { value: string; line: number }> = new Map();
  #hasNodeSection: boolean = false;
  #hasArcSection: boolean = false;

  constructor(settings: Settings) {
    this.draft = emptyDraft(settings);
    this.#settings = settings;
  }

  /** Returns the reader of the section's lines. */
  openSection(name: string, line: number): LineReader {
    if (/^@(?:red_|blue_)?nodes$/.test(name)) {
      if (this.#hasArcSection) failAt(line, "PARSE_ERROR", "the nodes must come before the arcs");
      this.#hasNodeSection = true;
      return tableSection(0, (names, headerLine) => this.#startNodes(names, headerLine));
    }
    if (name === "@arcs" || name === "@edges") {
      if (this.#hasArcSection) failAt(line, "PARSE_ERROR", "the file has a second section of arcs; keep one");
      this.#hasArcSection = true;
      return tableSection(2, (names, headerLine) => this.#startArcs(names, headerLine, name === "@edges"));
    }
    if (name === "@attributes") return (text, attributeLine) => this.#readAttribute(text, attributeLine);
    if (name !== "@end") this.#settings.warn(`the section ${describeValue(name)} was not used`, line);
    return () => {};
  }

  finish(lastLine: number): Draft {
    if (!this.#hasArcSection) failAt(lastLine, "MISSING_VALUE", "the file has no @arcs or @edges section");
    if (!this.#hasNodeSection) refuseColumns(this.#settings, "the file has no @nodes section", ARC_VALUES);
    const unused: string[] = [];
    for (const [key, { value, line }] of this.#attributes) {
      const role = key === "target" ? "sink" : key;
      if (role === "supplyType") {
        this.draft.supplyType = atLine(line, () => oneOf(value, SUPPLY_TYPES, role, "INVALID_VALUE"));
      } else if (role === UNLIMITED_ATTRIBUTE) this.#restoreUnlimited(readNumber(value, role, line));
      else if (role !== "source" && role !== "sink") unused.push(key);
      else if (this.#settings[role] === undefined) {
        this.draft[role] = { node: existingNode(this.draft.nodes, value, role, line), line };
      }
    }
    if (unused.length > 0) this.#settings.warn(`of the attributes, these were not used: ${listNames(unused)}`);
    return this.draft;
  }

  #startNodes(names: string[], line: number): RowReader {
    const { draft } = this;
    const settings = forOwnNodes(this.#settings);
    const label = settings.columns.node === undefined ? names.indexOf("label") : -1;
    const needs = label < 0 ? { required: ["node" as const] } : { known: { node: label } };
    const columns = pickColumns(
      { names, line, noun: "node map", vocabulary: {} },
      { ...needs, optional: NODE_VALUES },
      settings,
    );
    expectSupplies(draft, columns);
    return (tokens, rowLine) => {
      const node = declareNode(draft.nodes, tokens[columns.node as number], rowLine);
      draft.supplies?.set(node, netSupply(valuesOf(tokens, columns, rowLine, settings.warn), rowLine));
    };
  }

  #startArcs(allNames: string[], line: number, areEdges: boolean): RowReader {
    const { draft } = this;
    const { names, backwardOf } = mergeSignedMaps(allNames, this.#settings);
    const header = { names, line, noun: "arc map", vocabulary: {} };
    const columns = pickColumns(header, { optional: ARC_VALUES, reserved: ["label"] }, this.#settings);
    const backward: Columns = Object.fromEntries(Object.entries(columns).map(([field, at]) => [field, backwardOf[at]]));
    const isSigned = Object.values(columns).some((at) => backwardOf[at] !== at);
    const settings = isSigned ? { ...this.#settings, undirected: false } : this.#settings;
    if (areEdges && !isSigned && !settings.undirected) {
      const advice = `if they go both ways, use ${option("undirected")}`;
      settings.warn(`each of the @edges is read as one arc, from its first node to its second; ${advice}`, line);
    }
    draft.hasCosts = columns.cost !== undefined;
    draft.hasBothDirections = isSigned;
    return ([tail, head, ...values], rowLine) => {
      const add = (from: number, to: number, maps: Columns): void =>
        addArc(draft, { from, to, value: valuesOf(values, maps, rowLine, settings.warn), line: rowLine }, settings);
      const [first, second] = [this.#nodeCalled(tail, rowLine), this.#nodeCalled(head, rowLine)];
      add(first, second, columns);
      if (isSigned) add(second, first, backward);
    };
  }

  #restoreUnlimited(standIn: number): void {
    const { set, columns } = this.#settings;
    // The attribute is about the map that was written with it.
    if (set.capacity !== undefined || (columns.capacity ?? "capacity") !== "capacity") return;
    const { capacity, count } = this.draft.arcs;
    for (let arc = 0; arc < count; arc++) if (capacity[arc] === standIn) capacity[arc] = Infinity;
  }

  #nodeCalled(label: string, line: number): number {
    const { nodes } = this.draft;
    return this.#hasNodeSection ? existingNode(nodes, label, "the label", line) : nodes.add(label, line);
  }

  #readAttribute(text: string, line: number): void {
    const [key, value, extra] = tokensOf(text, line);
    if (value === undefined || extra !== undefined) {
      failAt(line, "PARSE_ERROR", "an attribute must be a name and one value; a value with blanks needs quotes");
    }
    if (this.#attributes.has(key)) failAt(line, "INVALID_VALUE", `the attribute ${describeValue(key)} is given twice`);
    if (this.#attributes.size === LIMITS.fields) {
      failAt(line, "LIMIT_EXCEEDED", `the section is past the limit of ${LIMITS.fields} attributes`);
    }
    this.#attributes.set(key, { value, line });
  }
}

export function readLgf(source: Source, settings: Settings): Draft {
  refuseColumns(settings, "an LGF line starts with the arc's ends", [...ARC_VALUES, "node", ...NODE_VALUES]);
  const text = textOf(source, settings);
  checkLineLengths(text);
  const reader = new LgfReader(settings);
  const { arcs } = reader.draft;
  const report = progressOf(source, settings);
  let readLine: LineReader = (_, line) =>
    failAt(line, "PARSE_ERROR", "an LGF file must begin with a section, such as @nodes");
  let lastLine = 1;
  for (const { content, line, share } of linesOf(text)) {
    const arcsBefore = arcs.count;
    if (content.startsWith("@")) readLine = reader.openSection(content.split(/\s/, 1)[0].toLowerCase(), line);
    else if (!content.startsWith("#")) readLine(content, line);
    if (arcs.count > arcsBefore) report(arcs.count, share);
    lastLine = line;
  }
  return reader.finish(lastLine);
}
