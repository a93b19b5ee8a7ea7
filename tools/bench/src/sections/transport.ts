import type { Attempt } from "../attempts.js";
import { firstCall, probe } from "../probes/launch.js";
import { table, whole } from "../report/format.js";
import { type Settings, sideFor } from "../settings.js";
import { TOLERANCE } from "./assignment.js";
import { compareLibraries, inMilliseconds } from "./first-calls.js";
import type { Section } from "./section.js";

const NAMES = ["Millrace", "POT"];

/** POT always gets the matrix, so one run of it serves both of Millrace's. */
function compare(side: number, dimension: number | undefined, settings: Settings): string[][] {
  const attempt = (solver: "matrix" | "points" | "POT"): Attempt =>
    firstCall("transportOnce", { solver, side, dimension, seed: settings.seed }, settings);
  const peer = attempt("POT");
  const costs = dimension === undefined ? "random costs" : `${dimension} dimensions`;
  const forms = dimension === undefined ? (["matrix"] as const) : (["matrix", "points"] as const);
  return forms.map((form) =>
    compareLibraries(`${costs}, from the ${form}`, NAMES, (name) => (name === "POT" ? peer : attempt(form)), TOLERANCE),
  );
}

export const transport: Section = {
  title: "Transport",
  run(settings) {
    const [side, many] = [4000, 30_000].map((count) => sideFor(count, settings));
    const rows = [2, 3, 50, undefined].flatMap((dimension) => compare(side, dimension, settings));
    const { ms, peakBytes = 0 } = probe("transportOnce", {
      solver: "points",
      side: many,
      dimension: 2,
      seed: settings.seed,
    });
    const large = `${whole(many)} points to ${whole(many)} in the plane take ${(ms / 1000).toFixed(1)} s, and the whole process peaks at ${whole(peakBytes / 1e6)} MB.`;
    return { markdown: `${table([`${whole(side)} × ${whole(side)}`, ...inMilliseconds(NAMES)], rows)}\n\n${large}` };
  },
};
