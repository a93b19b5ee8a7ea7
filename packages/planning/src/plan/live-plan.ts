// A model on a live solver. The solver starts with the network that `planFlows` would solve. An edit of a site may call
// for an arc that is not there, which is then added; one that is no longer called for is closed and kept.
import {
  type LiveMinCostFlow,
  type LiveUpdate,
  liveMinCostFlow,
  type OptimalMinCostFlow,
} from "@millrace/min-cost-flow";
import type { SolveOptions } from "@millrace/solver-kit";
import { LANE_RULES, type LaneField } from "../model/lanes.js";
import type { PlanModel } from "../model/model.js";
import { type CheckedModel, readModel } from "../model/read-model.js";
import { isLimited, SITE_RULES, type Site, type SiteField } from "../model/sites.js";
import { type NumberRule, numberBy, refuse } from "../model/values.js";
import { signedTotal } from "./map-back.js";
import { arcsOfSite, networkOf, type PlanNetwork, type SiteArc, type SiteEnds } from "./network.js";
import type { PlanResult } from "./results.js";
import { networkSteps, optimalPlan } from "./run.js";
import { Solver } from "./solver.js";

/** The network that `planFlows` would make of a model, and an optimal flow on it. */
export interface PlanOptimum<Arc> {
  readonly network: PlanNetwork<Arc>;
  readonly result: OptimalMinCostFlow;
}

interface Loaded extends SiteEnds {
  readonly solver: LiveMinCostFlow;
  /** By site, the solver's arc in each role. */
  readonly arcs: Partial<Record<SiteArc["role"], number>>[];
}

function load(network: PlanNetwork): Loaded {
  const { model, problem, siteArcs, outside, entry, exit } = network;
  const arcs: Loaded["arcs"] = model.sites.map(() => ({}));
  for (const [position, { role, site }] of siteArcs.entries()) arcs[site][role] = model.records.length + position;
  const names = new Array<string>(outside + 1).fill("outside");
  for (const [site, { id }] of model.sites.entries()) names[entry[site]] = names[exit[site]] = String(id);
  return { solver: liveMinCostFlow({ ...problem, names }), arcs, outside, entry, exit };
}

function checked(rule: NumberRule, value: number, owner: string): number {
  return numberBy(rule, value) ?? refuse(`${rule.field} of ${owner}`, rule.wanted, value, { field: rule.field });
}

/** Lanes and sites go by their positions in a plan's `arcs` and `nodes`. A field that is not given has its default. */
export class LivePlan<Arc extends object> {
  /** With the edits so far. */
  readonly model: CheckedModel<Arc>;
  private readonly sites: Site[];
  private readonly maximize: boolean;
  private loaded: Loaded;

  constructor(model: PlanModel<Arc>, maximize = false) {
    const read = readModel(model);
    this.sites = read.sites.slice();
    this.model = { ...read, sites: this.sites };
    this.maximize = maximize;
    this.loaded = load(networkOf(this.model, maximize));
  }

  setLane(lane: number, field: LaneField, value: number): void {
    const { sites, lanes } = this.model;
    const { solver } = this.loaded;
    const number = checked(LANE_RULES[field], value, `${sites[lanes.from[lane]].id} → ${sites[lanes.to[lane]].id}`);
    if (field === "cost") solver.setCost(lane, this.maximize ? 0 - number : number);
    else if (field === "capacity") solver.setCapacity(lane, number);
    else solver.setLower(lane, number);
    lanes[field][lane] = number;
  }

  setSite(site: number, field: SiteField, value: number): void {
    const own = { ...this.sites[site], [field]: checked(SITE_RULES[field], value, String(this.sites[site].id)) };
    this.sites[site] = own;
    const { solver, arcs, entry, exit } = this.loaded;
    if (isLimited(own) && entry[site] === exit[site]) {
      // The first limit on throughput splits every site in two, and they stay split.
      solver.dispose();
      this.loaded = load(networkOf(this.model, this.maximize));
      return;
    }
    const wanted = arcsOfSite(this.loaded, site, own);
    for (const { role, ...arc } of wanted) arcs[site][role] ??= solver.addArc(arc);
    for (const [role, arc] of Object.entries(arcs[site])) {
      const { lower = 0, capacity = 0, cost = 0 } = wanted.find((each) => each.role === role) ?? {};
      solver.setLower(arc, lower);
      solver.setCapacity(arc, capacity);
      solver.setCost(arc, cost);
    }
  }

  /** The total is the plan's, and `changedArcs` are lanes. */
  solve(options?: SolveOptions): LiveUpdate {
    const update = this.loaded.solver.solve(options);
    if (update.status !== "optimal") return update;
    const changedArcs = update.changedArcs.filter((arc) => arc < this.model.records.length);
    return { ...update, ...signedTotal(this.maximize ? -1 : 1, update), changedArcs };
  }

  /** Undefined unless the model has an optimum. It solves first if there are new edits. */
  optimum(): PlanOptimum<Arc> | undefined {
    const { solver, arcs, outside, entry, exit } = this.loaded;
    const found = solver.result();
    if (found.status !== "optimal") return undefined;
    const network = networkOf(this.model, this.maximize);
    const laneCount = this.model.records.length;
    const flow = found.flow.slice(0, laneCount + network.siteArcs.length);
    for (const [position, { role, site }] of network.siteArcs.entries()) {
      flow[laneCount + position] = found.flow[arcs[site][role] as number];
    }
    const potential = new Float64Array(network.outside + 1);
    potential[network.outside] = found.potential[outside];
    // Where two halves are one node again, the exit's potential serves: they differ only if nothing passes.
    for (let site = 0; site < entry.length; site++) {
      potential[network.entry[site]] = found.potential[entry[site]];
      potential[network.exit[site]] = found.potential[exit[site]];
    }
    return { network, result: { ...found, flow, potential, slack: new Float64Array(potential.length) } };
  }

  /** What `planFlows` would return, with the records as they were first given. Only an optimum is found live. */
  async result(options: SolveOptions = {}): Promise<PlanResult<Arc>> {
    const found = this.solve(options).status === "optimal" ? this.optimum() : undefined;
    if (found !== undefined) return optimalPlan(found.network, found.result);
    return new Solver(options).runAsync(networkSteps(networkOf(this.model, this.maximize)));
  }

  dispose(): void {
    this.loaded.solver.dispose();
  }
}
