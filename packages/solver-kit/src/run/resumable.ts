import type { Task } from "./task.js";

/** Holds on to a task that was stopped, so that the next run goes on from there. */
export class Resumable<Result> {
  private paused: Task<Result> | undefined;

  /** Goes on with the paused task, or else with a new one. Stopping this task pauses that one. */
  *resumeOr(begin: () => Task<Result>): Task<Result> {
    const task = this.paused ?? begin();
    for (;;) {
      this.paused = undefined;
      const step = task.next();
      if (step.done) return step.value;
      this.paused = task;
      yield step.value;
    }
  }

  /** Closes the paused task, so that its `finally` blocks run. */
  abandon(): void {
    this.paused?.return(undefined as Result);
    this.paused = undefined;
  }
}
