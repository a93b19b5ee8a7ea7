import type { Question } from "../questions/question.js";
import type { Result } from "../questions/result.js";
import { infeasibleDetails, unboundedDetails } from "./no-optimum.js";
import { optimalDetails, optimalHeadline } from "./optimal.js";
import { failureLine, type ReportOptions, runLine } from "./run.js";

function details(question: Question, result: Result, options: ReportOptions): string[] {
  const { top } = options;
  if (top === 0 || result.status === "stopped") return [];
  if (result.status === "optimal") return optimalDetails(question, result, options);
  return result.status === "infeasible"
    ? infeasibleDetails(question, result, top)
    : unboundedDetails(question, result, options);
}

/** The report of `solve` for a person. */
export function reportLines(question: Question, result: Result, options: ReportOptions): string[] {
  const { nodeCount, arcCount } = question.network.graph;
  const { reading, timing } = options;
  return [
    ...(result.status === "optimal" ? optimalHeadline(question, result) : [failureLine(result)]),
    runLine(nodeCount, arcCount, result.algorithm, timing),
    ...(reading === undefined ? [] : [reading]),
    ...details(question, result, options),
  ];
}
