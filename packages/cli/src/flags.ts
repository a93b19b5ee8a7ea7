// The flags that commands share, and the parsers of their values.
import { READ_FORMATS } from "@millrace/io";
import { maxFlowAlgorithms } from "@millrace/max-flow";
import { minCostFlowAlgorithms } from "@millrace/min-cost-flow";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type Formats, listExtensions } from "./files/formats.js";

const ARC_VALUES = ["capacity", "lower", "cost"];
const SETTABLE = [...ARC_VALUES, "supply"];
const FIELDS = ["from", "to", ...SETTABLE, "node", "demand"];

type Assignments = Readonly<Record<string, string>>;

function assignmentTo(fields: readonly string[]): (text: string, earlier: Assignments | undefined) => Assignments {
  return (text, earlier = {}) => {
    const [, field, value] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
    if (!fields.includes(field)) {
      throw new InvalidArgumentError(`Give a field, "=" and a value. The fields are ${fields.join(", ")}.`);
    }
    if (Object.hasOwn(earlier, field)) throw new InvalidArgumentError(`The ${field} was given already.`);
    return { ...earlier, [field]: value };
  };
}

function nonNegative(text: string): number {
  if (/^(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|Infinity)$/.test(text.replace("E", "e"))) return Number(text);
  throw new InvalidArgumentError("It must be a number that is not negative.");
}

function rowCount(text: string): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1, or "all".');
}

function threadCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1.");
}

export function fileName(text: string): string {
  if (text === "") throw new InvalidArgumentError("The name of the file is empty.");
  return text;
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** The parser of a flag that may be repeated. */
function repeated(parse: (text: string) => string): (text: string, earlier: string[] | undefined) => string[] {
  return (text, earlier = []) => [...new Set([...earlier, parse(text)])];
}

function addReadingFlags(
  command: Command,
  nodes: string,
  fields: readonly string[],
  settable: readonly string[],
): Command {
  return command
    .option("--nodes <file>", `a table of nodes, with ${nodes}; may be repeated`, repeated(fileName))
    .option("--column <field=name>", `which column holds a field: ${fields.join(", ")}`, assignmentTo(fields))
    .option("--set <field=value>", `one value everywhere, for ${settable.join(", ")}`, assignmentTo(settable))
    .option("--undirected", "let every arc go both ways")
    .optionsGroup("Where the content leaves it open:")
    .addOption(choice("--format <format>", "the problem's format", READ_FORMATS))
    .option("--decimal <mark>", 'the decimal mark of a table, "." or ","')
    .option("--delimiter <character>", 'what is between a table\'s cells, or "tab" or "space"')
    .option("--encoding <label>", "the text's encoding, such as windows-1250");
}

function addSolverFlags(command: Command, algorithms: readonly string[]): Command {
  return command
    .addOption(choice("--algorithm <name>", "by default, chosen for the problem", ["auto", ...algorithms]))
    .option("--time-limit <seconds>", "stop solving after this long", nonNegative);
}

export function addProblemFlags(command: Command): Command {
  const supplyType = "geq, the default, lets demand go unmet; leq lets supply stay; eq neither";
  command
    .optionsGroup("The problem:")
    .addOption(choice("--supply-type <type>", supplyType, ["geq", "leq", "eq"]))
    .option("--source <node>", "with --sink, ask for a maximum flow; may be repeated", repeated(String))
    .option("--sink <node>", "where the maximum flow ends; may be repeated", repeated(String));
  return addReadingFlags(command, "their supplies", FIELDS, SETTABLE);
}

export function addQuestionFlags(command: Command): Command {
  const partial = new Option("--partial", "ship as much of the supply as the arcs allow, at least cost");
  command
    .optionsGroup("Solving:")
    .option("--min-cost", "the cheapest of the maximum flows")
    .option("--limit <amount>", "as --min-cost, but send no more than this", nonNegative)
    .addOption(partial.conflicts(["minCost", "limit", "source", "sink"]))
    .option("--maximize", "the dearest flow in place of the cheapest");
  return addSolverFlags(command, [...minCostFlowAlgorithms, ...maxFlowAlgorithms]);
}

export function addPlanFlags(command: Command): Command {
  const nodes = "supply, demand, capacity, cost or shortage cost";
  const fields = [...FIELDS, "nodeCapacity", "nodeCost", "shortageCost"];
  addReadingFlags(command.optionsGroup("The problem:"), nodes, fields, ARC_VALUES)
    .optionsGroup("Solving:")
    .option("--maximize", "the arcs' costs are gains; the nodes' costs still count against");
  return addSolverFlags(command, minCostFlowAlgorithms);
}

export function workersOption(): Option {
  return new Option("--workers <count>", "how many threads solve; by default, one for each core").argParser(
    threadCount,
  );
}

export function addScenarioFlags(command: Command): Command {
  const closures = new Option("--close-each-arc", "solve again without each arc that carries flow");
  return command
    .optionsGroup("What if:")
    .addOption(closures.conflicts("scenarios"))
    .option("--scenarios <file>", "a table of edits: scenario, from and to or node, and new values", fileName)
    .addOption(workersOption().conflicts("queue"))
    .option("--queue <url>", 'leave them to "millrace worker" on this Redis: redis://HOST:PORT');
}

export function addAnswerFlags(command: Command, formats: Formats<string>): Command {
  return command
    .optionsGroup("The answer:")
    .option("--json", "print one JSON object in place of the report")
    .option("--summary", "leave out the report's tables, or the JSON's arrays")
    .option("--top <rows>", 'the most rows in each table of the report, or "all"', rowCount, 15)
    .option("-o, --output <file>", `write the plan as ${listExtensions(formats)}`, fileName)
    .addOption(choice("--to <format>", "the plan's format; alone, print the plan", Object.keys(formats)));
}
