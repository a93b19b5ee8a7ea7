import { type Attempt, medianAttempt } from "../attempts.js";
import { lastJson, run, script } from "../processes.js";
import type { Settings } from "../settings.js";
import type { Probes } from "./main.js";

type Input<Name extends keyof Probes> = Parameters<Probes[Name]>[0];
type Output<Name extends keyof Probes> = Awaited<ReturnType<Probes[Name]>>;

export function probe<Name extends keyof Probes>(name: Name, input: Input<Name>): Output<Name> {
  return lastJson(run(script("probes/main.ts", name, JSON.stringify(input))));
}

/** The median time of a solver's first call in a process. */
export function firstCall<Name extends "solveOnce" | "assignOnce" | "cutOnce" | "gatedOnce" | "transportOnce">(
  name: Name,
  input: Input<Name>,
  settings: Settings,
): Attempt {
  return medianAttempt(script("probes/main.ts", name, JSON.stringify(input)), lastJson<Attempt>, settings);
}
