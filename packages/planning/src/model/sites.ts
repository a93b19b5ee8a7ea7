import { MillraceError, type NodeName } from "@millrace/core";
import { describeValue } from "@millrace/core/internal";
import { nearMissFinder } from "./near-miss.js";
import {
  amountRule,
  costRule,
  isName,
  isRecord,
  limitRule,
  type NumberRule,
  numberBy,
  refuse,
  refuseNearMiss,
} from "./values.js";

/** A node with every field filled in. A demand that must be met has an infinite `shortageCost`. */
export interface Site {
  readonly id: NodeName;
  readonly supply: number;
  readonly demand: number;
  readonly shortageCost: number;
  readonly capacity: number;
  readonly cost: number;
}

const JUNCTION: Omit<Site, "id"> = { supply: 0, demand: 0, shortageCost: Infinity, capacity: Infinity, cost: 0 };

export type SiteField = keyof typeof JUNCTION;

export const SITE_RULES: Readonly<Record<SiteField, NumberRule>> = {
  supply: limitRule("supply", JUNCTION.supply),
  demand: amountRule("demand", JUNCTION.demand),
  shortageCost: costRule("shortageCost", JUNCTION.shortageCost),
  capacity: limitRule("capacity", JUNCTION.capacity),
  cost: costRule("cost", JUNCTION.cost),
};

const FIELDS = ["id", ...Object.keys(SITE_RULES)];

/** The sites by position and by name. A number stands for its text, as in `networkFrom`. */
export class SiteTable {
  readonly sites: Site[] = [];
  private readonly positions: Map<string, number> = new Map();

  /** Returns the position of the site of that name, which is an earlier one if the name is taken. */
  add(site: Site): number {
    const name = String(site.id);
    const earlier = this.positions.get(name);
    if (earlier !== undefined) return earlier;
    this.positions.set(name, this.sites.length);
    return this.sites.push(site) - 1;
  }

  /** A new name is a junction. */
  positionOf(id: NodeName): number {
    return this.positions.get(String(id)) ?? this.add({ id, ...JUNCTION });
  }
}

export function isLimited({ capacity, cost }: Site): boolean {
  return capacity < Infinity || cost !== 0;
}

export function readSites(records: unknown): SiteTable {
  if (!Array.isArray(records)) refuse("nodes", "an array", records, { field: "nodes" });
  const table = new SiteTable();
  const findNearMiss = nearMissFinder(FIELDS, FIELDS);
  const { supply, demand, shortageCost, capacity, cost } = SITE_RULES;

  for (let node = 0; node < records.length; node++) {
    const record: unknown = records[node];
    if (!isRecord(record)) refuse(`nodes[${node}]`, "an object with an id", record, { field: "nodes", node });
    const { id } = record;
    if (!isName(id)) refuse(`nodes[${node}].id`, "a name", id, { field: "id", node });
    const miss = findNearMiss(record);
    if (miss) refuseNearMiss(`nodes[${node}] (${id})`, miss, { node });
    const read = (rule: NumberRule, value: unknown): number => {
      const number = numberBy(rule, value);
      if (number !== undefined) return number;
      const advice = rule === supply && Number(value) < 0 ? "; give what a node needs as its demand" : "";
      return refuse(`${rule.field} of nodes[${node}] (${id})`, rule.wanted, value, { field: rule.field, node }, advice);
    };
    const position = table.add({
      id,
      supply: read(supply, record.supply),
      demand: read(demand, record.demand),
      shortageCost: read(shortageCost, record.shortageCost),
      capacity: read(capacity, record.capacity),
      cost: read(cost, record.cost),
    });
    if (position !== node) {
      const message = `nodes[${node}] repeats the id ${describeValue(id)} of nodes[${position}]`;
      throw new MillraceError("INVALID_VALUE", message, { field: "id", node });
    }
  }
  return table;
}
