import { once } from "node:events";
import { createServer } from "node:net";
import { StaticDigraph } from "@millrace/core";
import { onTestFinished } from "vitest";
import { randomFrom } from "../../planning/test/models.js";

export async function all(results) {
  const list = [];
  for await (const result of results) list.push(result);
  return list;
}

/** A ring with chords, whose first node sends 20 to its middle one. */
export function ringNetwork(seed, nodeCount, unit = 1) {
  const random = randomFrom(seed);
  const sources = Array.from({ length: 4 * nodeCount }, (_, arc) => arc % nodeCount);
  const targets = sources.map((node, arc) => (arc < nodeCount ? (node + 1) % nodeCount : random(nodeCount)));
  const supply = new Array(nodeCount)
    .fill(0)
    .with(0, 20)
    .with(nodeCount >> 1, -20);
  return {
    graph: StaticDigraph.fromArrays(nodeCount, sources, targets),
    capacity: sources.map((_, arc) => (arc < nodeCount ? 20 : random(6) === 0 ? Infinity : random(15))),
    cost: sources.map(() => Number((1 + random(50)) * unit).toPrecision(3) * 1),
    supply,
  };
}

/** A server of the test's own on a free loopback port. */
export async function mockServer(onSocket = () => {}) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on("error", () => {}));
    onSocket(socket);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(close);
  return { port: server.address().port, close };
}

/** A loopback port that was just bound and closed. */
export async function closedPort() {
  const { port, close } = await mockServer();
  await close();
  return port;
}
