import { MillraceError } from "@millrace/core";
import { checkOptions, runTask } from "@millrace/solver-kit";
import { LiveSolver } from "../live/live-solver.js";
import type { LiveMinCostFlow } from "../live/types.js";
import type { MinCostFlowInput } from "../problems/options.js";

const ALGORITHM = "network-simplex";

/**
 * A minimum-cost problem to edit and solve again and again. It keeps the network and its basis between solves, so each
 * costs about as much as the edits disturb.
 */
export function liveMinCostFlow(problem: MinCostFlowInput): LiveMinCostFlow {
  let kept: LiveSolver | undefined = new LiveSolver(problem);
  const solver = (): LiveSolver => {
    if (kept === undefined) throw new MillraceError("INVALID_VALUE", "the live solver has been disposed of");
    return kept;
  };
  return {
    setCost: (arc, cost) => solver().problem.setArc("cost", arc, cost),
    setCapacity: (arc, capacity) => solver().problem.setArc("capacity", arc, capacity),
    setLower: (arc, lower) => solver().problem.setArc("lower", arc, lower),
    setSupply: (node, supply) => solver().problem.setSupply(node, supply),
    addArc: (arc) => solver().addArc(arc),
    solve(options = {}) {
      checkOptions(options);
      const update = runTask(solver().solveTask(), options, ALGORITHM);
      return update.status === "stopped" ? { status: "stopped", changedArcs: [] } : update;
    },
    flow: (arc) => solver().flows()[solver().problem.arcPosition(arc)] ?? 0,
    potential: (node) => solver().potentials()[solver().problem.nodePosition(node)],
    result: () => runTask(solver().resultTask(), {}, ALGORITHM),
    dispose() {
      kept = undefined;
    },
  };
}
