import { familyOf, type Question } from "./questions/question.js";
import { objectiveOf, type Result } from "./questions/result.js";
import { printable } from "./terminal/text.js";

export interface Timing {
  readonly readMs: number;
  readonly solveMs: number;
}

// The fields of a result that are printed, in order. They are listed so that the format changes only on purpose.
const SCALARS = [
  ...["problem", "status", "algorithm", "objective", "objectiveExact", "exact", "errorBound"],
  ...["value", "valueExact", "shipped", "shippedExact", "barrierKind", "shortfall", "message"],
];
const ARRAYS = ["flow", "potential", "slack", "sourceSide", "cutArcs", "barrier", "limitingArcs", "cycle", "path"];
const ITEMS_PER_CHUNK = 16_384;

type List = readonly unknown[] | Float64Array;

export function toJson(value: unknown): string {
  return printable(JSON.stringify(value));
}

function* arrayChunks(items: List): Generator<string> {
  yield "[";
  for (let start = 0; start < items.length; start += ITEMS_PER_CHUNK) {
    const piece = toJson([...items.slice(start, start + ITEMS_PER_CHUNK)]).slice(1, -1);
    yield start === 0 ? piece : `,${piece}`;
  }
  yield "]";
}

const isList = (value: unknown): value is List => Array.isArray(value) || value instanceof Float64Array;

/** One JSON object in pieces, since the whole can be longer than a string may be. */
function* objectChunks(fields: object, summary: boolean): Generator<string> {
  // A summary has no arrays but the scenarios, which were asked for.
  const entries = Object.entries(fields).filter(
    ([field, value]) => value !== undefined && !(summary && isList(value) && field !== "scenarios"),
  );
  yield "{";
  for (const [position, [field, value]] of entries.entries()) {
    const key = `${position > 0 ? "," : ""}"${field}":`;
    if (typeof value !== "object") yield key + toJson(value);
    else {
      yield key;
      yield* isList(value) ? arrayChunks(value) : objectChunks(value, summary);
    }
  }
  yield "}";
}

export function* jsonChunks(fields: object, summary: boolean): Generator<string> {
  yield* objectChunks(fields, summary);
  yield "\n";
}

export function answerFields({ kind, network }: Question, result: Result, timing: Timing, summary: boolean): object {
  const objective = result.status === "optimal" ? objectiveOf(result) : {};
  // The names of a large network are made only when they are asked for.
  const nodes = summary ? undefined : network.names;
  const fields: Record<string, unknown> = { ...result, ...objective, problem: familyOf(kind), nodes, timing };
  // The value of a plain maximum flow is its objective.
  if (kind === "max-flow") fields.value = fields.valueExact = undefined;
  return Object.fromEntries([...SCALARS, "nodes", ...ARRAYS, "timing"].map((field) => [field, fields[field]]));
}
