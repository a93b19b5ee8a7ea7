import { MillraceError } from "@millrace/core";
import { describeValue, didYouMean, isIdBelow, nearestWord } from "@millrace/core/internal";
import { type LaneField, LivePlan, type SiteField } from "@millrace/planning/internal";
import type { PlanBase } from "../messages.js";
import type { Change, Outcome } from "../scenario.js";
import { optimalOutcome, type Subject } from "./subject.js";

export class PlanSubject implements Subject {
  private readonly plan: LivePlan<object>;
  private readonly positions: Map<string, number>;

  constructor({ nodes, arcs, maximize }: PlanBase) {
    // In the other fields that may be infinite, null means just that.
    const sites = nodes.map((node) => ({ ...node, supply: node.supply ?? Infinity }));
    this.plan = new LivePlan<object>({ nodes: sites, arcs }, maximize);
    this.positions = new Map(this.plan.model.sites.map(({ id }, site) => [String(id), site]));
  }

  replace({ of, id, field, value }: Change): number {
    return of === "arc"
      ? this.replaceOfLane(id, field as LaneField, value)
      : this.replaceOfSite(id, field as SiteField, value);
  }

  solve(): Outcome {
    const update = this.plan.solve();
    return update.status === "optimal" ? optimalOutcome(update) : { status: update.status };
  }

  private replaceOfLane(id: Change["id"], field: LaneField, value: number): number {
    const values = this.plan.model.lanes[field];
    const lane = id as number;
    if (!isIdBelow(lane, values.length))
      throw new MillraceError("UNKNOWN_ARC", `the model has no arc ${describeValue(id)}`);
    const old = values[lane];
    this.plan.setLane(lane, field, value);
    return old;
  }

  private replaceOfSite(id: Change["id"], field: SiteField, value: number): number {
    const site = this.positions.get(String(id));
    if (site === undefined) {
      const advice = didYouMean(nearestWord(String(id), [...this.positions.keys()]));
      throw new MillraceError("UNKNOWN_NODE", `the model has no node ${describeValue(id)}${advice}`);
    }
    const old = this.plan.model.sites[site][field];
    this.plan.setSite(site, field, value);
    return old;
  }
}
