// A thread's work. It loads a base problem once. Each scenario is then put on it, solved and taken off again, so the
// solver pays for the difference between one scenario and the next.
import { type Base, decodeBase, decodeBatch, FIELDS, type Reply } from "../messages.js";
import { type Change, changesOf, errorOutcome, type Fields, type Outcome } from "../scenario.js";
import { MaxFlowSubject, MinCostSubject, MostAtLeastCostSubject } from "./flow-subjects.js";
import { PlanSubject } from "./plan-subject.js";
import type { Subject } from "./subject.js";

/** A base problem in memory that all threads share, so that it is not copied with each batch. */
export interface SharedBase {
  readonly id: string;
  readonly bytes: Uint8Array;
}

export interface ThreadTask {
  readonly base: SharedBase;
  readonly batch: string;
}

interface Loaded {
  readonly subject: Subject;
  readonly fields: Fields;
}

/** The sweeps that share a queue take turns on a thread. */
const MOST_LOADED = 4;

/** The one that was used last comes last. */
const loaded: Map<string, Loaded> = new Map();

function subjectOf(base: Base): Subject {
  if (base.kind === "plan") return new PlanSubject(base);
  if (base.kind === "min-cost") return new MinCostSubject(base);
  return base.kind === "max-flow" ? new MaxFlowSubject(base) : new MostAtLeastCostSubject(base);
}

function load(bytes: Uint8Array): Loaded {
  const base = decodeBase(bytes);
  const subject = subjectOf(base);
  // A fault of the base shows here, and is not blamed on each scenario.
  subject.solve();
  return { subject, fields: FIELDS[base.kind] };
}

function solveScenario({ subject, fields }: Loaded, edits: unknown): Outcome {
  const undo: Change[] = [];
  try {
    for (const change of changesOf(edits, fields)) undo.push({ ...change, value: subject.replace(change) });
    return subject.solve();
  } catch (error) {
    return errorOutcome(error);
  } finally {
    for (const change of undo.reverse()) subject.replace(change);
  }
}

export function solveBatch({ base: { id, bytes }, batch }: ThreadTask): Reply {
  const own = loaded.get(id) ?? load(bytes);
  // It goes back in only after the batch, since an error that escapes may leave it in any state.
  loaded.delete(id);
  const start = performance.now();
  const outcomes = decodeBatch(batch).map((edits) => solveScenario(own, edits));
  loaded.set(id, own);
  if (loaded.size > MOST_LOADED) loaded.delete([...loaded.keys()][0]);
  return { outcomes, ms: performance.now() - start };
}
