import { deepEqual, equal } from "node:assert/strict";
import { liveMinCostFlow, minCostFlow } from "@millrace/min-cost-flow";
import { buildModel, during, pickName, scalerFor, testCases } from "../cases/case.js";
import { EDITS } from "../cases/edits.js";
import { UNIFORM_AMOUNTS } from "../cases/magnitudes.js";
import { arc, copyOf, problemOf, range } from "../models/model.js";
import { checkCostAgreement } from "../proofs/agreement.js";
import { checkMinCostFlow } from "../proofs/min-cost-flow.js";

const { "new detours": _addsNodes, ...SHARED_EDITS } = EDITS;

const ofOneInUse = (change) => (model, random, flow) => {
  const used = model.arcs.filter((a, id) => flow[id] > 0 && a.capacity > a.lower);
  if (used.length > 0) change(random.pick(used), random);
};

const newLanes = (count) => (model, random) => {
  for (const _ of range(count)) {
    const [first, second] = [random.pick(model.arcs), random.pick(model.arcs)];
    model.arcs.push(arc(first.from, second.to, random.int(0, 30), Math.abs(first.cost)));
  }
};

/** These are given the last flow too. */
const SMALL_EDITS = {
  "an arc in use closed": ofOneInUse((a) => {
    a.capacity = a.lower;
  }),
  "an arc in use dearer": ofOneInUse((a, random) => {
    a.cost += random.int(1, 1 + 2 * Math.abs(a.cost));
  }),
  "an arc in use wider": ofOneInUse((a, random) => {
    a.capacity += random.int(1, 20);
  }),
  "a lower bound"(model, random) {
    const a = random.pick(model.arcs);
    a.lower = Math.min(a.capacity, random.int(-2, 2));
  },
  "one supply"(model, random) {
    model.supply[random.int(0, model.supply.length - 1)] += random.int(-2, 2);
  },
  "a gain"(model, random) {
    const a = random.pick(model.arcs);
    a.cost = -Math.abs(a.cost) * random.pick([1, 5]);
  },
  "a new lane": newLanes(1),
};
const LARGE_EDITS = { ...SHARED_EDITS, "many new lanes": newLanes(100) };
/** These pass the limits of a kept simplex. */
const SWEEPING_EDITS = {
  "limited lanes earn"(model) {
    for (const a of model.arcs) if (a.capacity < Infinity) a.cost = -1000 - Math.abs(a.cost);
  },
  "large lower bounds"(model) {
    for (const a of model.arcs) if (a.capacity === Infinity) a.lower = 2 ** 26;
  },
};

/** Makes the edits that turn one model into the other. */
function editInto(live, before, after) {
  after.arcs.forEach(({ from, to, lower, capacity, cost }, id) => {
    const old = before.arcs[id];
    if (old === undefined) {
      equal(live.addArc({ from, to, lower, capacity, cost }), id);
      return;
    }
    if (cost !== old.cost) live.setCost(id, cost);
    if (lower !== old.lower) live.setLower(id, lower);
    if (capacity !== old.capacity) live.setCapacity(id, capacity);
  });
  after.supply.forEach((supply, node) => {
    if (supply !== before.supply[node]) live.setSupply(node, supply);
  });
}

/** Returns the flow of the last optimum. */
function checkSolve(live, model, lastFlow) {
  const problem = problemOf(model);
  const update = live.solve();
  const result = live.result();
  equal(update.status, result.status);
  checkMinCostFlow(problem, result);
  checkCostAgreement(problem, result, minCostFlow(problem));
  if (result.status !== "optimal") return lastFlow;
  for (const field of ["totalCost", "totalCostExact", "exact"]) equal(update[field], result[field]);
  const changed = range(model.arcs.length).filter((id) => result.flow[id] !== (lastFlow[id] ?? 0));
  deepEqual(update.changedArcs, changed);
  for (const id of changed) equal(live.flow(id), result.flow[id]);
  return result.flow;
}

/** Edits that leave no optimum are mostly taken back, and otherwise edited further. */
function solveLive(recipe, random) {
  let model = buildModel(recipe, random);
  const scale = scalerFor(recipe, model);
  let [lastGood, shown] = [model, scale(model)];
  const live = liveMinCostFlow(problemOf(shown));
  let flow = during("the first solve", () => checkSolve(live, shown, []));
  for (const step of range(recipe.steps ?? 12)) {
    const next = copyOf(model !== lastGood && random.chance(0.7) ? lastGood : model);
    next.arcs.push(...model.arcs.slice(next.arcs.length).map((a) => ({ ...a })));
    const name = recipe.edits?.[step] ?? pickName(random.chance(0.8) ? SMALL_EDITS : LARGE_EDITS, random);
    ({ ...SMALL_EDITS, ...LARGE_EDITS, ...SWEEPING_EDITS })[name](next, random, flow);
    const edited = scale(next);
    editInto(live, shown, edited);
    const found = during(`step ${step}, ${name}`, () => checkSolve(live, edited, flow));
    if (found !== flow) lastGood = next;
    [model, shown, flow] = [next, edited, found];
  }
  live.dispose();
}

// Magnitudes that add arcs would give a new lane another id from one version to the next.
testCases("live edits", 57, solveLive, (_, random) => ({ amounts: pickName(UNIFORM_AMOUNTS, random) }));
testCases("long live edits", 19, solveLive, (inTurn) => ({
  size: 1000,
  steps: 100,
  amounts: inTurn(["plain", "hundredths", "thirds", "total under 2^26", "total over 2^30"]),
  costs: inTurn(["plain", "square roots", "largest under 2^24", "hundredths"]),
}));
testCases("sweeping live edits", 9, solveLive, (inTurn) => ({
  ...inTurn([
    { model: "star", size: 9000, edits: ["large lower bounds", "many supplies"] },
    { model: "carriers", edits: ["limited lanes earn", "limited lanes earn", "many capacities"] },
    { model: "carriers", edits: ["limited lanes earn", "many costs", "limited lanes earn"] },
  ]),
  steps: 4,
  variants: [],
  amounts: "plain",
  costs: "plain",
}));
