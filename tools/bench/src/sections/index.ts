import { assignment } from "./assignment.js";
import { async } from "./async.js";
import { bundle } from "./bundle.js";
import { cuts } from "./cuts.js";
import { edits } from "./edits.js";
import { fallback } from "./fallback.js";
import { gated } from "./gated.js";
import { javascript } from "./javascript.js";
import { large } from "./large.js";
import { classic, models, native } from "./native.js";
import { scenarios } from "./scenarios.js";
import type { Section } from "./section.js";
import { small } from "./small.js";
import { transport } from "./transport.js";

/** By the name that selects it, which is also the name of its block in docs/performance.md. */
export const sections: ReadonlyMap<string, Section> = new Map(
  Object.entries({
    native,
    classic,
    models,
    cuts,
    large,
    javascript,
    small,
    assignment,
    gated,
    transport,
    edits,
    scenarios,
    async,
    fallback,
    bundle,
  }),
);
