// How `solve` and `plan` hand over an answer: as a report, as JSON, or in a file.
import { Failure } from "../failure.js";
import type { Formats } from "../files/formats.js";
import type { Inputs } from "../files/input.js";
import { checkDestination, type Destination } from "../files/output.js";
import type { OutputFile } from "../files/output-file.js";
import type { ScenarioFlags } from "../scenarios/flags.js";
import { tell, warn } from "../terminal/streams.js";

export interface AnswerFlags<Format extends string> extends ScenarioFlags {
  readonly json?: boolean;
  readonly summary?: boolean;
  readonly top: number;
  readonly output?: string;
  readonly to?: Format;
}

export function destinationOf<Format extends string>(
  { output, to, json, closeEachArc, scenarios }: AnswerFlags<Format>,
  formats: Formats<Format>,
  inputs: Inputs,
): Destination<Format> | undefined {
  if (output === undefined && to === undefined) return undefined;
  const destination = checkDestination(output ?? "-", to, formats, inputs);
  if (destination.file.isStandardOutput && json) {
    throw new Failure("--json and the plan cannot both go to standard output");
  }
  if (destination.file.isStandardOutput && destination.format !== "json" && (closeEachArc || scenarios)) {
    throw new Failure("the scenarios and the plan cannot both go to standard output; give --output FILE, or --json");
  }
  return destination;
}

export function tellOfNoPlan(file: OutputFile, result: { readonly status: string; readonly message: string }): void {
  if (file.isStandardOutput) tell(`${result.status}: ${result.message}`);
  else warn(`there is no plan, so ${file.name} was ${file.stats === undefined ? "not written" : "left as it was"}`);
}
