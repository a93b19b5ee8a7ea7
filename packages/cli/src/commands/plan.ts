import { planCsv, planSheets, type Tables } from "@millrace/io/tables";
import type { MinCostFlowAlgorithm } from "@millrace/min-cost-flow";
import { type PlannedFlows, planFlows } from "@millrace/planning";
import { jsonChunks } from "../answer-json.js";
import { blaming, EXIT } from "../failure.js";
import { PLAN_FORMATS, type PlanFormat } from "../files/formats.js";
import { Inputs } from "../files/input.js";
import { checkNodesOutput, type Destination, workbookChunks, writeOutputs } from "../files/output.js";
import type { OutputFile, Writing } from "../files/output-file.js";
import { openProblem, type ReadingFlags } from "../load.js";
import { planFields } from "../plan/json.js";
import { loadTables } from "../plan/load.js";
import { planReportLines } from "../plan/report.js";
import { solveOptions } from "../questions/solvers.js";
import { scenarioRequest } from "../scenarios/request.js";
import { print, printLines } from "../terminal/streams.js";
import { type AnswerFlags, destinationOf, tellOfNoPlan } from "./answer.js";

export interface PlanFlags extends ReadingFlags, AnswerFlags<PlanFormat> {
  readonly maximize?: boolean;
  readonly algorithm?: MinCostFlowAlgorithm | "auto";
  /** In seconds. */
  readonly timeLimit?: number;
  readonly nodesOutput?: string;
}

async function tableWritings(
  { file, format }: Destination<PlanFormat>,
  nodeFile: OutputFile | undefined,
  tables: Tables,
  plan: PlannedFlows,
): Promise<Writing[]> {
  if (format === "xlsx") return [[file, await workbookChunks(planSheets(tables, plan))]];
  // Without a delimiter, a table goes back in the one that it came in.
  const delimiter = format === "tsv" ? "\t" : undefined;
  const arcs: Writing = [file, [planCsv(tables, plan, { delimiter })]];
  return nodeFile === undefined ? [arcs] : [arcs, [nodeFile, [planCsv(tables, plan, { part: "nodes", delimiter })]]];
}

export async function runPlan(path: string, flags: PlanFlags): Promise<number> {
  const inputs = new Inputs();
  const files = openProblem(path, flags, inputs);
  const request = scenarioRequest(flags, inputs);
  const destination = destinationOf(flags, PLAN_FORMATS, inputs);
  const nodeFile = checkNodesOutput(flags.nodesOutput, destination, inputs);
  const { summary = false, maximize = false } = flags;

  const readFrom = performance.now();
  const { tables, nodeCount } = await loadTables(files, flags);
  const sweep = await request?.prepare(({ planSubject }) => planSubject(tables, maximize));
  const solveFrom = performance.now();
  const options = { ...solveOptions(flags), algorithm: flags.algorithm, maximize };
  const plan = blaming(files.arcs.name, () => planFlows(tables.model, options));
  const timing = { readMs: solveFrom - readFrom, solveMs: performance.now() - solveFrom };
  const swept = await sweep?.(plan, (options.timeLimitMs ?? Infinity) - timing.solveMs);

  const json = (isSummary: boolean): Iterable<string> =>
    jsonChunks({ ...planFields(tables, plan, timing), scenarios: swept?.fields }, isSummary);
  if (destination?.format === "json") await writeOutputs([[destination.file, json(false)]]);
  else if (destination !== undefined) {
    if (plan.status === "optimal") await writeOutputs(await tableWritings(destination, nodeFile, tables, plan));
    else tellOfNoPlan(destination.file, plan);
  }
  if (flags.json) await print(json(summary));
  else if (!destination?.file.isStandardOutput && !nodeFile?.isStandardOutput) {
    const top = summary ? 0 : flags.top;
    await printLines(
      planReportLines({ tables, nodeCount, options, timing, top }, plan).concat(swept?.lines(top) ?? []),
    );
  }
  return EXIT[swept?.isStopped ? "stopped" : plan.status];
}
