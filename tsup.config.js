import { optionalDependencies } from "./package.json";
import { declarations, sharedBuild } from "./tools/build/tsup.mjs";

// The root package bundles every scoped package from source, which is what makes a git URL installable.
export default {
  ...sharedBuild,
  entry: ["src/*.ts"],
  external: Object.keys(optionalDependencies),
  // `paths` is relative to the tsconfig that declares it.
  dts: declarations({ baseUrl: "tools/build" }),
  // The command and the scenarios' thread share the library's chunks, and need neither CommonJS nor declarations.
  esbuildOptions(options, { format }) {
    if (format !== "esm") return;
    options.entryPoints = [
      ...options.entryPoints,
      { in: "packages/cli/src/bin.ts", out: "bin" },
      { in: "packages/scenarios/src/scenario-thread.ts", out: "scenario-thread" },
    ];
  },
};
