import { once } from "node:events";
import { startScenarioWorker } from "@millrace/scenarios";
import { catchEndingSignal, EXIT } from "../failure.js";
import { tell } from "../terminal/streams.js";

export interface WorkerFlags {
  readonly queue: string;
  readonly workers?: number;
}

/** Serves the queue until a signal, and then hands back what it was solving. */
export async function runWorker({ queue, workers }: WorkerFlags): Promise<number> {
  const worker = await startScenarioWorker({ queue, workers, onNotice: tell });
  await once(catchEndingSignal().signal, "abort");
  await worker.close();
  return EXIT.optimal;
}
