import { MillraceError } from "@millrace/core";
import { assertFields, describeValue, didYouMean, nearestWord } from "@millrace/core/internal";
import type { PlanArc } from "./model.js";
import { nearMissFinder } from "./near-miss.js";
import type { SiteTable } from "./sites.js";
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

/** The user's arcs by position, with their ends as positions among the sites. */
export interface Lanes {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  readonly capacity: Float64Array;
  readonly lower: Float64Array;
}

type Field = keyof PlanArc;
type Sources = Partial<Record<Field, unknown>>;
type Getter = (record: Record<string, unknown>, index: number) => unknown;

const FIELDS: readonly Field[] = ["from", "to", "cost", "capacity", "lower"];

export type LaneField = "cost" | "capacity" | "lower";

export const LANE_RULES: Readonly<Record<LaneField, NumberRule>> = {
  cost: costRule("cost"),
  capacity: limitRule("capacity", Infinity),
  lower: amountRule("lower", 0),
};

function suggestKey(key: string, record: unknown): string {
  return isRecord(record) ? didYouMean(nearestWord(key, Object.keys(record))) : "";
}

function getterOf(field: Field, source: unknown, records: readonly unknown[]): Getter {
  if (source === undefined) return (record) => record[field];
  if (typeof source === "function") return source as Getter;
  if (typeof source !== "string") refuse(`fields.${field}`, "a key or a function", source, { field });
  if (records.length > 0 && !records.some((record) => isRecord(record) && source in record)) {
    const message = `fields.${field} is ${describeValue(source)}, which no arc has${suggestKey(source, records[0])}`;
    throw new MillraceError("UNKNOWN_FIELD", message, { field });
  }
  return (record) => record[source];
}

/** Adds the junctions to `table` as it meets them. */
export function readLanes(records: unknown, sources: Sources, table: SiteTable): Lanes {
  if (!Array.isArray(records)) refuse("arcs", "an array", records, { field: "arcs" });
  assertFields(sources, FIELDS, "fields");
  const [getFrom, getTo, getCost, getCapacity, getLower] = FIELDS.map((field) =>
    getterOf(field, sources[field], records),
  );
  const keys = FIELDS.flatMap((field) =>
    typeof sources[field] === "function" ? [] : [String(sources[field] ?? field)],
  );
  const findNearMiss = nearMissFinder(keys, [...FIELDS, ...keys]);

  const count = records.length;
  const [from, to] = [new Int32Array(count), new Int32Array(count)];
  const [cost, capacity, lower] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  const path = (arc: number): string => `arcs[${arc}] (${table.sites[from[arc]].id} → ${table.sites[to[arc]].id})`;
  const whereElse = (field: string, value: unknown): string =>
    value === undefined && !(field in sources) ? `; if it has another name, give that as fields.${field}` : "";
  const end = (field: Field, value: unknown, arc: number): number =>
    isName(value)
      ? table.positionOf(value)
      : refuse(`${field} of arcs[${arc}]`, "a node's name", value, { field, arc }, whereElse(field, value));
  const number = (rule: NumberRule, value: unknown, arc: number): number =>
    numberBy(rule, value) ??
    refuse(
      `${rule.field} of ${path(arc)}`,
      rule.wanted,
      value,
      { field: rule.field, arc },
      whereElse(rule.field, value),
    );

  for (let arc = 0; arc < count; arc++) {
    const record: unknown = records[arc];
    if (!isRecord(record)) refuse(`arcs[${arc}]`, "an object", record, { field: "arcs", arc });
    const miss = findNearMiss(record);
    if (miss) refuseNearMiss(`arcs[${arc}]`, miss, { arc });
    from[arc] = end("from", getFrom(record, arc), arc);
    to[arc] = end("to", getTo(record, arc), arc);
    cost[arc] = number(LANE_RULES.cost, getCost(record, arc), arc);
    capacity[arc] = number(LANE_RULES.capacity, getCapacity(record, arc), arc);
    lower[arc] = number(LANE_RULES.lower, getLower(record, arc), arc);
    if (lower[arc] > capacity[arc]) {
      const message = `capacity of ${path(arc)} is ${capacity[arc]}, below its lower bound ${lower[arc]}`;
      throw new MillraceError("LOWER_ABOVE_CAPACITY", message, { field: "capacity", arc });
    }
  }
  return { from, to, cost, capacity, lower };
}
