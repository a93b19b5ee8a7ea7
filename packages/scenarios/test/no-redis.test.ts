// What needs no Redis. The tests with a real one are in the command's package, since they start its workers.
import { inspect } from "node:util";
import { expect, it } from "vitest";
import { solveScenarios, startScenarioWorker } from "../node_modules/.cache/bundle/scenarios.js";
import { decodeReply } from "../src/messages.js";
import { addressOf } from "../src/queue/address.js";
import { all, closedPort, mockServer, ringNetwork } from "./support.js";

const sweepOn = (queue, options) =>
  all(solveScenarios(ringNetwork(1, 4), [{ name: "base", edits: [] }], { queue, ...options }));

it("reads a URL's parts, and names it without its password", () => {
  expect(addressOf("rediss://ann:p%40ss%2F@queue.example:7000/3")).toEqual({
    ...{ name: "rediss://queue.example:7000/3", host: "queue.example", port: 7000, db: 3 },
    ...{ username: "ann", password: "p@ss/", tls: { servername: "queue.example" } },
  });
  expect(addressOf("redis://:a@b@[::1]:7000/")).toMatchObject({
    name: "redis://[::1]:7000",
    host: "::1",
    password: "a@b",
  });
});

it.each([
  "http://:s3cret@host",
  "s3cret@host:1",
  "redis://:s3cret@",
  "redis://u:1/s3cret@host",
  "redis://:s3cret#@host",
  "redis://:s3cret%@host",
  "redis://host?password=s3cret",
  "redis://",
  "",
])("refuses %j without quoting it", (url) => {
  expect(() => addressOf(url)).toThrow(
    expect.toSatisfy((error) => error.code === "INVALID_OPTION" && !inspect(error).includes("s3cret")),
  );
});

it.each([
  ["refuses the connection", undefined, /refused/],
  ["never answers", () => {}, /no answer in 5 s/],
  ["hangs up", (socket) => socket.end(), /closed/i],
  ["is not Redis", (socket) => socket.on("data", () => socket.write("HTTP/1.1 400 Bad Request\r\n\r\n")), /./],
  [
    "quotes the password",
    (socket) => socket.on("data", () => socket.write("-ERR unknown command 'auth' 's3cret'\r\n")),
    /\*\*\*/,
  ],
])("a server that %s gets a clear message with no password", async (_, onSocket, reason) => {
  const port = onSocket ? (await mockServer(onSocket)).port : await closedPort();
  const queue = `redis://:s3cret@127.0.0.1:${port}`;
  for (const { reason: error } of await Promise.allSettled([sweepOn(queue), startScenarioWorker({ queue })])) {
    expect(error.code).toBe("QUEUE_UNAVAILABLE");
    expect(error.message).toContain(`cannot reach Redis at redis://127.0.0.1:${port}: `);
    expect(error.message).toMatch(reason);
    expect(inspect(error, { depth: 9 })).not.toContain("s3cret");
  }
});

it("a time limit holds while the server is silent", async () => {
  const { port } = await mockServer();
  expect(await sweepOn(`redis://127.0.0.1:${port}`, { timeLimitMs: 300 })).toMatchObject([{ status: "stopped" }]);
});

it.each([
  "",
  "null",
  "[]",
  '{"outcomes":[],"ms":1}',
  '{"outcomes":[{"status":"optimal"}],"ms":1}',
  '{"outcomes":[{"status":"fine"}],"ms":1}',
  '{"outcomes":[{"status":"optimal","objectiveExact":"0x10"}],"ms":1}',
])("%j is no reply to a batch of one", (text) => expect(decodeReply(text, 1)).toBeUndefined());

it("a reply brings only an outcome's own fields, and a total past the largest double", () => {
  const objectiveExact = `-1${"0".repeat(400)}`;
  const outcomes = [{ status: "optimal", objective: -Infinity, objectiveExact, exact: true }, { status: "infeasible" }];
  const sent = outcomes.map((outcome) => ({ ...outcome, name: "another" }));
  expect(decodeReply(JSON.stringify({ outcomes: sent, ms: 2 }), 2)).toEqual({ outcomes, ms: 2 });
});
