// What the two kinds of question with a live solver share.
import type { LiveUpdate, Progress, SolveOptions } from "@millrace/min-cost-flow";
import { runTaskAsync, type Task } from "@millrace/solver-kit";

export interface Controls {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** The answer does not wait longer than this for the sentence on what more capacity is worth. */
export const SENSITIVITY_LIMIT: SolveOptions = { timeLimitMs: 1000 };
const TURN_MS = 20;

interface Live {
  solve(options: SolveOptions): LiveUpdate;
}

/** A live solve that is stopped goes on where it was, so short ones let the worker hear of a cancellation. */
function* turns(live: Live): Task<LiveUpdate> {
  let latest: Progress | undefined;
  const onProgress = (progress: Progress): void => {
    latest = progress;
  };
  for (;;) {
    const update = live.solve({ timeLimitMs: TURN_MS, onProgress });
    if (update.status !== "stopped") return update;
    yield latest;
  }
}

export async function solveInTurns(live: Live, controls: Controls): Promise<LiveUpdate["status"]> {
  return (await runTaskAsync(turns(live), controls, "auto")).status;
}

/** Passes on each value that differs. An edit copies only the array that it changes. */
export function forEachChange(
  before: Float64Array,
  after: Float64Array,
  set: (id: number, value: number) => void,
): void {
  if (before === after) return;
  for (let id = 0; id < before.length; id++) if (before[id] !== after[id]) set(id, after[id]);
}
