import { MillraceError } from "@millrace/core";
import { checkOptions, runTask, type SolveOptions } from "@millrace/solver-kit";
import { Resumable } from "@millrace/solver-kit/internal";
import type { EditableProblem } from "../live/editable-problem.js";
import { ALGORITHM } from "../live/kept-problem.js";
import { LiveSolver } from "../live/live-solver.js";
import type { LiveMinCostFlow, LiveUpdate } from "../live/types.js";
import type { MinCostFlowInput } from "../problems/options.js";

/**
 * A minimum-cost problem to edit and solve again and again. It keeps the network and its basis between solves, so each
 * costs about as much as the edits disturb.
 */
export function liveMinCostFlow(problem: MinCostFlowInput): LiveMinCostFlow {
  let live: LiveSolver | undefined = new LiveSolver(problem);
  const solving = new Resumable<LiveUpdate>();
  const solver = (): LiveSolver => {
    if (live === undefined) throw new MillraceError("INVALID_VALUE", "the live solver has been disposed of");
    return live;
  };
  const edit = (): EditableProblem => {
    solving.abandon();
    return solver().problem;
  };
  const solve = (options: SolveOptions = {}): LiveUpdate => {
    checkOptions(options);
    const update = runTask(
      solving.resumeOr(() => solver().solveTask()),
      options,
      ALGORITHM,
    );
    return update.status === "stopped" ? { status: "stopped", changedArcs: [] } : update;
  };
  return {
    setCost: (arc, cost) => edit().setArc("cost", arc, cost),
    setCapacity: (arc, capacity) => edit().setArc("capacity", arc, capacity),
    setLower: (arc, lower) => edit().setArc("lower", arc, lower),
    setSupply: (node, supply) => edit().setSupply(node, supply),
    addArc: (arc) => edit().addArc(arc),
    solve,
    flow: (arc) => solver().flows()[solver().problem.arcPosition(arc)] ?? 0,
    potential: (node) => solver().potentials()[solver().problem.nodePosition(node)],
    result() {
      solve();
      return runTask(solver().resultTask(), {}, ALGORITHM);
    },
    dispose() {
      solving.abandon();
      live?.drop();
      live = undefined;
    },
  };
}
