import { fileURLToPath } from "node:url";
import { bundleForTests } from "../../scenarios/test/bundle.js";

/** The tests run the command as a real process, bundled from the sources of every package. */
export default function setup() {
  const bin = fileURLToPath(new URL("../src/bin.ts", import.meta.url));
  return bundleForTests(new URL("../node_modules/.cache/command/", import.meta.url), { bin });
}
