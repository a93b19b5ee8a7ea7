import { type GatedKind, type GatedMatrix, gatedMatrices } from "../instances/gated-matrices.js";
import { Random } from "../instances/random.js";
import { type Timed, timed } from "../measuring.js";
import { assignment } from "../millrace.js";
import { timeInPython } from "../python.js";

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
  return timeInPython("scipy-assignment.py", costs, `${costs.length}`, `${maxCost}`);
}

export async function gatedOnce({ solver, kind, side, seed }: Input): Promise<Timed<number>> {
  return (solver === "SciPy" ? inSciPy : inMillrace)(gatedMatrices[kind](new Random(seed), side));
}
