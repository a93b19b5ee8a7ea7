// The network simplex of ../network-simplex, kept between solves and edited in place.
//
// An edit leaves the kind of basis that a warm start builds: unbalanced nodes hang from the root, and arcs that lost their
// place in the tree wait to be pivoted in. The same repair then runs. But while few potentials have moved, only the arcs
// at those nodes can be eligible, and a solve ends without a look at the others.

import { run as runOnAllArcs, Status, work } from "../network-simplex";
import { clearLinks, settlePartlyFullArc } from "../network-simplex/basis";
import { startJournal, stopJournal } from "../network-simplex/journal";
import { pivot } from "../network-simplex/pivot";
import { overflowed } from "../network-simplex/potentials";
import { renumber, renumberIfScattered } from "../network-simplex/renumber";
import { beginRepair, createShortlists } from "../network-simplex/repair";
import { create as createSimplex } from "../network-simplex/transfer";
import { NONE } from "../network-simplex/tree";
import { createEdits } from "./edits";
import { createReadout } from "./readout";
import { bestSuspect, createSuspects, forgetSuspects, isLocal, mostShifted, watchSuspects } from "./suspects";

export {
  beginBasis,
  beginShortestPaths,
  completeBasis,
  growShortestPaths,
  loadArcs,
  loadFlows,
  loadNodes,
  storePotentials,
  unmetDemand,
  windowAddress,
} from "../network-simplex";
export { addPenalty, removePenalty, setArc, setExcess } from "./edits";
export { potentialOf, storeChangedFlows } from "./readout";

export function create(nodeCount: i32, arcCount: i32, rule: i32, warm: bool): void {
  stopJournal();
  forgetSuspects();
  createSimplex(nodeCount, arcCount, rule, warm);
}

/** Call it when the first solve has ended. No memory is taken after this. */
export function keep(): void {
  renumber();
  createShortlists();
  startJournal(mostShifted());
  createSuspects();
  createEdits();
  createReadout();
}

/** Call it when no arc is eligible. Many edits are left to the pivot rule. */
export function beginEdits(areFew: bool): void {
  clearLinks();
  renumberIfScattered();
  if (areFew) {
    beginRepair();
    watchSuspects();
  } else forgetSuspects();
}

/** Says "optimal" as soon as no arc is eligible, without counting the unmet demand. */
export function run(budget: f64): Status {
  const until = work() + budget;
  while (isLocal() && !overflowed) {
    if (work() > until) return Status.Running;
    if (settlePartlyFullArc()) continue;
    const arc = bestSuspect();
    if (arc !== NONE) pivot(arc, 0);
    else if (isLocal()) return Status.Optimal;
  }
  return runOnAllArcs(budget);
}
