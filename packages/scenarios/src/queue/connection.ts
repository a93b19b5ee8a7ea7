import { MillraceError } from "@millrace/core";
import type { Queue, Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { Address } from "./address.js";

const CONNECT_MS = 5000;
const RECONNECT_MS = 500;
/** How long tidying up may wait for a server that may be gone. */
const PARTING_MS = 2000;

export function unavailable(message: string): MillraceError {
  return new MillraceError("QUEUE_UNAVAILABLE", message, { field: "queue" });
}

async function libraries(): Promise<[typeof import("bullmq"), typeof import("ioredis")]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    throw unavailable('a queue needs two optional packages; install them with "npm install bullmq@6 ioredis@6"');
  }
}

/** Rejects if the work takes longer than `ms`. */
async function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, ms, new Error(`no answer in ${ms / 1000} s`));
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** For last words to Redis, which are not worth a failure or a wait: whatever they would remove expires. */
export function parting(work: Promise<unknown>): Promise<unknown> {
  return within(PARTING_MS, work).catch(() => {});
}

/** The library's errors are never passed on, since they hold the commands that failed, and so the password. */
export function reasonOf(error: unknown, { password }: Address): string {
  const { message, code } = error as NodeJS.ErrnoException;
  if (code === "ECONNREFUSED") return "the connection was refused; is redis-server running there?";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "the host is not known";
  const text = String(message || code || error);
  if (/^NOAUTH/.test(text)) return "it needs a password; give it as redis://:PASSWORD@HOST:PORT";
  if (/^WRONGPASS/.test(text)) return "the user or the password is wrong";
  return password === "" ? text : text.replaceAll(password, "***");
}

export interface Connection {
  readonly redis: Redis;
  readonly Queue: typeof Queue;
  readonly Worker: typeof Worker;
}

/**
 * The first attempt must succeed. After that a lost connection is made again, and commands wait for it, so whoever
 * uses it must keep their own time. Once `closing` is aborted, neither it nor BullMQ's copies of it try again.
 */
export async function connect(address: Address, closing: AbortSignal): Promise<Connection> {
  const [{ Queue, Worker }, { Redis }] = await libraries();
  const { name, ...server } = address;
  const redis = new Redis({
    ...server,
    protocol: 2,
    maxRetriesPerRequest: null,
    retryStrategy: () => (closing.aborted ? null : RECONNECT_MS),
    disconnectTimeout: 0,
  });
  const ready = new Promise((resolve, reject) => {
    redis.on("ready", resolve).on("error", reject);
    redis.on("close", () => reject(new Error("the server closed the connection")));
    if (closing.aborted) reject(closing.reason);
    closing.addEventListener("abort", () => reject(closing.reason));
  });
  try {
    await within(
      CONNECT_MS,
      ready.then(() => redis.ping()),
    );
    return { redis, Queue, Worker };
  } catch (error) {
    redis.disconnect();
    throw unavailable(`cannot reach Redis at ${name}: ${reasonOf(error, address)}`);
  }
}
