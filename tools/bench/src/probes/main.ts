// A probe is one measurement in a process of its own: it starts cold, can be stopped, and leaves nothing behind.

/** Loaded on demand, so that a probe can remove WebAssembly before Millrace is imported. */
const loaders = {
  assignOnce: async () => (await import("./assign-once.js")).assignOnce,
  closeEachArc: async () => (await import("./close-each-arc.js")).closeEachArc,
  cutOnce: async () => (await import("./cut-once.js")).cutOnce,
  gatedOnce: async () => (await import("./gated-once.js")).gatedOnce,
  memoryOverSolves: async () => (await import("./small-solves.js")).memoryOverSolves,
  responsiveness: async () => (await import("./responsiveness.js")).responsiveness,
  solveAgain: async () => (await import("./solve-again.js")).solveAgain,
  solveOnce: async () => (await import("./solve-once.js")).solveOnce,
  solveRate: async () => (await import("./small-solves.js")).solveRate,
  transportOnce: async () => (await import("./transport-once.js")).transportOnce,
};

export type Probes = { [Name in keyof typeof loaders]: Awaited<ReturnType<(typeof loaders)[Name]>> };

const [name, input] = process.argv.slice(2);
const probe = await loaders[name as keyof Probes]();
const output = await probe(JSON.parse(input));
// or-tools-wasm leaves threads running, which would keep the process alive.
process.stdout.write(`\n${JSON.stringify(output)}\n`, () => process.exit(0));
