// The road networks of Transportation Networks for Research: <TAGS> with counts, then a link on each line.
import { describeValue } from "@millrace/core/internal";
import { failAt } from "../faults.js";
import { checkLineLengths, type Line, linesOf, progressOf, type Source, textOf } from "../input/source.js";
import { ARC_VALUES, type ColumnField, type Columns, simplify } from "../model/columns.js";
import { type Draft, emptyDraft } from "../model/draft.js";
import { checkNodeCount, NumberedNodes } from "../model/node-list.js";
import { pickColumns } from "../model/pick-columns.js";
import { addArc } from "../model/records.js";
import { readNumber } from "../numbers.js";
import { refuseColumns, type Settings } from "../options.js";

const STANDARD_COLUMNS = "init_node term_node capacity length free_flow_time b power speed toll link_type";

interface Metadata {
  readonly nodeCount: number;
  readonly linkCount: number;
  readonly zoneCount: number;
  readonly line: number;
}

/** Takes the lines up to <END OF METADATA>. */
function readMetadata(lines: Iterator<Line>): Metadata {
  const tags = new Map<string, Line>();
  let line = 1;
  for (let next = lines.next(); !next.done; next = lines.next()) {
    line = next.value.line;
    if (next.value.content.startsWith("~")) continue;
    const [, tag, value] = /^<([^>]*)>(.*)$/s.exec(next.value.content) ?? [];
    if (tag === undefined) break;
    if (tag.toUpperCase() === "END OF METADATA") return metadataOf(tags, line);
    tags.set(tag.toUpperCase(), { ...next.value, content: value.split("~", 1)[0].trim() });
  }
  return failAt(line, "PARSE_ERROR", "the <TAGS> of a TNTP file must end with <END OF METADATA>");
}

function metadataOf(tags: ReadonlyMap<string, Line>, line: number): Metadata {
  if (tags.has("TOTAL OD FLOW")) {
    failAt(1, "PARSE_ERROR", "this is a TNTP table of trips, which is not read; the network is in the _net.tntp file");
  }
  const count = (tag: string): number => {
    const given = tags.get(tag) ?? failAt(line, "MISSING_VALUE", `the metadata have no <${tag}>`);
    if (/^\d+$/.test(given.content)) return Number(given.content);
    return failAt(given.line, "INVALID_VALUE", `<${tag}> must be a count, but is ${describeValue(given.content)}`);
  };
  const nodeCount = count("NUMBER OF NODES");
  checkNodeCount(nodeCount, line);
  const zoneCount = Math.max(0, count("FIRST THRU NODE") - 1);
  return { nodeCount, linkCount: count("NUMBER OF LINKS"), zoneCount, line };
}

function cellsOf(content: string, separator: RegExp = /\s+/): string[] {
  const [record] = content.split(";", 1);
  return record.split(separator).flatMap((cell) => cell.trim() || []);
}

/** The comment above the links names their columns, in words that may hold spaces. Without it, their order does. */
function columnNames(comments: readonly string[], width: number): string[] {
  const headers = comments.flatMap((comment) => [/\t/, /\s{2,}/, /\s+/].map((gap) => cellsOf(comment, gap)));
  const header = headers.findLast((names) => names.length === width && simplify(names[2] ?? "").includes("cap"));
  const standard = STANDARD_COLUMNS.split(" ");
  return header ?? Array.from({ length: width }, (_, position) => standard[position] ?? String(position + 1));
}

function chooseColumns(names: string[], line: number, settings: Settings): Columns {
  if (names.length < 3) failAt(line, "PARSE_ERROR", "a link must have two nodes and a capacity");
  const time = names.find((name) => /^(?:freeflowtime|fftt?|fftime)$/.test(simplify(name)));
  const keys = { capacity: names[2], ...(time !== undefined && { cost: time }) };
  const needs = { known: { from: 0, to: 1 }, optional: ARC_VALUES, reserved: names };
  return pickColumns({ names, line, noun: "column", vocabulary: { keys, lacksLowerBounds: true } }, needs, settings);
}

export function readTntp(source: Source, settings: Settings): Draft {
  refuseColumns(settings, "a TNTP line starts with the link's ends, and has no supplies", ARC_VALUES);
  const text = textOf(source, settings);
  checkLineLengths(text);
  const lines = linesOf(text);
  const { nodeCount, linkCount, zoneCount, line: endOfMetadata } = readMetadata(lines);
  const draft = emptyDraft(settings, new NumberedNodes(nodeCount));
  draft.zoneCount = zoneCount;
  const report = progressOf(source, settings);
  const comments: string[] = [];
  let layout: { width: number; columns: Columns } | undefined;
  let lastLine = endOfMetadata;
  for (const { content, line, share } of lines) {
    if (content.startsWith("~")) {
      if (layout === undefined) comments.push(content.slice(1));
      continue;
    }
    const cells = cellsOf(content.split("~", 1)[0]);
    if (cells.length === 0) continue;
    layout ??= { width: cells.length, columns: chooseColumns(columnNames(comments, cells.length), line, settings) };
    const { width, columns } = layout;
    if (cells.length !== width)
      failAt(line, "PARSE_ERROR", `the link has ${cells.length} values, but the first has ${width}`);
    const value = (field: ColumnField): number | undefined =>
      columns[field] === undefined ? undefined : readNumber(cells[columns[field]], field, line, settings.warn);
    draft.hasCosts = columns.cost !== undefined;
    addArc(
      draft,
      { from: draft.nodes.add(cells[0], line), to: draft.nodes.add(cells[1], line), value, line },
      settings,
    );
    report(draft.arcs.count, share);
    lastLine = line;
  }
  if (draft.arcs.count !== linkCount) {
    failAt(lastLine, "PARSE_ERROR", `the file has ${draft.arcs.count} links, but <NUMBER OF LINKS> says ${linkCount}`);
  }
  return draft;
}
