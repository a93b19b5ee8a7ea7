import { checkAgreement } from "../failure.js";
import { median } from "../measuring.js";
import { probe } from "../probes/launch.js";
import { factor, milliseconds, table } from "../report/format.js";
import { nameOf, recipeFor } from "../settings.js";
import type { Section } from "./section.js";

const ARC_COUNT = 51;

export const edits: Section = {
  title: "Solving again after an edit",
  run(settings) {
    const recipe = recipeFor("sparse", 16, settings);
    const resolves = probe("solveAgain", { recipe, arcCount: ARC_COUNT, freshCount: settings.runs });
    for (const { edit, live, slower } of resolves) {
      if (slower === undefined) continue;
      const answers = { "a fresh solve": slower.fresh.value, "a warm start": slower.warm.value, live: live.value };
      checkAgreement(`${nameOf(recipe)} (${edit})`, answers);
    }
    const rows = [...new Set(resolves.map(({ edit }) => edit))].map((edit) => {
      const ofEdit = resolves.filter((resolve) => resolve.edit === edit);
      const [fresh, warm] = (["fresh", "warm"] as const).map((way) =>
        median(ofEdit.flatMap(({ slower }) => slower?.[way].ms ?? [])),
      );
      const live = ofEdit.map((resolve) => resolve.live.ms);
      const times = [fresh, warm, median(live), Math.max(...live)];
      return [edit, ...times.map(milliseconds), factor(fresh / median(live))];
    });
    const header = ["afresh, ms", "warm start, ms", "live, ms", "slowest live, ms", "afresh over live"];
    return { markdown: table([`one edit to ${nameOf(recipe)}`, ...header], rows) };
  },
};
