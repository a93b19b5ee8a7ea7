import { planChunks } from "@millrace/io";
import { answerFields, jsonChunks } from "../answer-json.js";
import { blaming, EXIT } from "../failure.js";
import { delimiterOf, FLOW_FORMATS, type FlowFormat } from "../files/formats.js";
import { Inputs } from "../files/input.js";
import { type Destination, networkWorkbook, writeOutputs } from "../files/output.js";
import type { Chunks } from "../files/output-file.js";
import { loadProblem, openProblem } from "../load.js";
import { checkAlgorithm, type Question, type QuestionFlags, questionOf } from "../questions/question.js";
import type { Result } from "../questions/result.js";
import { solve, solveOptions, withoutCycles } from "../questions/solvers.js";
import { explained, hasSpareStock, SPARE_STOCK_ADVICE } from "../report/no-optimum.js";
import { reportLines } from "../report/report.js";
import { slackWarnings } from "../report/slack.js";
import { scenarioRequest } from "../scenarios/request.js";
import { print, printLines, tell, warn } from "../terminal/streams.js";
import { type AnswerFlags, destinationOf, tellOfNoPlan } from "./answer.js";

export interface SolveFlags extends QuestionFlags, AnswerFlags<FlowFormat> {}

async function chunksOf(format: Exclude<FlowFormat, "json">, question: Question, result: Result): Promise<Chunks> {
  if (format === "xlsx") return networkWorkbook(question.network, { result });
  return planChunks(question.network, result, format === "tsv" ? "csv" : format, { delimiter: delimiterOf(format) });
}

async function writePlan(
  { file, format }: Destination<FlowFormat>,
  question: Question,
  result: Result,
  json: () => Chunks,
): Promise<void> {
  // JSON holds any result and DOT any proof, but the other formats hold only a flow.
  if (format === "json") await writeOutputs([[file, json()]]);
  else if (result.status === "optimal" || (format === "dot" && result.status !== "stopped")) {
    await writeOutputs([[file, await chunksOf(format, question, result)]]);
  } else tellOfNoPlan(file, result);
}

export async function runSolve(path: string, flags: SolveFlags): Promise<number> {
  checkAlgorithm(flags);
  const inputs = new Inputs();
  const files = openProblem(path, flags, inputs);
  const request = scenarioRequest(flags, inputs);
  const destination = destinationOf(flags, FLOW_FORMATS, inputs);
  const { summary = false } = flags;

  const readFrom = performance.now();
  const loaded = await loadProblem(files, flags);
  const question = questionOf(loaded, flags, files.arcs.name);
  const sweep = await request?.prepare(({ flowSubject }) => flowSubject(question));
  const options = solveOptions(flags);
  const solveFrom = performance.now();
  const found = blaming(files.arcs.name, () => solve(question, options));
  const timing = { readMs: solveFrom - readFrom, solveMs: performance.now() - solveFrom };
  const isFlowSeen = !summary || destination !== undefined || flags.closeEachArc;
  const shown = isFlowSeen ? withoutCycles(question, found) : found;
  const result =
    shown.status === "infeasible" ? explained(question, shown, { timeLimitMs: options.timeLimitMs }) : shown;
  // The JSON is a proof, so it keeps the barrier that suits the supply type, whichever side the message tells of.
  const proved = shown.status === "infeasible" && "message" in result ? { ...shown, message: result.message } : shown;
  const swept = await sweep?.(shown, (options.timeLimitMs ?? Infinity) - timing.solveMs);

  const json = (isSummary: boolean): Iterable<string> =>
    jsonChunks({ ...answerFields(question, proved, timing, isSummary), scenarios: swept?.fields }, isSummary);
  if (destination !== undefined) await writePlan(destination, question, result, () => json(false));
  if (flags.json) await print(json(summary));
  else if (!destination?.file.isStandardOutput) {
    const top = summary ? 0 : flags.top;
    await printLines(
      reportLines(question, result, { ...loaded, timing, top, timeLimitMs: options.timeLimitMs }).concat(
        swept?.lines(top) ?? [],
      ),
    );
  }
  if (flags.json && result.status === "infeasible" && hasSpareStock(question)) tell(SPARE_STOCK_ADVICE);
  slackWarnings(question, result).forEach(warn);
  return EXIT[swept?.isStopped ? "stopped" : result.status];
}
