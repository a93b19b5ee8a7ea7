import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { closedPort } from "../../scenarios/test/support.js";
import { ended, folder } from "../test/support.js";

export const PASSWORD = "s3cret";

export const eventually = (probe) => expect.poll(probe, { timeout: 30_000, interval: 10 });

/** A redis-server of the test's own, on a free loopback port and with its data in a temporary folder. */
export async function startRedis() {
  const [port, { cwd, start }] = [await closedPort(), folder()];
  const settings = { port, bind: "127.0.0.1", dir: cwd, save: "", requirepass: PASSWORD };
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const env = { ...process.env, REDISCLI_AUTH: PASSWORD };
  const call = (...words) =>
    execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", String(port), ...words], {
      env,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  let server: ChildProcess;
  const redis = {
    url,
    call,
    keys: () => call("keys", "*").split("\n").filter(Boolean),
    async start() {
      server = spawn(
        "redis-server",
        Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
        { stdio: "ignore" },
      );
      await once(server, "spawn");
      await eventually(() => call("ping")).toBe("PONG");
    },
    /** What a later start finds is what was last saved. */
    async stop(saving) {
      const exit = once(server, "exit");
      call("shutdown", saving);
      await exit;
    },
    /** A `millrace worker`, once it is ready. */
    async startWorker() {
      const child = start(["worker", "--queue", url, "--workers", "1"]);
      const outcome = ended(child);
      await once(child.stderr, "data");
      return { child, outcome };
    },
  };
  onTestFinished(() => void server.kill("SIGKILL"));
  await redis.start();
  return redis;
}
