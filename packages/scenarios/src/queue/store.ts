// What is kept in Redis beside BullMQ's one queue: each sweep's base problem and replies, and the list of workers.
// Every key has a lease, BullMQ's too. A sweep renews its leases while it lives, so one that is killed leaves nothing.
import type { Redis } from "ioredis";

export const QUEUE_NAME = "batches";
export const PREFIX = "millrace";

/** How often sweeps and workers show that they live. */
export const HEARTBEAT_MS = 1000;
const LEASE_MS = 60_000;
/** A worker that has missed its heartbeats for this long is taken for dead. */
const WORKER_SILENCE_SECONDS = 5;

/** What a job holds. */
export interface JobData {
  readonly sweep: string;
  /** The scenarios, as JSON. */
  readonly batch: string;
}

const WORKERS = `${PREFIX}:workers`;
const baseKey = (sweep: string): string => `${PREFIX}:sweep:${sweep}:base`;
const repliesKey = (sweep: string): string => `${PREFIX}:sweep:${sweep}:replies`;

/** Renews each key's lease, and says whether it exists. */
const RENEW = `local found = {}
  for i, key in ipairs(KEYS) do found[i] = redis.call("pexpire", key, ARGV[1]) end
  return found`;
const LEASE_NEW = `for _, key in ipairs(KEYS) do
    if redis.call("pttl", key) == -1 then redis.call("pexpire", key, ARGV[1]) end
  end`;
/** A reply to a sweep that has ended is dropped, and a second reply to a job does not count. */
const PUT_REPLY = `if redis.call("exists", KEYS[1]) == 1 then
    redis.call("hsetnx", KEYS[2], ARGV[2], ARGV[3])
    redis.call("pexpire", KEYS[2], ARGV[1])
  end`;

export class Store {
  private readonly redis: Redis;
  private readonly queueKeys: readonly string[];

  /** `queueKeys` are BullMQ's own, by name. */
  constructor(redis: Redis, queueKeys: Readonly<Record<string, string>>) {
    this.redis = redis;
    // BullMQ times the checks for stalled jobs by that key's expiry.
    this.queueKeys = Object.entries(queueKeys).flatMap(([name, key]) => (name === "stalled-check" ? [] : key));
  }

  async putBase(sweep: string, bytes: Buffer): Promise<void> {
    await this.redis.set(baseKey(sweep), bytes, "PX", LEASE_MS);
  }

  getBase(sweep: string): Promise<Buffer | null> {
    return this.redis.getBuffer(baseKey(sweep));
  }

  async hasBase(sweep: string): Promise<boolean> {
    return (await this.redis.exists(baseKey(sweep))) === 1;
  }

  async putReply(sweep: string, job: string, reply: string): Promise<void> {
    await this.run(PUT_REPLY, [baseKey(sweep), repliesKey(sweep)], job, reply);
  }

  /** By job. They are read before they are removed, so a connection that breaks loses none. */
  async takeReplies(sweep: string): Promise<[job: string, reply: string][]> {
    const replies = await this.redis.hgetall(repliesKey(sweep));
    const jobs = Object.keys(replies);
    if (jobs.length > 0) await this.redis.hdel(repliesKey(sweep), ...jobs);
    return Object.entries(replies);
  }

  /** Renews the leases of a sweep, of these jobs and of the queue, and says what is still there. */
  async renew(sweep: string, jobKeys: readonly string[]): Promise<{ hasBase: boolean; hasJob: boolean[] }> {
    const keys = [baseKey(sweep), ...jobKeys, ...this.queueKeys];
    const [hasBase, ...hasJob] = ((await this.run(RENEW, keys)) as number[]).map(Boolean);
    return { hasBase, hasJob };
  }

  /** Gives a lease to the keys that BullMQ has made since the last call. */
  async leaseNewKeys(): Promise<void> {
    await this.run(LEASE_NEW, this.queueKeys);
  }

  async removeSweep(sweep: string): Promise<void> {
    await this.redis.del(baseKey(sweep), repliesKey(sweep));
  }

  /** `worker` starts with its number of threads. */
  async announce(worker: string): Promise<void> {
    const now = await this.now();
    await this.redis
      .multi()
      .zremrangebyscore(WORKERS, "-inf", now - WORKER_SILENCE_SECONDS)
      .zadd(WORKERS, now, worker)
      .pexpire(WORKERS, LEASE_MS)
      .exec();
  }

  async withdraw(worker: string): Promise<void> {
    await this.redis.zrem(WORKERS, worker);
  }

  /** Of all the workers that live. */
  async countThreads(): Promise<number> {
    const workers = await this.redis.zrangebyscore(WORKERS, (await this.now()) - WORKER_SILENCE_SECONDS, "+inf");
    return workers.reduce((sum, worker) => sum + (Number.parseInt(worker, 10) || 0), 0);
  }

  /** The server's clock, since those of the machines may differ. */
  private async now(): Promise<number> {
    return Number((await this.redis.time())[0]);
  }

  private run(script: string, keys: readonly string[], ...values: string[]): Promise<unknown> {
    return this.redis.eval(script, keys.length, ...keys, LEASE_MS, ...values);
  }
}
