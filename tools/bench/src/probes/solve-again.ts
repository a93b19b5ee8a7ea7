import type { Recipe } from "../instances/families.js";
import { Random } from "../instances/random.js";
import { type Timed, timed } from "../measuring.js";
import { liveMinCostFlow, minCostFlow } from "../millrace.js";
import { answerOf, minCostProblem } from "./problem.js";

interface Arc {
  cost: number;
  capacity: number;
}

const edits = {
  "arc closed": (arc) => ({ ...arc, capacity: 0 }),
  "capacity cut to half the flow": (arc, flow) => ({ ...arc, capacity: Math.floor(flow / 2) }),
  "capacity doubled": (arc) => ({ ...arc, capacity: 2 * arc.capacity }),
  "cost doubled": (arc) => ({ ...arc, cost: 2 * arc.cost }),
  "cost halved": (arc) => ({ ...arc, cost: Math.floor(arc.cost / 2) }),
} satisfies Record<string, (arc: Arc, flow: number) => Arc>;

export interface Resolve {
  edit: string;
  live: Timed<string>;
  /** Only for the first few arcs. */
  slower?: { warm: Timed<string>; fresh: Timed<string> };
}

interface Request {
  recipe: Recipe;
  arcCount: number;
  freshCount: number;
}

/** For each kind of edit, changes random arcs that carry flow, one at a time, and solves live, warm and afresh. */
export async function solveAgain({ recipe, arcCount, freshCount }: Request): Promise<Resolve[]> {
  const problem = minCostProblem(recipe);
  const solver = liveMinCostFlow(problem);
  const warmStart = solver.result();
  if (warmStart.status !== "optimal") throw new Error(`Millrace ended as ${warmStart.status}`);
  const set = (arc: number, { cost, capacity }: Arc): void => {
    [problem.cost[arc], problem.capacity[arc]] = [cost, capacity];
    solver.setCost(arc, cost);
    solver.setCapacity(arc, capacity);
  };
  const carrying = [...warmStart.flow.keys()].filter((arc) => warmStart.flow[arc] > 0);
  const random = new Random(recipe.seed);
  const resolves: Resolve[] = [];
  for (const [edit, apply] of Object.entries(edits)) {
    for (const [index, place] of random.permutation(carrying.length).slice(0, arcCount).entries()) {
      const arc = carrying[place];
      const original = { cost: problem.cost[arc], capacity: problem.capacity[arc] };
      const live = await timed(() => {
        set(arc, apply(original, warmStart.flow[arc]));
        const { totalCostExact, status } = solver.solve();
        return totalCostExact ?? status;
      });
      const resolve: Resolve = { edit, live };
      if (index < freshCount) {
        const warm = await timed(() => answerOf(minCostFlow(problem, { warmStart })));
        resolve.slower = { warm, fresh: await timed(() => answerOf(minCostFlow(problem))) };
      }
      resolves.push(resolve);
      set(arc, original);
      solver.solve();
    }
  }
  return resolves;
}
