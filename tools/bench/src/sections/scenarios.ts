import { checkAgreement } from "../failure.js";
import { median, times } from "../measuring.js";
import { probe } from "../probes/launch.js";
import { milliseconds, ratio, table, whole } from "../report/format.js";
import { nameOf, recipeFor } from "../settings.js";
import type { Section } from "./section.js";

const WORKERS = [1, 2];

export const scenarios: Section = {
  title: "Closing each used arc",
  run(settings) {
    const recipe = recipeFor("sparse", 14, settings);
    const rounds = times(settings.runs, () => WORKERS.map((workers) => probe("closeEachArc", { recipe, workers })));
    for (const [one, two] of rounds)
      checkAgreement(nameOf(recipe), { "one worker": one.value, "two workers": two.value });
    const { count } = rounds[0][0];
    const ms = WORKERS.map((_, column) => median(rounds.map((round) => round[column].ms)));
    const rows = WORKERS.map((workers, column) => [
      workers === 1 ? "1 worker" : `${workers} workers`,
      milliseconds(ms[column]),
      whole((1000 * count) / ms[column]),
      ratio(ms[0] / ms[column]),
    ]);
    return {
      markdown: table([`${whole(count)} closures of ${nameOf(recipe)}`, "ms", "closures a second", "speed-up"], rows),
    };
  },
};
