import { createHash } from "node:crypto";
import { solveScenarios } from "../../../../dist/scenarios.js";
import type { Recipe } from "../instances/families.js";
import { type Timed, timed } from "../measuring.js";
import { minCostFlow } from "../millrace.js";
import { minCostProblem } from "./problem.js";

/** The value is a digest of every closure's answer. The time includes starting the threads and their first solves. */
export async function closeEachArc({
  recipe,
  workers,
}: {
  recipe: Recipe;
  workers: number;
}): Promise<Timed<string> & { count: number }> {
  const problem = minCostProblem(recipe);
  const base = minCostFlow(problem);
  if (base.status !== "optimal") throw new Error(`Millrace ended as ${base.status}`);
  const used = [...base.flow.keys()].filter((arc) => base.flow[arc] > 0);
  const closures = used.map((arc) => ({ name: `arc ${arc}`, edits: [{ arc, capacity: 0 }] }));
  const sweep = await timed(async () => {
    const digest = createHash("sha256");
    for await (const result of solveScenarios(problem, closures, { workers })) {
      if (result.status === "error") throw new Error(result.message);
      digest.update(`${result.status === "optimal" ? result.objectiveExact : result.status}\n`);
    }
    return digest.digest("hex");
  });
  return { ...sweep, count: used.length };
}
