// A sweep's side of the queue. The sweep knows which batches it still wants, and keeps Redis in step with that: it puts
// back the base problem or a job that has gone without a reply, and takes only the first reply to each job. That one
// rule covers jobs that run twice, workers that leave, and a Redis that restarts with or without its data.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Queue } from "bullmq";
import { decodeReply, failureOf, type Reply } from "../messages.js";
import type { Executor } from "../sweep.js";
import type { Address } from "./address.js";
import { connect, parting, reasonOf, unavailable } from "./connection.js";
import { HEARTBEAT_MS, type JobData, PREFIX, QUEUE_NAME, Store } from "./store.js";

export interface QueueOptions {
  /** How long to wait while Redis is silent or has no worker. By default 10 s, and 30 s once a worker has been seen. */
  readonly patienceMs?: number | undefined;
  /** Told, in a sentence, when the sweep starts to wait for Redis or for a worker. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

interface Job {
  readonly batch: string;
  readonly count: number;
  readonly resolve: (reply: Reply) => void;
  /** As far as is known. */
  isQueued: boolean;
  losses: number;
}

const SHORTEST_BATCH_MS = 250;
const MOST_JOBS_A_SECOND = 500;
const POLL_MS = 20;
const WATCH_MS = 250;
const PATIENCE_MS = { atFirst: 10_000, later: 30_000 };
const NOTICE_MS = 2000;
/** A batch that ends every worker that takes it must not go round for ever. */
const MOST_LOSSES = 10;

export class QueueExecutor implements Executor {
  threads = 0;

  private readonly address: Address;
  private readonly sweep: string;
  private readonly options: QueueOptions;
  private readonly onGrowth: () => void;
  /** Those that have had no reply, by id. */
  private readonly jobs: Map<string, Job> = new Map();
  private readonly closer: AbortController = new AbortController();
  private readonly ended: Promise<void>;
  private failure: Reply | undefined;
  private jobCount = 0;
  private hasSeenWorker = false;
  /** Counted in ticks and not by the clock, so that a caller who holds the event loop is not taken for a silent Redis. */
  private readonly waitedMs: { redis: number; worker: number } = { redis: 0, worker: 0 };
  private lastFault: string | undefined;

  constructor(address: Address, base: { id: string; bytes: Buffer }, options: QueueOptions, onGrowth: () => void) {
    this.address = address;
    this.sweep = base.id;
    this.options = options;
    this.onGrowth = onGrowth;
    this.ended = this.run(base.bytes).catch((error) => this.fail(error));
  }

  /** A job costs Redis a few scripts. It should be worth them, and many threads must not flood Redis with short ones. */
  get batchMs(): number {
    return Math.max(SHORTEST_BATCH_MS, (1000 * this.threads) / MOST_JOBS_A_SECOND);
  }

  solve(batch: readonly unknown[]): Promise<Reply> {
    return new Promise((resolve) => {
      if (this.failure !== undefined) return resolve(this.failure);
      const job = { batch: JSON.stringify(batch), count: batch.length, resolve, isQueued: false, losses: 0 };
      this.jobs.set(`${this.sweep}-${this.jobCount++}`, job);
    });
  }

  close(): Promise<void> {
    this.closer.abort();
    return this.ended;
  }

  private fail(error: unknown): void {
    this.failure ??= failureOf(error);
    for (const { resolve } of this.jobs.values()) resolve(this.failure);
  }

  private async run(base: Buffer): Promise<void> {
    const { signal } = this.closer;
    const packed = await promisify(gzip)(base, { level: 1 });
    const { redis, Queue } = await connect(this.address, signal);
    const queue = new Queue<JobData>(QUEUE_NAME, {
      connection: redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 0 } },
    });
    queue.on("error", (error) => this.noteFault(error));
    const store = new Store(redis, queue.keys);
    const watch = setInterval(() => this.watch(), WATCH_MS);
    // It may be waiting for a server that never comes back.
    const polling = this.poll(queue, store, packed);
    if (!signal.aborted) await once(signal, "abort");
    clearInterval(watch);
    await parting(polling.then(() => this.tidy(queue, store)));
    redis.disconnect();
  }

  private async poll(queue: Queue<JobData>, store: Store, base: Buffer): Promise<void> {
    let nextBeat = 0;
    while (!this.closer.signal.aborted) {
      try {
        if (performance.now() >= nextBeat) {
          await this.beat(queue, store, base);
          nextBeat = performance.now() + HEARTBEAT_MS;
        }
        await this.collect(store);
        await this.submit(queue, store);
        this.waitedMs.redis = 0;
        this.lastFault = undefined;
      } catch (error) {
        this.noteFault(error);
      }
      await sleep(POLL_MS);
    }
  }

  private async beat(queue: Queue<JobData>, store: Store, base: Buffer): Promise<void> {
    const queued = [...this.jobs].filter(([, job]) => job.isQueued);
    const { hasBase, hasJob } = await store.renew(
      this.sweep,
      queued.map(([id]) => queue.toKey(id)),
    );
    if (!hasBase) await store.putBase(this.sweep, base);
    // A worker replies before it ends a job, so a job that was gone and still has no reply is lost.
    await this.collect(store);
    for (const [position, [id, job]] of queued.entries()) {
      if (hasJob[position] || !this.jobs.has(id)) continue;
      job.isQueued = false;
      if (++job.losses < MOST_LOSSES) continue;
      this.fail(
        unavailable(`the workers at ${this.address.name} lost one batch ${MOST_LOSSES} times; see what they report`),
      );
    }
    this.threads = await store.countThreads();
    if (this.threads === 0) return;
    this.hasSeenWorker = true;
    this.waitedMs.worker = 0;
    this.onGrowth();
  }

  private async collect(store: Store): Promise<void> {
    for (const [id, text] of await store.takeReplies(this.sweep)) {
      const job = this.jobs.get(id);
      const reply = job && decodeReply(text, job.count);
      if (job === undefined || reply === undefined) continue;
      this.jobs.delete(id);
      job.resolve(reply);
    }
  }

  private async submit(queue: Queue<JobData>, store: Store): Promise<void> {
    const fresh = [...this.jobs].filter(([, job]) => !job.isQueued);
    if (fresh.length === 0) return;
    // BullMQ ignores a job whose id it has, so this may be tried again.
    await queue.addBulk(
      fresh.map(([jobId, { batch }]) => ({ name: "batch", data: { sweep: this.sweep, batch }, opts: { jobId } })),
    );
    await store.renew(
      this.sweep,
      fresh.map(([id]) => queue.toKey(id)),
    );
    for (const [, job] of fresh) job.isQueued = true;
  }

  /** A job that a worker holds cannot be removed, but the worker drops it on finding the base gone. */
  private async tidy(queue: Queue<JobData>, store: Store): Promise<void> {
    await store.removeSweep(this.sweep);
    await Promise.all([...this.jobs.keys()].map((id) => queue.remove(id)));
    await store.leaseNewKeys();
  }

  private noteFault(error: unknown): void {
    this.lastFault = reasonOf(error, this.address);
  }

  private watch(): void {
    const {
      waitedMs,
      address: { name },
    } = this;
    const { patienceMs = PATIENCE_MS[this.hasSeenWorker ? "later" : "atFirst"], onNotice } = this.options;
    waitedMs.redis += WATCH_MS;
    const isSilent = waitedMs.redis > HEARTBEAT_MS;
    if (!isSilent && this.threads === 0) waitedMs.worker += WATCH_MS;
    if (!isSilent && this.threads > 0) return;
    const waited = isSilent ? waitedMs.redis : waitedMs.worker;
    const advice = `start one with "millrace worker --queue ${name}"`;
    if (waited >= Math.max(patienceMs, NOTICE_MS)) {
      const time = `for ${Math.round(waited / 1000)} s`;
      const silence = `Redis at ${name} has failed ${time}: ${this.lastFault ?? "it does not answer"}`;
      this.fail(unavailable(isSilent ? silence : `the queue at ${name} has had no worker ${time}; ${advice}`));
    } else if (waited === NOTICE_MS)
      onNotice?.(isSilent ? `waiting for Redis at ${name}` : `waiting for a worker; ${advice}`);
  }
}
