// The library calls that solve and verify each kind of question.
import type { Network } from "@millrace/core";
import {
  type MaxFlowAlgorithm,
  maxFlow,
  type Progress,
  removeCycles,
  type SolveOptions,
  type Verdict,
  verifyMaxFlow,
} from "@millrace/max-flow";
import {
  type MinCostFlowOptions,
  minCostFlow,
  minCostMaxFlow,
  minCostPartialFlow,
  verifyMinCostFlow,
  verifyMinCostMaxFlow,
  verifyMinCostPartialFlow,
} from "@millrace/min-cost-flow";
import { progress } from "../terminal/progress.js";
import { duration } from "../terminal/text.js";
import { asDearest, atOppositeCosts, withOppositeSigns } from "./dearest.js";
import type { Algorithm, Question, QuestionFlags } from "./question.js";
import type { Claim, Result } from "./result.js";
import { joinedFlow, withAdditions, withoutAdditions } from "./terminals.js";

interface Options extends SolveOptions {
  readonly algorithm?: Algorithm | undefined;
}

/** The options for a solve that the user is waiting for. */
export function solveOptions({ algorithm, timeLimit }: QuestionFlags): Options {
  return {
    algorithm,
    timeLimitMs: timeLimit === undefined ? undefined : Math.round(timeLimit * 1e6) / 1e3,
    onProgress: progress.listener(
      (state: Progress) => `Solving: ${duration(state.elapsedMs)}, ${state.algorithm}, ${state.phase}`,
    ),
  };
}

/** The network as the solvers take it: with one source and one sink, and costs that are to be least. */
export function problemOf({ joined, maximize }: Question): Network {
  return maximize ? atOppositeCosts(joined) : joined;
}

function solveProblem({ kind, limit }: Question, problem: Network, options: Options): Result {
  // `checkAlgorithm` has matched the algorithm to the kind.
  if (kind === "max-flow") return maxFlow(problem, options as { algorithm?: MaxFlowAlgorithm });
  const costOptions = options as MinCostFlowOptions;
  if (kind === "min-cost-max-flow") return minCostMaxFlow({ ...problem, limit }, costOptions);
  return (kind === "partial" ? minCostPartialFlow : minCostFlow)(problem, costOptions);
}

export function solve(question: Question, options: Options): Result {
  const result = withoutAdditions(question, solveProblem(question, problemOf(question), options));
  return question.maximize ? asDearest(result) : result;
}

/** Takes the circles out of a maximum flow. Where a circle can pay, it is part of the optimum and stays. */
export function withoutCycles(question: Question, result: Result): Result {
  const { kind, network, joined, maximize } = question;
  if (result.status !== "optimal" || !("value" in result)) return result;
  if (kind !== "max-flow" && network.cost?.some((cost) => (maximize ? cost > 0 : cost < 0))) return result;
  const { flow } = removeCycles(joined, { flow: network === joined ? result.flow : joinedFlow(question, result.flow) });
  return { ...result, flow: flow.subarray(0, result.flow.length) };
}

/** An answer in the user's terms, as one to `problemOf(question)`. */
export function restated<Answer extends Claim>(question: Question, claim: Answer): Answer {
  return withAdditions(question, question.maximize ? withOppositeSigns(claim) : claim);
}

export function verify(question: Question, stated: Claim): Verdict {
  const { kind, limit } = question;
  const [problem, claim] = [problemOf(question), restated(question, stated)];
  if (kind === "max-flow") return verifyMaxFlow(problem, claim);
  if (kind === "min-cost-max-flow") return verifyMinCostMaxFlow({ ...problem, limit }, claim);
  return (kind === "partial" ? verifyMinCostPartialFlow : verifyMinCostFlow)(problem, claim);
}
