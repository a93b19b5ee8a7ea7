import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import loadHighs from "highs";

const highs = await loadHighs();

const pathOf = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const read = (path: string) => readFileSync(pathOf(path), "utf8");
export const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);

/** The lines that a built example prints. Throws if it fails, or does not end by itself. */
export function run(example: string, ...files: string[]) {
  const options = { encoding: "utf8", stdio: "pipe", timeout: 100_000 } as const;
  return execFileSync(process.execPath, [pathOf(`dist/${example}.js`), ...files], options)
    .trimEnd()
    .split("\n");
}

/** The captures of every line that matches. */
export const captures = (lines: string[], pattern: RegExp) =>
  lines.map((line) => pattern.exec(line)?.slice(1)).filter((found) => found !== undefined);

type Terms = [coefficient: number, variable: string][];
export type Constraint = [Terms, "<=" | ">=" | "=", number];

/** The optimum of a linear program in non-negative variables, by HiGHS, or `undefined` if it has none. */
export function minimum(objective: Terms, constraints: Constraint[]) {
  const text = (terms: Terms) => terms.map(([k, x]) => `${k < 0 ? "-" : "+"} ${Math.abs(k)} ${x}`).join("\n");
  const rows = constraints.map(([terms, relation, bound]) => `zero ${text(terms)} ${relation} ${bound}`);
  const answer = highs.solve(["Minimize", text(objective), "Subject To", ...rows, "zero = 0", "End"].join("\n"));
  return answer.Status === "Optimal" ? answer.ObjectiveValue : undefined;
}

export type Lane = { from: string; to: string; capacity?: number; cost: number };

export const lanesAt = (lanes: Lane[], end: "from" | "to", site: string, sign = 1): Terms =>
  lanes.flatMap((lane, index): Terms => (lane[end] === site ? [[sign, `f${index}`]] : []));

/** The least cost of shipping on these lanes, where each site's net outflow has this relation to its supply. */
export function cheapest(
  lanes: Lane[],
  supply: Record<string, number>,
  relation: Constraint[1],
  more: Constraint[] = [],
) {
  const sites = new Set([...Object.keys(supply), ...lanes.flatMap(({ from, to }) => [from, to])]);
  const balances = [...sites].map((site): Constraint => {
    const net = [...lanesAt(lanes, "from", site), ...lanesAt(lanes, "to", site, -1)];
    return [net, relation, supply[site] ?? 0];
  });
  const limits = lanes.flatMap(({ capacity = Infinity }, index): Constraint[] =>
    capacity === Infinity ? [] : [[[[1, `f${index}`]], "<=", capacity]],
  );
  const costs: Terms = lanes.map(({ cost }, index) => [cost, `f${index}`]);
  return minimum(costs, [...balances, ...limits, ...more]);
}
