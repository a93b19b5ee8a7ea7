import { availableParallelism } from "node:os";
import { rejectOption } from "@millrace/solver-kit";
import { Piscina } from "piscina";
import { failureOf, type Reply } from "./messages.js";
import type { Executor } from "./sweep.js";
import type { SharedBase, ThreadTask } from "./thread/solve-batch.js";

/** A thread that has had no work for this long ends, which frees its problems. */
const IDLE_MS = 60_000;
/** Long enough to hide the cost of a message, and short enough for the threads to finish together. */
const BATCH_MS = 40;
const MOST_THREADS = 1024;

export function threadCount(workers: number | undefined): number {
  if (workers === undefined) return availableParallelism();
  if (Number.isInteger(workers) && workers >= 1 && workers <= MOST_THREADS) return workers;
  return rejectOption("workers", `a whole number from 1 to ${MOST_THREADS}`, workers);
}

export function shareBase(id: string, bytes: Uint8Array): SharedBase {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return { id, bytes: shared };
}

/** Threads that solve batches. They start as they are needed. */
export class Pool {
  private readonly piscina: Piscina<ThreadTask, Reply>;

  constructor(threads: number) {
    this.piscina = new Piscina({
      filename: new URL("./scenario-thread.js", import.meta.url).href,
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: IDLE_MS,
      // Some of Node's flags, such as --input-type, would keep a thread from starting.
      execArgv: [],
    });
    // A thread that fails rejects its task as well, if it has one.
    this.piscina.on("error", () => {});
  }

  /** The signal ends the thread. */
  solve(task: ThreadTask, signal?: AbortSignal): Promise<Reply> {
    return this.piscina.run(task, { signal }).catch(failureOf);
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}

export function threadExecutor(base: SharedBase, threads: number): Executor {
  const pool = new Pool(threads);
  return {
    threads,
    batchMs: BATCH_MS,
    solve: (batch) => pool.solve({ base, batch: JSON.stringify(batch) }),
    close: () => pool.close(),
  };
}
