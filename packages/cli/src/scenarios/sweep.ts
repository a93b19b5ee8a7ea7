import { getHeapStatistics } from "node:v8";
import type { ArcEdit, Scenario, ScenarioOptions, ScenarioResult } from "@millrace/scenarios";
import { catchEndingSignal } from "../failure.js";
import type { InputFile } from "../files/input.js";
import { progress } from "../terminal/progress.js";
import { tell, warn } from "../terminal/streams.js";
import { duration } from "../terminal/text.js";
import type { ScenarioFlags } from "./flags.js";
import { type Row, scenarioLines } from "./report.js";
import type { Baseline, Measure, Subject } from "./subjects.js";

export interface Swept {
  /** The JSON's `scenarios`. */
  readonly fields: readonly object[];
  /** Whether the time ran out. */
  readonly isStopped: boolean;
  /** What the report gains, with at most `top` rows. */
  lines(top: number): string[];
}

/** Given the answer to the base problem, and what is left of the time limit. */
export type Sweep<Answer> = (answer: Answer, timeLimitMs: number) => Promise<Swept>;

const BAR_CELLS = 24;

function progressBar(): ScenarioOptions["onProgress"] {
  // The pace is taken from the first result on, since the workers load the problem before that.
  let first: { at: number; done: number } | undefined;
  return progress.listener(({ done, total }) => {
    first ??= { at: performance.now(), done };
    const bar = "#".repeat(Math.floor((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, "-");
    const leftMs = ((performance.now() - first.at) * (total - done)) / (done - first.done);
    return `Scenarios: [${bar}] ${done} of ${total}${done > first.done ? `, about ${duration(leftMs)} left` : ""}`;
  });
}

function arcsInUse(baseline: Baseline | undefined): number[] {
  if (baseline === undefined) warn("there is no optimal flow, so there are no arcs to close");
  const flow = baseline?.flow ?? [];
  return Array.from(flow, (_, arc) => arc).filter((arc) => flow[arc] !== 0);
}

/** A closed arc is gone, and its lower bound with it. An undirected edge closes both ways. */
function closing(arc: number, twin = -1): ArcEdit[] {
  return (twin < 0 ? [arc] : [arc, twin]).map((each) => ({ arc: each, lower: 0, capacity: 0 }));
}

/** A signal still ends the process, but only after the sweep has cleared its queue. */
async function collect(start: (signal: AbortSignal) => AsyncIterable<ScenarioResult>): Promise<ScenarioResult[]> {
  const { signal, release } = catchEndingSignal();
  const results: ScenarioResult[] = [];
  try {
    for await (const result of start(signal)) results.push(result);
    return results;
  } finally {
    release();
    if (signal.aborted) {
      progress.clear();
      process.kill(process.pid, signal.reason);
    }
  }
}

/** The fields are listed, so that the format changes only on purpose. */
function fieldsOf({ result, closed }: Row, { amount }: Measure): object {
  const { name, status } = result;
  const optimum = result.status === "optimal" && {
    objective: result.objective,
    objectiveExact: result.objectiveExact,
    ...(amount && { [amount]: result.amount }),
  };
  return {
    name,
    status,
    ...optimum,
    arc: closed?.arc,
    message: result.status === "error" ? result.message : undefined,
  };
}

/** Without a table, it closes arcs. A table is read now, so that its faults do not wait for the base to be solved. */
export async function prepareSweep<Edit, Answer>(
  subject: Subject<Edit, Answer>,
  table: InputFile | undefined,
  { workers, queue, decimal, delimiter, encoding }: ScenarioFlags,
): Promise<Sweep<Answer>> {
  const listed: Scenario<ArcEdit | Edit>[] | undefined =
    table &&
    subject.read(
      { name: table.name, content: await table.content() },
      {
        decimal,
        delimiter,
        encoding,
        memoryBytes: getHeapStatistics().total_available_size,
        onWarning: ({ message }) => warn(message),
      },
    );
  const { measure, twins } = subject;

  return async (answer, timeLimitMs) => {
    const start = performance.now();
    const baseline = subject.baselineOf(answer);
    const arcs = listed ? [] : arcsInUse(baseline);
    const scenarios = listed ?? arcs.map((arc) => ({ name: subject.arcName(arc), edits: closing(arc, twins?.[arc]) }));
    const options = {
      workers,
      queue,
      timeLimitMs: Math.max(0, timeLimitMs),
      onProgress: progressBar(),
      onNotice: tell,
    };
    const results = await collect((signal) => subject.solve(scenarios, { ...options, signal }));
    const ms = performance.now() - start;

    for (const result of results) if (result.status === "error") warn(`scenario "${result.name}": ${result.message}`);
    const rows = results.map((result, index): Row => {
      const arc = arcs[index];
      return { result, closed: listed || !baseline ? undefined : { arc, flow: baseline.flow[arc] } };
    });
    return {
      fields: rows.map((row) => fieldsOf(row, measure)),
      isStopped: results.some(({ status }) => status === "stopped"),
      lines: (top) => scenarioLines(rows, { measure, baseline, ms, top }),
    };
  };
}
