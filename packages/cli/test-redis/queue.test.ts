import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { writeNetwork } from "@millrace/io";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { all, ringNetwork } from "../../scenarios/test/support.js";
import { solveScenarios } from "../node_modules/.cache/command/scenarios.js";
import { EXAMPLE, ended, expectRefusal, folder } from "../test/support.js";
import { eventually, PASSWORD, startRedis } from "./redis.js";

const problem = ringNetwork(5, 60, 0.25);
const scenarios = Array.from({ length: 3000 }, (_, i) => ({
  name: `case ${i}`,
  edits: [
    { arc: i % 250, capacity: i % 3 ? 0 : Infinity },
    { arc: (7 * i) % 240, cost: (i % 11) - 3 },
  ],
}));
let local = [];
beforeAll(async () => {
  local = await all(solveScenarios(problem, scenarios));
  expect(new Set(local.map(({ status }) => status))).toEqual(new Set(["optimal", "infeasible", "error"]));
});

/** Sweeps on the queue, and calls `mishap` after the first results. */
async function expectLocalResults({ url }, mishap = () => {}) {
  const counts = [];
  let happening: Promise<unknown> | undefined;
  const onProgress = ({ done }) => {
    counts.push(done);
    if (done > 20) happening ??= Promise.resolve(mishap());
  };
  expect(await all(solveScenarios(problem, scenarios, { queue: url, onProgress }))).toEqual(local);
  expect(counts.at(-1)).toBe(scenarios.length);
  await happening;
}

const ofSweeps = (redis) => redis.keys().filter((key) => /[\da-f]{8}-/.test(key));

async function expectAllToExpire(redis) {
  const lasting = (key) => !/^(?:-2|[1-5]?\d|60)$/.test(redis.call("ttl", key));
  await eventually(() => redis.keys().filter(lasting)).toEqual([]);
}

function clientsOf({ url }) {
  const connection = new Redis(url);
  onTestFinished(() => connection.disconnect());
  return { connection, queue: new Queue("batches", { connection, prefix: "millrace" }) };
}

describe("results equal the local ones", () => {
  it("on two workers that serve two sweeps at once, each base travelling once", async () => {
    const redis = await startRedis();
    const workers = await Promise.all([redis.startWorker(), redis.startWorker()]);
    await Promise.all([expectLocalResults(redis), expectLocalResults(redis)]);
    // Each worker fetches each base at most once.
    const joins = [];
    for (const { child, outcome } of workers) {
      child.kill("SIGTERM");
      joins.push((await outcome).stderr.match(/joined sweep .*/g) ?? []);
    }
    expect(new Set(joins.flat()).size).toBe(2);
    expect(joins.map((own) => [...new Set(own)])).toEqual(joins);
    await eventually(() => ofSweeps(redis)).toEqual([]);
    await expectAllToExpire(redis);
  });

  it("for the command, which prints no password", async () => {
    const [redis, { run }] = [await startRedis(), folder()];
    const worker = await redis.startWorker();
    for (const command of ["solve", "plan"]) {
      const sweep = (...flags) => run([command, ...EXAMPLE, "--close-each-arc", "--json", ...flags]);
      const [here, there] = [await sweep(), await sweep("--queue", redis.url)];
      expect([there.status, there.stderr]).toEqual([0, ""]);
      expect(JSON.parse(there.stdout).scenarios).toEqual(JSON.parse(here.stdout).scenarios);
    }
    expectRefusal(
      await run(["worker", "--queue", redis.url.replace(PASSWORD, "wrong")]),
      /the user or the password is wrong/,
    );
    expectRefusal(await run(["worker", "--queue", redis.url.replace(/:\w+@/, "")]), /it needs a password/);
    worker.child.kill("SIGTERM");
    const { status, stderr } = await worker.outcome;
    expect(status).toBe(0);
    expect(stderr).toMatch(/serving redis:\/\/127.0.0.1:\d+ on 1 thread\n/);
    expect(stderr).not.toContain(PASSWORD);
  });

  it.each(["SIGKILL", "SIGTERM"])("when a worker gets %s while it holds a job", async (signal) => {
    const redis = await startRedis();
    const { child, outcome } = await redis.startWorker();
    // A worker's first job waits for its thread to start.
    const mishap = eventually(() => redis.call("llen", "millrace:batches:active"))
      .toBe("1")
      .then(async () => {
        child.kill(signal);
        await outcome;
        await redis.startWorker();
      });
    await Promise.all([expectLocalResults(redis), mishap]);
  });

  it("when a worker is killed part-way, and another carries on", async () => {
    const redis = await startRedis();
    const [{ child }] = await Promise.all([redis.startWorker(), redis.startWorker()]);
    await expectLocalResults(redis, () => child.kill("SIGKILL"));
  });

  it.each([
    ["with its data", "save", 0],
    ["with its data, after its locks have run out", "save", 11_000],
    ["without its data", "nosave", 0],
  ])("when Redis restarts %s", async (_, saving, downMs) => {
    const redis = await startRedis();
    const { child, outcome } = await redis.startWorker();
    await expectLocalResults(redis, () =>
      redis
        .stop(saving)
        .then(() => sleep(downMs))
        .then(redis.start),
    );
    await expectAllToExpire(redis);
    child.kill("SIGTERM");
    expect((await outcome).stderr).toMatch(/lost Redis at .*\n(?:.*\n)*millrace: serving/);
  });

  it("when every job is delivered again after it was done", async () => {
    const redis = await startRedis();
    await redis.startWorker();
    const { queue } = clientsOf(redis);
    const seen = new Map();
    let repeats = 0;
    const repeat = async () => {
      for (const job of await queue.getJobs(["waiting", "active"]))
        if (job && !seen.has(job.id)) seen.set(job.id, job.data);
      for (const [jobId, data] of seen) {
        if (data === null || (await queue.getJob(jobId))) continue;
        seen.set(jobId, null);
        await queue.add("batch", data, { jobId });
        repeats++;
      }
    };
    let isOver = false;
    const sweep = expectLocalResults(redis).finally(() => (isOver = true));
    while (!isOver) await repeat();
    await sweep;
    expect(repeats).toBeGreaterThan(2);
  });

  it("after jobs that are not batches", async () => {
    const redis = await startRedis();
    const { child, outcome } = await redis.startWorker();
    const { queue, connection } = clientsOf(redis);
    const [damaged, gone] = [randomUUID(), randomUUID()];
    await connection.set(`millrace:sweep:${damaged}:base`, "not gzip", "EX", 60);
    for (const data of [
      {},
      "text",
      { sweep: 1, batch: [] },
      { sweep: gone, batch: "[]" },
      { sweep: damaged, batch: "{" },
    ])
      await queue.add("batch", data);
    await expectLocalResults(redis);
    expect(await queue.getJobCountByTypes("waiting", "failed", "completed")).toBe(0);
    child.kill("SIGTERM");
    expect((await outcome).stderr).toContain("dropped a job that is not a batch");
  });
});

it("a worker renews its lock through a long batch, and drops the batch when its sweep ends", async () => {
  const redis = await startRedis();
  await redis.startWorker();
  const { queue } = clientsOf(redis);
  const controller = new AbortController();
  const large = { ...ringNetwork(1, 20_000), source: 0, sink: 9000 };
  const endless = Array.from({ length: 1e6 }, (_, arc) => [{ arc: arc % 80_000, capacity: 0 }]);
  const some = endless.slice(0, 50_000).map((edits) => ({ name: "", edits }));
  const sweep = all(solveScenarios(large, some, { kind: "max-flow", queue: redis.url, signal: controller.signal }));
  await eventually(() => redis.keys().some((key) => key.endsWith(":base"))).toBe(true);
  const id = redis
    .keys()
    .find((key) => key.endsWith(":base"))
    .split(":")[2];
  await queue.add("batch", { sweep: id, batch: JSON.stringify(endless) }, { jobId: "long" });

  const lockEnd = () => Number(redis.call("pexpiretime", "millrace:batches:long:lock"));
  await eventually(lockEnd).toBeGreaterThan(0);
  const first = lockEnd();
  await eventually(lockEnd).toBeGreaterThan(first + 2000);
  controller.abort();
  expect((await sweep).at(-1).status).toBe("stopped");
  await eventually(() => queue.getJob("long")).toBeUndefined();
  await expectLocalResults(redis);
});

describe("no hang", () => {
  it("with no worker", async () => {
    const redis = await startRedis();
    const { status, stdout, stderr } = await folder().run([
      "solve",
      ...EXAMPLE,
      "--close-each-arc",
      "--queue",
      redis.url,
    ]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(
      /waiting for a worker.*\n.*has had no worker for 10 s; start one with "millrace worker --queue/,
    );
    expect(stderr).not.toContain(PASSWORD);
    expect(ofSweeps(redis)).toEqual([]);
    await expectAllToExpire(redis);
  });

  it.each([
    ["the last worker dies", (_, { child }) => child.kill("SIGKILL"), /has had no worker for 3 s/],
    ["Redis goes for good", (redis) => redis.stop("nosave"), /Redis at .* has failed for 3 s/],
    ["Redis is full", (redis) => redis.call("config", "set", "maxmemory", "1"), /OOM|has had no worker/],
  ])("when %s", async (_, mishap, message) => {
    const redis = await startRedis();
    const worker = await redis.startWorker();
    const sweep = solveScenarios(problem, scenarios, { queue: redis.url, patienceMs: 3000 });
    await sweep.next();
    await mishap(redis, worker);
    await expect(all(sweep)).rejects.toMatchObject({
      code: "QUEUE_UNAVAILABLE",
      message: expect.stringMatching(message),
    });
    worker.child.kill("SIGTERM");
    await worker.outcome;
  });
});

it.each(["SIGINT", "SIGKILL"])("a run that gets %s leaves nothing for long", async (signal) => {
  const redis = await startRedis();
  const { start } = folder({ "ring.json": writeNetwork(problem, "json") });
  const child = start(["solve", "ring.json", "--close-each-arc", "--queue", redis.url]);
  const outcome = ended(child);
  await eventually(() => Number(redis.call("ttl", "millrace:batches:wait"))).toBeGreaterThan(0);
  child.kill(signal);
  expect(await outcome).toMatchObject({ signal, stdout: "" });
  expect(ofSweeps(redis).length > 0).toBe(signal === "SIGKILL");
  await expectAllToExpire(redis);
});
