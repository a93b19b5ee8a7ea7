/** Stable: programs may switch on these. Later releases may add codes. */
export type ErrorCode =
  | "INVALID_GRAPH"
  | "UNSUPPORTED_VERSION"
  | "UNKNOWN_NODE"
  | "UNKNOWN_ARC"
  | "UNKNOWN_FIELD"
  | "MISSING_VALUE"
  | "INVALID_VALUE"
  | "WRONG_LENGTH"
  | "LOWER_ABOVE_CAPACITY"
  | "SOURCE_IS_SINK"
  | "INVALID_OPTION"
  | "LIMIT_EXCEEDED"
  | "WASM_UNAVAILABLE"
  | "PARSE_ERROR"
  | "AMBIGUOUS_INPUT"
  | "UNREPRESENTABLE"
  | "QUEUE_UNAVAILABLE"
  | "INTERNAL_ERROR";

/** Where the fault is. The message says the same in words. */
export interface ErrorPlace {
  readonly field?: string;
  readonly node?: number;
  readonly arc?: number;
  /** Counted from 1. */
  readonly line?: number;
}

const BRAND: unique symbol = Symbol.for("millrace.error");

/** Bad input or, with the code `"INTERNAL_ERROR"`, a bug in Millrace. An infeasible, unbounded or stopped problem is a result, not an error. */
export class MillraceError extends Error implements ErrorPlace {
  override readonly name: string = "MillraceError";
  readonly code: ErrorCode;
  declare readonly field?: string;
  declare readonly node?: number;
  declare readonly arc?: number;
  declare readonly line?: number;

  constructor(code: ErrorCode, message: string, place: ErrorPlace = {}) {
    super(message);
    this.code = code;
    Object.assign(this, place);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Holds across installed copies of this package, and between its ESM and CJS builds. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** A short form of any value, for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
