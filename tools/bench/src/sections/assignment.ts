import type { Attempt } from "../attempts.js";
import { type MatrixKind, matrices } from "../instances/matrices.js";
import { type AssignerName, assigners } from "../javascript/assigners.js";
import { firstCall } from "../probes/launch.js";
import { table } from "../report/format.js";
import { sideFor } from "../settings.js";
import { compareLibraries, inMilliseconds } from "./first-calls.js";
import type { Section } from "./section.js";

/** What Millrace promises for real costs. */
export const TOLERANCE = 1e-9;

export const assignment: Section = {
  title: "Dense assignment",
  run(settings) {
    const side = sideFor(1000, settings);
    const names = Object.keys(assigners) as AssignerName[];
    const rows = (Object.keys(matrices) as MatrixKind[]).map((kind) => {
      const attempt = (solver: AssignerName): Attempt =>
        firstCall("assignOnce", { solver, kind, side, seed: settings.seed }, settings);
      return compareLibraries(`${kind}, ${side} × ${side}`, names, attempt, TOLERANCE);
    });
    return { markdown: table(["real costs", ...inMilliseconds(names)], rows) };
  },
};
