import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const BIN = here("../node_modules/.cache/command/bin.js");
export const EXAMPLE = [here("../../../examples/lanes.csv"), "--nodes", here("../../../examples/sites.csv")];

/** 10 must go from plant to shop: 6 directly at 2.5, and 4 through the hub at 4. The optimum is 31. */
export const LANES = "from,to,capacity,cost\nplant,shop,6,2.5\nplant,hub,8,1\nhub,shop,5,3\n";
export const SITES = "node,supply\nplant,10\nhub,0\nshop,-10\n";
export const SMALL = { "lanes.csv": LANES, "sites.csv": SITES };
export const TABLES = "lanes.csv --nodes sites.csv";

/** A DIMACS file from lines that are separated by semicolons. */
export const dimacs = (text) => `${text.replaceAll("; ", "\n")}\n`;

/** One unit along a path of this many arcs, each of cost 1. */
export function longPath(arcs) {
  const lines = Array.from({ length: arcs }, (_, i) => `a ${i + 1} ${i + 2} 0 1 1\n`);
  return `p min ${arcs + 1} ${arcs}\nn 1 1\nn ${arcs + 1} -1\n${lines.join("")}`;
}

export function ended(child) {
  const [out, err] = [[], []];
  child.stdout?.on("data", (data) => out.push(data));
  child.stderr?.on("data", (data) => err.push(data));
  child.stdin?.on("error", () => {});
  return new Promise((resolve) =>
    child.on("close", (status, signal) =>
      resolve({ status, signal, stdout: Buffer.concat(out).toString(), stderr: Buffer.concat(err).toString() }),
    ),
  );
}

/** A temporary folder that holds these files, in which to run the command. Arguments are a list, or words. */
export function folder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "millrace-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const start = (args, options = {}, nodeFlags = []) => {
    const child = spawn(process.execPath, [...nodeFlags, BIN, ...(Array.isArray(args) ? args : args.split(" "))], {
      cwd,
      ...options,
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    return child;
  };
  const run = (args, input = "") => {
    const child = start(args);
    const outcome = ended(child);
    child.stdin.end(input);
    return outcome;
  };
  const json = async (args, input) => {
    const { stdout, stderr } = await run(`${args} --json`, input);
    expect(stdout, stderr).not.toBe("");
    return JSON.parse(stdout);
  };
  return {
    cwd,
    path,
    start,
    run,
    json,
    read: (name) => readFileSync(path(name), "utf8"),
    list: () => readdirSync(cwd).sort(),
  };
}

/** Exit status 2, nothing on standard output, and one line that says why. */
export function expectRefusal({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(/^millrace: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
}

/** The cells of the report's table with this title, without its headings. */
export function tableOf(report, title) {
  const section = report.split("\n\n").find((text) => text.startsWith(title));
  return section
    ?.trimEnd()
    .split("\n")
    .slice(2)
    .map((line) => line.trim().split(/ {2,}/));
}
