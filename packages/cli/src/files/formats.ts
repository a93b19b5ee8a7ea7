import { extname } from "node:path";
import { Failure } from "../failure.js";

/** Formats by name, each with its extensions. */
export type Formats<Format extends string> = Readonly<Record<Format, readonly string[]>>;

export type PlanFormat = "csv" | "tsv" | "xlsx" | "json";
export type FlowFormat = PlanFormat | "dot" | "dimacs";
export type ProblemFormat = FlowFormat | "lgf";

export const PLAN_FORMATS: Formats<PlanFormat> = { csv: [".csv"], tsv: [".tsv"], xlsx: [".xlsx"], json: [".json"] };
export const FLOW_FORMATS: Formats<FlowFormat> = {
  ...PLAN_FORMATS,
  dot: [".dot", ".gv"],
  dimacs: [".sol", ".dimacs", ".flow"],
};
export const PROBLEM_FORMATS: Formats<ProblemFormat> = {
  ...FLOW_FORMATS,
  dimacs: [".dimacs", ".min", ".max"],
  lgf: [".lgf"],
};

export function isGzipPath(path: string): boolean {
  return extname(path).toLowerCase() === ".gz";
}

function extensionOf(path: string): string {
  return extname(isGzipPath(path) ? path.slice(0, -".gz".length) : path).toLowerCase();
}

export function listExtensions(formats: Formats<string>): string {
  return Object.values(formats).flat().join(", ");
}

export function formatOf<Format extends string>(path: string, formats: Formats<Format>): Format {
  const names = Object.keys(formats) as Format[];
  const format = names.find((name) => formats[name].includes(extensionOf(path)));
  if (format !== undefined) return format;
  if (path === "-") throw new Failure(`standard output has no extension; give --to with one of ${names.join(", ")}`);
  const extensions = listExtensions(formats);
  throw new Failure(`cannot tell what format to write to ${path}; end its name in one of ${extensions}, or give --to`);
}

export function delimiterOf(format: ProblemFormat): "," | "\t" {
  return format === "tsv" ? "\t" : ",";
}
