// A worker's side of the queue. BullMQ takes a job away from a process that stops renewing its lock, so this thread
// only moves bytes, and the pool's threads do all the reading and solving.
import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { assertFields } from "@millrace/core/internal";
import { rejectOption } from "@millrace/solver-kit";
import type { Job, Worker } from "bullmq";
import { failureOf, LONGEST_BASE_BYTES, type Reply } from "../messages.js";
import { Pool, shareBase, threadCount } from "../pool.js";
import type { SharedBase } from "../thread/solve-batch.js";
import { type Address, addressOf } from "./address.js";
import { type Connection, connect, parting, reasonOf } from "./connection.js";
import { HEARTBEAT_MS, type JobData, PREFIX, QUEUE_NAME, Store } from "./store.js";

export interface ScenarioWorkerOptions {
  /** The `redis://` or `rediss://` URL of the queue. */
  readonly queue: string;
  /** How many threads to solve on. By default, one for each core. */
  readonly workers?: number | undefined;
  /** Told, in a sentence, when the worker is ready, joins a sweep, loses Redis or drops a job. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

export interface ScenarioWorker {
  /** Stops at once. The batches that it was solving go to other workers. */
  close(): Promise<void>;
}

interface JoinedSweep {
  /** Undefined if the sweep has ended. */
  readonly base: Promise<SharedBase | undefined>;
  readonly leaving: AbortController;
}

/** A killed worker's batches go to another after this long. */
const LOCK_MS = 10_000;

function isJobData(data: Partial<JobData> | null): data is JobData {
  return typeof data?.batch === "string" && typeof data.sweep === "string" && /^[\da-f-]{36}$/.test(data.sweep);
}

class QueueWorker {
  private readonly address: Address;
  private readonly redis: Connection["redis"];
  private readonly name: string;
  private readonly onNotice: ScenarioWorkerOptions["onNotice"];
  private readonly pool: Pool;
  private readonly worker: Worker;
  private readonly store: Store;
  private readonly sweeps: Map<string, JoinedSweep> = new Map();
  private readonly closer: AbortController;
  private lastNotice = "";

  constructor(
    address: Address,
    { redis, Worker }: Connection,
    closer: AbortController,
    threads: number,
    onNotice: ScenarioWorkerOptions["onNotice"],
  ) {
    this.address = address;
    this.redis = redis;
    this.closer = closer;
    this.name = `${threads} threads, ${randomUUID()}`;
    this.onNotice = onNotice;
    this.pool = new Pool(threads);
    this.worker = new Worker(QUEUE_NAME, (job) => this.work(job), {
      connection: redis,
      prefix: PREFIX,
      concurrency: threads,
      lockDuration: LOCK_MS,
      stalledInterval: 2 * HEARTBEAT_MS,
      runRetryDelay: HEARTBEAT_MS,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    });
    this.store = new Store(redis, this.worker.keys);
    const tellReady = (): void => this.tell(`serving ${address.name} on ${threads} thread${threads === 1 ? "" : "s"}`);
    redis.on("ready", tellReady).on("reconnecting", () => this.tell(`lost Redis at ${address.name}; trying again`));
    this.worker.on("error", (error) => this.tellFault(error)).on("failed", (_, error) => this.tellFault(error));
    // Closing takes BullMQ's listeners off its own connection, whose last fault would then be printed.
    this.worker.getBackend().blockingClient?.then(
      (client) => client.on("error", () => {}),
      () => {},
    );
    this.keepBeating();
    tellReady();
  }

  async close(): Promise<void> {
    if (this.closer.signal.aborted) return;
    this.closer.abort();
    // Jobs end without a reply, and their sweeps queue them again.
    const paused = this.worker.pause();
    for (const { leaving } of this.sweeps.values()) leaving.abort();
    await parting(Promise.all([this.store.withdraw(this.name), paused]).then(() => this.store.leaseNewKeys()));
    await parting(this.worker.close(true));
    this.redis.disconnect();
    await this.pool.close();
  }

  private async work({ id, data }: Job): Promise<void> {
    // BullMQ has just made its list of active jobs, if there were none.
    await this.store.leaseNewKeys();
    if (id === undefined || !isJobData(data)) return this.tell("dropped a job that is not a batch of scenarios");
    if (this.closer.signal.aborted) return;
    const {
      base,
      leaving: { signal },
    } = this.sweeps.get(data.sweep) ?? this.join(data.sweep);
    const reply: Reply | undefined = await base.then(
      (found) => found && this.pool.solve({ base: found, batch: data.batch }, signal),
      failureOf,
    );
    if (reply === undefined) this.leave(data.sweep);
    else if (!signal.aborted) await this.store.putReply(data.sweep, id, JSON.stringify(reply));
  }

  private join(sweep: string): JoinedSweep {
    const joined = { base: this.fetchBase(sweep), leaving: new AbortController() };
    setMaxListeners(0, joined.leaving.signal);
    this.sweeps.set(sweep, joined);
    return joined;
  }

  private async fetchBase(sweep: string): Promise<SharedBase | undefined> {
    const packed = await this.store.getBase(sweep).catch(() => null);
    if (packed === null) return undefined;
    this.tell(`joined sweep ${sweep}`);
    return shareBase(sweep, await promisify(gunzip)(packed, { maxOutputLength: LONGEST_BASE_BYTES }));
  }

  /** Ends the threads that are still solving for it. */
  private leave(sweep: string): void {
    this.sweeps.get(sweep)?.leaving.abort();
    this.sweeps.delete(sweep);
  }

  private async keepBeating(): Promise<void> {
    const { signal } = this.closer;
    while (!signal.aborted) {
      await this.beat().catch((error) => this.tellFault(error));
      await sleep(HEARTBEAT_MS, undefined, { signal }).catch(() => {});
    }
  }

  private async beat(): Promise<void> {
    if (this.worker.isRunning()) await this.store.announce(this.name);
    await this.store.leaseNewKeys();
    for (const sweep of [...this.sweeps.keys()]) if (!(await this.store.hasBase(sweep))) this.leave(sweep);
  }

  /** While the connection is down, every call fails for the one reason that was told already. */
  private tellFault(error: unknown): void {
    if (this.redis.status === "ready") this.tell(`Redis at ${this.address.name}: ${reasonOf(error, this.address)}`);
  }

  private tell(message: string): void {
    if (message !== this.lastNotice && !this.closer.signal.aborted) this.onNotice?.(message);
    this.lastNotice = message;
  }
}

/**
 * Solves the batches of any sweep on a queue, until it is closed. It rejects if Redis cannot be reached at the start,
 * and connects again by itself after that.
 */
export async function startScenarioWorker(options: ScenarioWorkerOptions): Promise<ScenarioWorker> {
  assertFields(options, ["queue", "workers", "onNotice"], "the options");
  const { onNotice } = options;
  if (onNotice !== undefined && typeof onNotice !== "function") rejectOption("onNotice", "a function", onNotice);
  const [address, threads] = [addressOf(options.queue), threadCount(options.workers)];
  const closer = new AbortController();
  const worker = new QueueWorker(address, await connect(address, closer.signal), closer, threads, onNotice);
  return { close: () => worker.close() };
}
