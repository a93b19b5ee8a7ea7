import type { ReadingFlags } from "../load.js";

export interface ScenarioFlags extends ReadingFlags {
  readonly closeEachArc?: boolean;
  readonly scenarios?: string;
  readonly workers?: number;
  readonly queue?: string;
}
