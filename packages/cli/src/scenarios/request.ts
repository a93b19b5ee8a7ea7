// Whether the flags ask for scenarios. The rest of this folder, and the pool of threads, is loaded only if they do.
import { Failure } from "../failure.js";
import type { Inputs } from "../files/input.js";
import type { ScenarioFlags } from "./flags.js";
import type * as Subjects from "./subjects.js";
import type { Sweep } from "./sweep.js";

export interface ScenarioRequest {
  prepare<Edit, Answer>(
    subjectOf: (subjects: typeof Subjects) => Subjects.Subject<Edit, Answer>,
  ): Promise<Sweep<Answer>>;
}

export function scenarioRequest(flags: ScenarioFlags, inputs: Inputs): ScenarioRequest | undefined {
  const { closeEachArc, scenarios, workers, queue } = flags;
  if (!closeEachArc && scenarios === undefined) {
    if ((workers ?? queue) === undefined) return undefined;
    throw new Failure(`${queue === undefined ? "--workers" : "--queue"} needs --close-each-arc or --scenarios FILE`);
  }
  const table = scenarios === undefined ? undefined : inputs.open(scenarios);
  return {
    prepare: async (subjectOf) =>
      (await import("./sweep.js")).prepareSweep(subjectOf(await import("./subjects.js")), table, flags),
  };
}
