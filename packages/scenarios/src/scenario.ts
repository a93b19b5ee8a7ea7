import { type ArcId, MillraceError, type NodeId, type NodeName } from "@millrace/core";
import { assertFields, describeValue, didYouMean, nearestWord } from "@millrace/core/internal";

/** New values for an arc. In a plan, `arc` is its position in `arcs`. */
export interface ArcEdit {
  readonly arc: ArcId;
  readonly cost?: number | undefined;
  readonly capacity?: number | undefined;
  readonly lower?: number | undefined;
}

/** A new supply for a node of a flow problem. A demand is negative. */
export interface NodeEdit {
  readonly node: NodeId;
  readonly supply: number;
}

/** New values for the node of a plan that has this `id`. `Infinity` takes a capacity or a shortage cost away. */
export interface SiteEdit {
  readonly node: NodeName;
  readonly supply?: number | undefined;
  readonly demand?: number | undefined;
  readonly shortageCost?: number | undefined;
  readonly capacity?: number | undefined;
  readonly cost?: number | undefined;
}

/** Edits that are made together, in order, to the base problem. One that has an `error` is only reported. */
export type Scenario<Edit = ArcEdit | NodeEdit> =
  { readonly name: string; readonly edits: readonly Edit[] } | { readonly name: string; readonly error: string };

interface Optimal {
  status: "optimal";
  /** The total cost, or the value of a maximum flow. */
  objective: number;
  /** A decimal string, with every digit if `exact`. */
  objectiveExact: string;
  /** True if no number was rounded. */
  exact: boolean;
  /** How much is sent, in a cheapest maximum flow or a partial flow. */
  amount?: number;
}

export type Outcome =
  | Optimal
  | { status: "infeasible" | "unbounded" | "stopped" }
  /** The scenario is bad input, and `message` says why. */
  | { status: "error"; message: string };

export type ScenarioResult = { /** Its position among the scenarios. */ index: number; name: string } & Outcome;

/** One number of one edit. */
export interface Change {
  readonly of: "arc" | "node";
  readonly id: NodeName;
  readonly field: string;
  readonly value: number;
}

/** The fields that a kind of problem has. */
export type Fields = Readonly<Record<Change["of"], readonly string[]>>;

export function refuse(what: string, wanted: string, value: unknown): never {
  throw new MillraceError("INVALID_VALUE", `${what} must be ${wanted}, but is ${describeValue(value)}`);
}

function changesOfEdit(edit: unknown, fields: Fields): Change[] {
  if (typeof edit !== "object" || edit === null) refuse("an edit", "an object", edit);
  const of = "arc" in edit ? "arc" : "node";
  const { [of]: id, ...values } = edit as Record<string, unknown>;
  if (typeof id !== "string" && !Number.isFinite(id)) refuse('the "arc" or "node" of an edit', "an id", id);
  const owner = `${of} ${describeValue(id)}`;
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  if (given.length === 0) throw new MillraceError("MISSING_VALUE", `the edit of ${owner} has no new value`);
  return given.map(([field, value]) => {
    if (!fields[of].includes(field)) {
      const fault = `the ${of}s of this kind of problem have no ${describeValue(field)}`;
      throw new MillraceError("UNKNOWN_FIELD", fault + didYouMean(nearestWord(field, fields[of])));
    }
    // JSON could not tell NaN and −Infinity from Infinity.
    if (typeof value !== "number" || !(value > -Infinity)) refuse(`${field} of ${owner}`, "a number", value);
    return { of, id: id as NodeName, field, value };
  });
}

/** Checks the form of edits. What the ids and the values may be is for the solver to say. */
export function changesOf(edits: unknown, fields: Fields): Change[] {
  if (!Array.isArray(edits)) refuse("edits", "an array", edits);
  return Array.from(edits).flatMap((edit) => changesOfEdit(edit, fields));
}

/** A fault of one scenario, as its outcome. Other errors pass through. */
export function errorOutcome(error: unknown): Outcome {
  if (error instanceof MillraceError) return { status: "error", message: error.message };
  throw error;
}

/** A scenario with its own copy of its edits, one for each number; or with its outcome, if it is bad input. */
export interface Entry {
  readonly name: string;
  readonly edits?: readonly object[];
  readonly outcome?: Outcome;
}

function entryOf(scenario: Scenario<unknown>, index: number, fields: Fields): Entry {
  const name = typeof scenario?.name === "string" ? scenario.name : `scenario ${index}`;
  try {
    assertFields(scenario, ["name", "edits", "error"], "a scenario");
    if (name !== scenario.name) refuse("name", "a string", scenario.name);
    if ("error" in scenario) return { name, outcome: { status: "error", message: String(scenario.error) } };
    const edits = changesOf(scenario.edits, fields).map(({ of, id, field, value }) => ({ [of]: id, [field]: value }));
    return { name, edits };
  } catch (error) {
    return { name, outcome: errorOutcome(error) };
  }
}

export function entriesOf(scenarios: Iterable<Scenario<unknown>>, fields: Fields): Entry[] {
  if (typeof scenarios !== "object" || !scenarios?.[Symbol.iterator]) refuse("scenarios", "a list", scenarios);
  return Array.from(scenarios, (scenario, index) => entryOf(scenario, index, fields));
}
