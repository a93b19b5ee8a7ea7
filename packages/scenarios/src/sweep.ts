// Deals scenarios out in batches, and puts their results back in order. One scenario may take microseconds or minutes,
// so batches start with one and are then sized by how long the latest took.
import { MillraceError } from "@millrace/core";
import type { Reply } from "./messages.js";
import type { Entry, Outcome, ScenarioResult } from "./scenario.js";

/** Where batches are solved. */
export interface Executor {
  /** How many it can solve at once, as far as it knows. */
  readonly threads: number;
  /** How long a batch should take. */
  readonly batchMs: number;
  solve(batch: readonly unknown[]): Promise<Reply>;
  /** Drops whatever is not done. */
  close(): Promise<void>;
}

/** `onGrowth` is for an executor that finds more threads. */
export type OpenExecutor = (onGrowth: () => void) => Executor;

export interface SweepControls {
  /** For all the scenarios together. Those that are not solved by then are `"stopped"`. */
  readonly timeLimitMs?: number | undefined;
  /** Once it is aborted, the scenarios that are not solved are `"stopped"`. */
  readonly signal?: AbortSignal | undefined;
  /** Called as results arrive, which may be before their turn in the stream. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

/** Each thread has one batch to solve and one waiting. */
const BATCHES_PER_THREAD = 2;
const LARGEST_BATCH = 2000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

class Sweep {
  /** By scenario, as they arrive. */
  readonly outcomes: (Outcome | undefined)[];
  /** Once it is set, no more arrive. */
  closing: Promise<void> | undefined;
  failure: { error: unknown } | undefined;
  /** Called whenever one of those changes. */
  onChange: () => void = () => {};

  private readonly entries: readonly Entry[];
  private readonly controls: SweepControls;
  /** The scenarios to solve, of which the first `sent` have gone out. */
  private readonly wanted: readonly number[];
  private sent = 0;
  private done: number;
  private batchesOut = 0;
  private batchSize = 1;
  private executor: Executor | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(entries: readonly Entry[], controls: SweepControls) {
    this.entries = entries;
    this.controls = controls;
    this.outcomes = entries.map(({ outcome }) => outcome);
    this.wanted = [...entries.keys()].filter((index) => this.outcomes[index] === undefined);
    this.done = entries.length - this.wanted.length;
  }

  start(open: OpenExecutor): void {
    const { timeLimitMs = Infinity, signal } = this.controls;
    if (this.wanted.length === 0 || timeLimitMs === 0 || signal?.aborted) {
      this.stop();
      return;
    }
    if (timeLimitMs <= LONGEST_TIMER_MS) this.timer = setTimeout(this.stop, timeLimitMs);
    signal?.addEventListener("abort", this.stop);
    this.executor = open(() => this.deal());
    this.deal();
  }

  readonly stop = (): void => {
    clearTimeout(this.timer);
    this.controls.signal?.removeEventListener("abort", this.stop);
    this.closing ??= this.executor?.close() ?? Promise.resolve();
    this.onChange();
  };

  private deal(): void {
    const executor = this.executor as Executor;
    const width = BATCHES_PER_THREAD * Math.max(1, executor.threads);
    while (this.closing === undefined && this.batchesOut < width && this.sent < this.wanted.length) {
      // Batches shrink towards the end, so that no thread is left to finish alone.
      const size = Math.min(this.batchSize, Math.ceil((this.wanted.length - this.sent) / width));
      const indices = this.wanted.slice(this.sent, this.sent + size);
      this.sent += size;
      this.batchesOut++;
      executor
        .solve(indices.map((index) => this.entries[index].edits))
        .then((reply) => this.receive(indices, reply, executor.batchMs))
        .catch((error) => {
          if (this.closing === undefined) this.failure = { error };
          this.stop();
        });
    }
  }

  private receive(indices: readonly number[], reply: Reply, batchMs: number): void {
    if (this.closing !== undefined) return;
    if ("code" in reply) throw new MillraceError(reply.code, reply.message);
    for (const [position, index] of indices.entries()) this.outcomes[index] = reply.outcomes[position];
    this.done += indices.length;
    this.batchesOut--;
    const fitting = Math.ceil((indices.length * batchMs) / reply.ms);
    this.batchSize = Math.max(1, Math.min(fitting, 4 * indices.length, LARGEST_BATCH));
    this.controls.onProgress?.({ done: this.done, total: this.entries.length });
    if (this.done === this.entries.length) this.stop();
    this.deal();
    this.onChange();
  }
}

/** The workers do not wait for the reader, and are released when they finish or when the reader leaves. */
export async function* sweep(
  entries: readonly Entry[],
  open: OpenExecutor,
  controls: SweepControls,
): AsyncGenerator<ScenarioResult, void, undefined> {
  const run = new Sweep(entries, controls);
  try {
    run.start(open);
    for (const [index, { name }] of entries.entries()) {
      while (run.outcomes[index] === undefined && run.closing === undefined) {
        await new Promise<void>((resolve) => {
          run.onChange = resolve;
        });
      }
      if (run.outcomes[index] === undefined && run.failure !== undefined) throw run.failure.error;
      yield { index, name, ...(run.outcomes[index] ?? { status: "stopped" }) };
    }
    if (run.failure !== undefined) throw run.failure.error;
  } finally {
    run.stop();
    await run.closing;
  }
}
