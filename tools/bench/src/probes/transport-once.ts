import { Random } from "../instances/random.js";
import { squareTransport } from "../instances/transports.js";
import { type Timed, timed } from "../measuring.js";
import { transport } from "../millrace.js";
import { timeInPython } from "../python.js";

interface Input {
  solver: "matrix" | "points" | "POT";
  side: number;
  dimension?: number | undefined;
  seed: number;
}

/** Making the matrix is not timed. Millrace also gives the peak memory of its whole process. */
export async function transportOnce({
  solver,
  side,
  dimension,
  seed,
}: Input): Promise<Timed<number> & { peakBytes?: number }> {
  const { supply, demand, points, matrix } = squareTransport(new Random(seed), side, dimension);
  if (solver === "POT") return timeInPython("pot-transport.py", [supply, demand, ...matrix()], `${side}`);
  const cost = solver === "points" && points ? points : matrix();
  const { value: result, ms } = await timed(() => transport({ supply, demand, cost }));
  if (result.status !== "optimal") throw new Error(`Millrace ended as ${result.status}`);
  return { value: result.totalCost, ms, peakBytes: 1024 * process.resourceUsage().maxRSS };
}
