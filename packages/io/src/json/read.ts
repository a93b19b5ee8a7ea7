import { readAttributedGraph } from "../attributes/read.js";
import { failAt } from "../faults.js";
import { progressOf, type Source, textOf } from "../input/source.js";
import type { Draft } from "../model/draft.js";
import { refuseColumns, type Settings } from "../options.js";
import { isNestedDictionary, nestedDictionary, recogniseGraph } from "./dialects.js";
import { parseJson } from "./document.js";
import { readOwnJson } from "./read-own.js";

const OWN_KEYS = ["arcs", "supply", "supplyType", "sink"];

export function readJson(source: Source, settings: Settings): Draft {
  const root = parseJson(textOf(source, settings));
  const report = progressOf(source, settings);
  if (isNestedDictionary(root)) return readAttributedGraph(nestedDictionary(root), settings, report);
  const keys = root.kind === "array" ? undefined : root.fields("the network");
  const isOwn = keys !== undefined && OWN_KEYS.some((key) => keys.has(key));
  if (keys?.get("status")?.kind === "string") failAt(root.line, "PARSE_ERROR", "this is a solution, not a problem");
  if (!isOwn) return readAttributedGraph(recogniseGraph(root), settings, report);
  refuseColumns(settings, "this JSON format has fixed fields");
  return readOwnJson(root, settings, report);
}
