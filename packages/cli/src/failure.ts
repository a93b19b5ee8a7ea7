import { getSystemErrorMap } from "node:util";
import { MillraceError } from "@millrace/core";

/** Exit statuses. `rejected` is a solution that `verify` finds fault with, and `bug` is a fault of our own. */
export const EXIT = { optimal: 0, rejected: 1, badInput: 2, infeasible: 3, unbounded: 4, stopped: 5, bug: 70 } as const;

export const ENDING_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Until `release`, the first ending signal only aborts `signal`, with its name as the reason. A second one acts. */
export function catchEndingSignal(): { signal: AbortSignal; release(): void } {
  const controller = new AbortController();
  const onSignal = (name: NodeJS.Signals): void => {
    release();
    controller.abort(name);
  };
  const release = (): void => {
    for (const name of ENDING_SIGNALS) process.off(name, onSignal);
  };
  for (const name of ENDING_SIGNALS) process.on(name, onSignal);
  return { signal: controller.signal, release };
}

/** Bad input or usage. The message is complete, and is all that the user sees. */
export class Failure extends Error {}

const isInputFault = (error: unknown): error is MillraceError =>
  error instanceof MillraceError && error.code !== "INTERNAL_ERROR";

export function isSystemError(error: unknown, code?: string): error is NodeJS.ErrnoException {
  return error instanceof Error && "errno" in error && (code === undefined || ("code" in error && error.code === code));
}

/** Puts the system's error into words: "cannot read lanes.csv: permission denied". Others pass through. */
export function failToAccess(action: string, error: unknown): never {
  if (!isSystemError(error)) throw error;
  const reason = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
  throw new Failure(`cannot ${action}: ${reason}`);
}

/** Puts the file's name before a fault that the libraries found. Other errors pass through. */
export function blame(file: string, error: unknown): never {
  throw isInputFault(error) ? new Failure(`${file}: ${error.message}`) : error;
}

/** Runs `work`, and puts the file's name before any fault that the libraries find. */
export function blaming<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return blame(file, error);
  }
}

/** What to tell the user, or undefined if the error is a bug. */
export function explain(error: unknown): string | undefined {
  if (error instanceof Failure || isInputFault(error)) return error.message;
  const isOutOfMemory = error instanceof RangeError && /allocat|memory/i.test(error.message);
  return isOutOfMemory ? "there is not enough memory for a problem of this size" : undefined;
}
