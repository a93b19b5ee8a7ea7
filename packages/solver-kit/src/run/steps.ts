// Ways to run one task as a step of another.

import type { Stage, Task } from "./task.js";

/** Passes on a task's pauses, but not its phases or its algorithm's name. Each reports `stage` instead. */
export function* asStep<Result>(task: Task<Result>, stage?: Stage): Task<Result> {
  try {
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return step.value;
      yield stage;
    }
  } finally {
    task.return(undefined as Result);
  }
}

/**
 * Runs a task for up to `most` slices, and says how many it took. One that needs more is closed, and has no result.
 * Counting slices and not time keeps the outcome the same from run to run.
 */
export function* withinSlices<Result>(task: Task<Result>, most: number): Task<{ result?: Result; slices: number }> {
  try {
    for (let slices = 1; slices <= most; slices++) {
      const step = task.next();
      if (step.done) return { result: step.value, slices };
      yield step.value;
    }
    return { slices: most };
  } finally {
    task.return(undefined as Result);
  }
}
