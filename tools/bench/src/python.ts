import { appendFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import type { Timed } from "./measuring.js";
import { inBench } from "./paths.js";
import { lastJson, run } from "./processes.js";

/** Debian's own, which sees the packages that apt installs. */
const PYTHON: string = process.env.PYTHON ?? "/usr/bin/python3";

/** Runs a script of `native/`. Its first argument is a file that has the rows as doubles. */
export function timeInPython(script: string, rows: ArrayLike<number>[], ...args: string[]): Timed<number> {
  mkdirSync(inBench(".cache"), { recursive: true });
  const path = inBench(`.cache/rows-${process.pid}.f64`);
  try {
    writeFileSync(path, "");
    for (const row of rows) appendFileSync(path, new Uint8Array(new Float64Array(row).buffer));
    return lastJson(run([PYTHON, inBench(`native/${script}`), path, ...args]));
  } finally {
    rmSync(path, { force: true });
  }
}
