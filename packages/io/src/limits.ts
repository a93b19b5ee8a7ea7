import { failAt } from "./faults.js";

export interface Limits {
  readonly nodes: number;
  readonly arcs: number;
  /** Of a DIMACS file, which is streamed. */
  readonly bytes: number;
  /** Of a file in any other format, which is held in memory as text. */
  readonly textBytes: number;
  /** Of a GraphML file, which is held in memory as a tree. */
  readonly xmlBytes: number;
  /** Of one line of DIMACS, LGF or TNTP, or one row of CSV. */
  readonly lineBytes: number;
  /** Of comments and blank lines in a row, in a DIMACS file. */
  readonly fillerBytes: number;
  /** Of arrays and objects inside one another, in JSON. */
  readonly depth: number;
  /** Of a JSON record, or of the attributes of an LGF file. */
  readonly fields: number;
}

/** Input past any of these is refused with `LIMIT_EXCEEDED` as soon as that is seen. */
export const LIMITS: Limits = /* @__PURE__ */ Object.freeze({
  nodes: 16_000_000,
  arcs: 64_000_000,
  bytes: 4_294_967_296,
  textBytes: 268_435_456,
  xmlBytes: 67_108_864,
  lineBytes: 1_048_576,
  fillerBytes: 67_108_864,
  depth: 100,
  fields: 10_000,
});

/** The least heap that a byte of text takes while it is decoded, a byte of XML as a tree, and a node's name in a map. */
export const HEAP_COST = { textByte: 2, xmlByte: 16, node: 80 } as const;

/** The heap that a read may still take. An engine that runs out of it aborts, and no caller can catch that. */
export class MemoryBudget {
  #bytes: number;

  constructor(bytes: number) {
    this.#bytes = bytes;
  }

  take(bytes: number, line: number): void {
    this.#bytes -= bytes;
    if (this.#bytes >= 0) return;
    const advice = "allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES, or use DIMACS, which is streamed";
    failAt(line, "LIMIT_EXCEEDED", `the input is past the limit of the available memory; ${advice}`);
  }
}

export function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}
