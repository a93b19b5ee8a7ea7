import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { type GatedKind, type GatedMatrix, gatedMatrices } from "../instances/gated-matrices.js";
import { Random } from "../instances/random.js";
import { type Timed, timed } from "../measuring.js";
import { assignment } from "../millrace.js";
import { inBench } from "../paths.js";
import { lastJson, run } from "../processes.js";
import { PYTHON } from "../python.js";

interface Input {
  solver: "Millrace" | "SciPy";
  kind: GatedKind;
  side: number;
  seed: number;
}

async function inMillrace({ costs, maxCost }: GatedMatrix): Promise<Timed<number>> {
  const { value: result, ms } = await timed(() => assignment(costs, { maxCost }));
  if (result.status !== "optimal") throw new Error(`Millrace ended as ${result.status}`);
  return { value: result.totalCost, ms };
}

function inSciPy({ costs, maxCost = Infinity }: GatedMatrix): Timed<number> {
  mkdirSync(inBench(".cache"), { recursive: true });
  const path = inBench(`.cache/gated-${process.pid}.f64`);
  try {
    writeFileSync(path, Float64Array.from(costs.flat()));
    return lastJson(run([PYTHON, inBench("native/scipy-assignment.py"), path, `${costs.length}`, `${maxCost}`]));
  } finally {
    rmSync(path, { force: true });
  }
}

export async function gatedOnce({ solver, kind, side, seed }: Input): Promise<Timed<number>> {
  return (solver === "SciPy" ? inSciPy : inMillrace)(gatedMatrices[kind](new Random(seed), side));
}
