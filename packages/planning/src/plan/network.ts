// A model as a circulation. One added node, the outside, sends each site what it supplies and takes back its demand.
// Every node then balances, so none can create or swallow goods, and no amounts are added up, so none is rounded.
import { SplitNodes } from "@millrace/adaptors";
import { StaticDigraph } from "@millrace/core";
import type { CheckedModel } from "../model/read-model.js";
import { isLimited, type Site } from "../model/sites.js";
import type { PlanLimit } from "./results.js";

/** What `minCostFlow` is given. */
export interface Circulation {
  readonly graph: StaticDigraph;
  readonly lower: Float64Array;
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
  readonly supplyType: "eq";
}

/** An arc that stands for a field of a site. A shortage arc brings from outside what the site goes without. */
export interface SiteArc {
  readonly role: "depot" | "stock" | "demand" | "shortage";
  readonly site: number;
}

export interface SiteEnds {
  readonly outside: number;
  /** By site: the node that its lanes and its stock arrive at. */
  readonly entry: Int32Array;
  /** By site: the node that its lanes and its demand leave from. */
  readonly exit: Int32Array;
}

export interface PlanNetwork<Arc = unknown> extends SiteEnds {
  readonly model: CheckedModel<Arc>;
  /** Its arcs are the lanes, and then `siteArcs`. It always minimises. */
  readonly problem: Circulation;
  readonly siteArcs: readonly SiteArc[];
  /** −1 when the model maximises. */
  readonly sign: 1 | -1;
}

const SITE_ROLES = 4;

/** Where goods enter and leave each site. Without limits or costs on throughput, that is one node. */
function siteEnds({ sites }: CheckedModel): SiteEnds {
  const own = Int32Array.from(sites.keys());
  if (!sites.some(isLimited)) return { outside: sites.length, entry: own, exit: own };
  // The view cannot add the arcs to the outside, so it only numbers the halves, and all arcs are laid out together.
  const split = new SplitNodes(StaticDigraph.fromArrays(sites.length, [], []));
  const [entry, exit] = [own.map((site) => split.inNode(site)), own.map((site) => split.outNode(site))];
  return { outside: split.nodeCount, entry, exit };
}

function copyEnds(sites: Int32Array, nodeOf: Int32Array, ends: Int32Array): void {
  for (let lane = 0; lane < sites.length; lane++) ends[lane] = nodeOf[sites[lane]];
}

type SiteArcValues = Pick<SiteArc, "role"> & Record<"from" | "to" | "lower" | "capacity" | "cost", number>;

/** The arcs that a site's fields call for. */
export function arcsOfSite({ outside, entry, exit }: SiteEnds, site: number, own: Site): SiteArcValues[] {
  const arcs: SiteArcValues[] = [];
  const add = (role: SiteArc["role"], from: number, to: number, capacity: number, cost: number): void => {
    arcs.push({ role, from, to, lower: role === "demand" ? capacity : 0, capacity, cost });
  };
  if (entry[site] !== exit[site]) add("depot", entry[site], exit[site], own.capacity, own.cost);
  if (own.supply > 0) add("stock", outside, entry[site], own.supply, 0);
  if (own.demand > 0) add("demand", exit[site], outside, own.demand, 0);
  if (own.demand > 0 && own.shortageCost < Infinity) add("shortage", outside, exit[site], own.demand, own.shortageCost);
  return arcs;
}

export function networkOf<Arc>(model: CheckedModel<Arc>, maximize: boolean): PlanNetwork<Arc> {
  const { sites, lanes } = model;
  const ends = siteEnds(model);
  const { outside, entry, exit } = ends;
  const sign = maximize ? -1 : 1;
  const laneCount = lanes.from.length;
  const room = laneCount + SITE_ROLES * sites.length;
  const [tail, head] = [new Int32Array(room), new Int32Array(room)];
  const [lower, capacity, cost] = [new Float64Array(room), new Float64Array(room), new Float64Array(room)];
  lower.set(lanes.lower);
  capacity.set(lanes.capacity);
  cost.set(maximize ? lanes.cost.map((gain) => 0 - gain) : lanes.cost);
  copyEnds(lanes.from, exit, tail);
  copyEnds(lanes.to, entry, head);

  const siteArcs: SiteArc[] = [];
  for (const [site, own] of sites.entries()) {
    for (const values of arcsOfSite(ends, site, own)) {
      const arc = laneCount + siteArcs.push({ role: values.role, site }) - 1;
      tail[arc] = values.from;
      head[arc] = values.to;
      lower[arc] = values.lower;
      capacity[arc] = values.capacity;
      cost[arc] = values.cost;
    }
  }

  const count = laneCount + siteArcs.length;
  const problem: Circulation = {
    graph: StaticDigraph.fromArrays(outside + 1, tail.subarray(0, count), head.subarray(0, count)),
    lower: lower.subarray(0, count),
    capacity: capacity.subarray(0, count),
    cost: cost.subarray(0, count),
    supplyType: "eq",
  };
  return { model, problem, siteArcs, ...ends, sign };
}

/** Undefined for a lane. */
export function siteArcAt({ model, siteArcs }: PlanNetwork, arc: number): SiteArc | undefined {
  return arc < model.records.length ? undefined : siteArcs[arc - model.records.length];
}

/** The arcs of the demands that have no shortage cost. */
export function requiredDemandArcs({ model, siteArcs }: PlanNetwork): number[] {
  return siteArcs.flatMap(({ role, site }, position) =>
    role === "demand" && model.sites[site].shortageCost === Infinity ? [model.records.length + position] : [],
  );
}

/** A bound of an arc, as the number of the model that it came from. */
export function limitAt(network: PlanNetwork, arc: number, bound: "lower" | "capacity"): PlanLimit {
  const { sites, lanes } = network.model;
  const amount = network.problem[bound][arc];
  const own = siteArcAt(network, arc);
  if (own === undefined) {
    const name = `${sites[lanes.from[arc]].id} → ${sites[lanes.to[arc]].id}`;
    return { kind: bound === "lower" ? "minimum" : "lane", index: arc, name, amount };
  }
  const kind = own.role === "shortage" ? "demand" : own.role;
  return { kind, index: own.site, name: String(sites[own.site].id), amount };
}
