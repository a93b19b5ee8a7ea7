import { MillraceError } from "@millrace/core";
import type { Task } from "@millrace/solver-kit";

/** A runner may lengthen it while the race is on. */
export interface Turn {
  slices: number;
}

/**
 * Runs `favourite` for `firstTurn`, and then a challenger and it in turns of growing length until one finishes.
 * Counting slices and not time keeps the result the same from run to run. If one meets a limit, such as memory, the
 * other goes on.
 */
export function* race<Result>(favourite: Task<Result>, firstTurn: Turn, challenger: Task<Result>): Task<Result> {
  const runners = [favourite, challenger];
  try {
    for (let length = 1; ; length *= 2) {
      try {
        for (let slice = 0; slice < length * firstTurn.slices; slice++) {
          const step = runners[0].next();
          if (step.done) return step.value;
          yield step.value;
        }
        runners.reverse();
      } catch (error) {
        runners.shift();
        if (runners.length === 0 || !(error instanceof MillraceError && error.code === "LIMIT_EXCEEDED")) throw error;
      }
    }
  } finally {
    for (const runner of runners) runner.return(undefined as Result);
  }
}
