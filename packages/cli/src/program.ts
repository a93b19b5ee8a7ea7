import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { type ConvertFlags, runConvert } from "./commands/convert.js";
import type { PlanFlags } from "./commands/plan.js";
import { runSolve, type SolveFlags } from "./commands/solve.js";
import { runVerify, type VerifyFlags } from "./commands/verify.js";
import type { WorkerFlags } from "./commands/worker.js";
import { EXIT, explain } from "./failure.js";
import { FLOW_FORMATS, listExtensions, PLAN_FORMATS, PROBLEM_FORMATS } from "./files/formats.js";
import {
  addAnswerFlags,
  addPlanFlags,
  addProblemFlags,
  addQuestionFlags,
  addScenarioFlags,
  choice,
  fileName,
  workersOption,
} from "./flags.js";
import { needsWatching, runWatched } from "./heap-watch.js";
import type { ReadingFlags } from "./load.js";
import { tell, tolerant } from "./terminal/streams.js";

const EPILOGUE = `
Examples:
  millrace plan lanes.csv --nodes sites.csv --output plan.csv
  millrace plan network.xlsx --output plan.xlsx
  millrace plan lanes.csv --nodes sites.csv --close-each-arc
  millrace solve network.min
  millrace solve pipes.csv --source Well --sink Town
  millrace convert lanes.csv network.json --nodes sites.csv
  millrace verify lanes.csv plan.csv --nodes sites.csv

Exit status: 0 optimal, 1 rejected by verify, 2 bad input or usage,
3 infeasible, 4 unbounded, 5 stopped.`;

const PROBLEM = 'a table, a workbook, JSON, DIMACS, LGF, GraphML or TNTP; "-" is standard input';

/** Does a command's work on these input files, and keeps its exit status. */
type Perform = (files: readonly string[], flags: ReadingFlags, work: () => Promise<number>) => Promise<void>;

function addPlan(program: Command, perform: Perform): void {
  const command = program
    .command("plan")
    .description("Meet demand from stock at least cost, through lanes and depots.")
    .argument("<file>", 'a table of arcs or a cost matrix, as CSV or a workbook; "-" is standard input', fileName);
  addAnswerFlags(addScenarioFlags(addPlanFlags(command)), PLAN_FORMATS)
    .option("--nodes-output <file>", "with CSV or TSV, where to write what each node does", fileName)
    // Loaded late, so that the other commands do not wait for the readers of planning tables.
    .action((file: string, flags: PlanFlags) =>
      perform([file], flags, async () => (await import("./commands/plan.js")).runPlan(file, flags)),
    );
}

function addSolve(program: Command, perform: Perform): void {
  const command = program
    .command("solve")
    .description("Find a minimum-cost flow or a maximum flow.")
    .argument("<file>", PROBLEM, fileName);
  addAnswerFlags(addScenarioFlags(addQuestionFlags(addProblemFlags(command))), FLOW_FORMATS).action(
    (file: string, flags: SolveFlags) => perform([file], flags, () => runSolve(file, flags)),
  );
}

function addConvert(program: Command, perform: Perform): void {
  const command = program
    .command("convert")
    .description("Write a problem in another format.")
    .argument("<in>", PROBLEM, fileName)
    .argument("<out>", `${listExtensions(PROBLEM_FORMATS)}; "-" is standard output`, fileName);
  addProblemFlags(command)
    .optionsGroup("The output:")
    .addOption(choice("--to <format>", "the format, whatever the extension", Object.keys(PROBLEM_FORMATS)))
    .option("--nodes-output <file>", "with CSV or TSV, where to write the nodes and their supplies", fileName)
    .action((from: string, to: string, flags: ConvertFlags) =>
      perform([from], flags, () => runConvert(from, to, flags)),
    );
}

function addVerify(program: Command, perform: Perform): void {
  const command = program
    .command("verify")
    .description("Judge any solver's solution: feasible or not, optimal or not.")
    .argument("<problem>", PROBLEM, fileName)
    .argument("<solution>", "a CSV table of flows, a DIMACS solution, or the JSON of solve", fileName);
  addQuestionFlags(addProblemFlags(command))
    .optionsGroup("The solution:")
    .option("--solution-decimal <mark>", "as --decimal")
    .option("--solution-delimiter <character>", "as --delimiter")
    .option("--solution-encoding <label>", "as --encoding")
    .option("--json", "print the verdict as one JSON object")
    .action((problem: string, solution: string, flags: VerifyFlags) =>
      perform([problem, solution], flags, () => runVerify(problem, solution, flags)),
    );
}

function addWorker(program: Command, perform: Perform): void {
  program
    .command("worker")
    .description("Solve the scenarios that solve and plan put on a queue.")
    .requiredOption("--queue <url>", "the Redis to serve: redis://HOST:PORT")
    .addOption(workersOption())
    .action((flags: WorkerFlags) =>
      perform([], {}, async () => (await import("./commands/worker.js")).runWorker(flags)),
    );
}

/** Commander's complaint on one line, with the likely cure for the two most common slips. */
function usageMessage(complaint: string): string {
  const message = complaint.trim().replace(/^error: /, "");
  if (message.includes("\n(Did you mean")) return message.replace("\n(Did you mean", " (did you mean");
  if (message.startsWith("unknown command"))
    return `${message}; try millrace plan FILE, millrace solve FILE or millrace --help`;
  return message.startsWith("too many arguments") ? `${message} A table of nodes goes after --nodes.` : message;
}

function programFor(perform: Perform): Command {
  const program = new Command("millrace")
    .description("Minimum-cost and maximum flows, each with its proof.")
    .version(version)
    .addHelpText("after", EPILOGUE)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => tolerant(process.stdout).write(text),
      writeErr: (text) => tolerant(process.stderr).write(text),
      outputError: (text) => tell(usageMessage(text)),
    });
  for (const add of [addPlan, addSolve, addConvert, addVerify, addWorker]) add(program, perform);
  return program;
}

/** Runs the command with these arguments, and returns its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  let exitStatus: number = EXIT.optimal;
  const program = programFor(async (files, { nodes = [] }, work) => {
    exitStatus = await (needsWatching([...files, ...nodes], args) ? runWatched(files[0], args) : work());
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return exitStatus;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.optimal : EXIT.badInput;
    const message = explain(error);
    tell(message ?? "this is a bug in Millrace; please report it with what follows");
    if (message !== undefined) return EXIT.badInput;
    console.error(error);
    return EXIT.bug;
  }
}
