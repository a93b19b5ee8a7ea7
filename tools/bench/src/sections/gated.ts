import type { Attempt } from "../attempts.js";
import { type GatedKind, gatedMatrices } from "../instances/gated-matrices.js";
import { firstCall } from "../probes/launch.js";
import { table } from "../report/format.js";
import { sideFor } from "../settings.js";
import { TOLERANCE } from "./assignment.js";
import { compareLibraries, inMilliseconds } from "./first-calls.js";
import type { Section } from "./section.js";

export const gated: Section = {
  title: "Assignment with gaps",
  run(settings) {
    const side = sideFor(2000, settings);
    const names = ["Millrace" as const, "SciPy" as const];
    const rows = (Object.keys(gatedMatrices) as GatedKind[]).map((kind) => {
      const attempt = (solver: (typeof names)[number]): Attempt =>
        firstCall("gatedOnce", { solver, kind, side, seed: settings.seed }, settings);
      return compareLibraries(`${kind}, ${side} × ${side}`, names, attempt, TOLERANCE);
    });
    return { markdown: table(["real costs", ...inMilliseconds(names)], rows) };
  },
};
