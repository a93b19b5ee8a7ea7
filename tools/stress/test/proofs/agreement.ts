import { equal, ok } from "node:assert/strict";
import { sum } from "../models/model.js";
import { exactNetwork } from "./flow.js";

/** Two answers to one problem have the same status, and the same `field` to every digit or within their bounds. */
export function checkAgreement(field, result, reference, uncharged = 0) {
  equal(result.status, reference.status);
  if (result.status !== "optimal") return;
  if (result.exact && reference.exact) return equal(result[`${field}Exact`], reference[`${field}Exact`]);
  const allowed = (result.errorBound ?? 0) + (reference.errorBound ?? 0) + uncharged;
  const [own, other] = [result[field], reference[field]];
  ok(Math.abs(own - other) <= allowed, `${field} is ${own} against ${other}, with error bounds of ${allowed}`);
}

/** The feasibility tolerance of docs/numbers.md: a share of the required flow, and a grid step for each amount. */
function tolerance(problem) {
  if (exactNetwork(problem)) return 0;
  const amounts = [...problem.supply, ...(problem.lower ?? [])].filter(Boolean);
  const mustMove = sum(amounts.map(Math.abs)) / 2;
  return mustMove * ((amounts.length + 64) * 2 * Number.EPSILON + amounts.length * 2 ** -44);
}

/** Whether one result is a rounded optimum that docs/numbers.md lets overlook the other's cycle, for its tiny gain. */
export function overlooksCycle({ cost }, ...results) {
  const rounded = results.find(({ status, exact }) => status === "optimal" && !exact);
  const cycle = results.find(({ status }) => status === "unbounded")?.cycle;
  if (!rounded || !cycle) return false;
  const gain = -sum(cycle.map((arc) => cost[arc]));
  return cost.some((each, arc) => (each < 0 || rounded.flow[arc] > 0) && gain < 1e-9 * Math.abs(each));
}

/** Algorithms round amounts on different grids, so one may tolerate a shortfall that another reports or pays for. */
export function checkCostAgreement(problem, result, reference) {
  const tolerated = tolerance(problem);
  if ([result, reference].some(({ shortfall }) => shortfall <= tolerated)) return;
  if (overlooksCycle(problem, result, reference)) return;
  const isWaived = (arc) => {
    const [less, more] = [result, reference].map(({ flow }) => flow[arc]).sort((a, b) => a - b);
    return less === (problem.lower?.[arc] ?? 0) && more - less <= tolerated;
  };
  const charge = (cost, arc) => (isWaived(arc) ? Math.abs(cost * (result.flow[arc] - reference.flow[arc])) : 0);
  const uncharged = tolerated > 0 && result.flow && reference.flow ? sum(problem.cost.map(charge)) : 0;
  checkAgreement("totalCost", result, reference, uncharged);
}
