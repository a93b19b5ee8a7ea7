import { checkAgreement } from "../failure.js";
import { probe } from "../probes/launch.js";
import { milliseconds, ratio, table, whole } from "../report/format.js";
import { nameOf, recipeFor } from "../settings.js";
import type { Section } from "./section.js";

export const scenarios: Section = {
  title: "Closing each used arc",
  run(settings) {
    const recipe = recipeFor("sparse", 14, settings);
    // A sweep is thousands of solves, so one run of each is enough.
    const [one, two] = [1, 2].map((workers) => probe("closeEachArc", { recipe, workers }));
    checkAgreement(nameOf(recipe), { "one worker": one.value, "two workers": two.value });
    const { count } = one;
    const rows = Object.entries({ "one worker": one.ms, "two workers": two.ms }).map(([name, ms]) => [
      name,
      milliseconds(ms),
      whole((1000 * count) / ms),
      ratio(one.ms / ms),
    ]);
    return {
      markdown: table([`${whole(count)} closures of ${nameOf(recipe)}`, "ms", "closures a second", "speed-up"], rows),
    };
  },
};
