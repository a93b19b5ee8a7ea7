import type { SolveOptions } from "@millrace/solver-kit";

/** Returns the options for each of several steps that share one time limit and one clock, which starts now. */
export function sharedLimit({ timeLimitMs, signal, onProgress }: SolveOptions): () => SolveOptions {
  const start = performance.now();
  return () => {
    const spent = performance.now() - start;
    return {
      signal,
      timeLimitMs: timeLimitMs === undefined ? undefined : Math.max(0, timeLimitMs - spent),
      onProgress: onProgress && ((progress) => onProgress({ ...progress, elapsedMs: spent + progress.elapsedMs })),
    };
  };
}
