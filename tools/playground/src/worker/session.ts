import { MillraceError } from "@millrace/core";
import type { Tables } from "@millrace/io/tables";
import type { Progress } from "@millrace/min-cost-flow";
import {
  type DownloadFormat,
  DRAWING_LIMIT,
  type Edit,
  type FileOptions,
  type Holding,
  type NewArc,
  type Opened,
  type Outline,
  type Question,
  type Report,
  type Rows,
  type TablePage,
  type TableQuery,
} from "../model.js";
import { difference } from "../numbers.js";
import type { Solved } from "./answer.js";
import { type Editable, withArc, withEdit } from "./editable.js";
import { FlowSolver } from "./kinds/flows.js";
import { PlanSolver } from "./kinds/plan.js";
import { readFiles } from "./read-files.js";
import { allRows, tablePage } from "./rows.js";
import { holdingOf, type Source, unpack } from "./sources.js";

/** Questions with the same measure have objectives that can be compared. */
function measureOf({ kind, goal, source, sink }: Question): string {
  return JSON.stringify([kind, goal, source, sink]);
}

/** One network, its edits and its latest answer. The page calls the public methods by message. */
export class Session {
  private readonly tell: (progress: string) => void;
  private readonly flows: FlowSolver = new FlowSolver();
  private readonly plans: PlanSolver = new PlanSolver();
  private sources: Source[] = [];
  private tables!: () => Tables;
  private network!: Editable;
  private question!: Question;
  private solved: Solved | undefined;
  /** Of the latest optimum, for the next to be compared with. */
  private objective: string | undefined;
  private controller: AbortController = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(tell: (progress: string) => void) {
    this.tell = tell;
  }

  /** Tells what each file holds, so that the page can choose those that belong together. */
  async survey(files: File[], options: FileOptions): Promise<Holding[]> {
    this.sources = await Promise.all(files.map((file) => unpack(file, options)));
    return this.sources.map(holdingOf);
  }

  /** Reads some of the surveyed files, given by their positions. */
  open(chosen: number[], options: FileOptions): Opened {
    const sources = chosen.map((index) => this.sources[index]);
    const { network, tables, ...opened } = readFiles(sources, options, this.tell);
    [this.network, this.tables, this.question] = [network, tables, opened.question];
    return { ...opened, outline: this.outline(), hasLowerBounds: network.lower !== undefined };
  }

  ask(question: Question): Promise<Report> {
    return this.inTurn((signal) => {
      if (measureOf(question) !== measureOf(this.question)) this.objective = undefined;
      this.question = question;
      return this.solve(signal);
    });
  }

  edit(edit: Edit): Promise<Report> {
    return this.change((network) => withEdit(network, edit));
  }

  addArc(arc: NewArc): Promise<Report> {
    return this.change((network) => withArc(network, arc));
  }

  cancel(): void {
    this.controller.abort();
  }

  /** With every row, if the network can be drawn. */
  picture(): { outline: Outline; rows: Rows | undefined } {
    const outline = this.outline();
    return { outline, rows: outline.shape && allRows(this.network, this.solved?.answer) };
  }

  table(query: TableQuery): TablePage {
    return tablePage(this.network, this.solved?.answer, query);
  }

  download(format: DownloadFormat): Promise<Blob> {
    if (this.solved === undefined) throw new MillraceError("MISSING_VALUE", "There is no answer to download yet.");
    return this.solved.write(format);
  }

  private outline(): Outline {
    const { graph, names } = this.network;
    const { nodeCount, arcCount, sources, targets } = graph;
    const isDrawn = nodeCount <= DRAWING_LIMIT.nodes && arcCount <= DRAWING_LIMIT.arcs;
    return {
      nodeCount,
      arcCount,
      shape: isDrawn ? { names, sources: [...sources], targets: [...targets] } : undefined,
    };
  }

  /** Solves the changed network. A change that spoils a network which could be solved is taken back. */
  private change(apply: (network: Editable) => Editable): Promise<Report> {
    return this.inTurn(async (signal) => {
      const { network, solved } = this;
      this.network = apply(network);
      try {
        return await this.solve(signal);
      } catch (error) {
        // Otherwise the fault may be the question's or the file's, and take several changes to mend.
        if (solved !== undefined) [this.network, this.solved] = [network, solved];
        throw error;
      }
    });
  }

  /** Stops the solve in progress and waits for it, so that answers come in the order of their questions. */
  private inTurn(work: (signal: AbortSignal) => Promise<Report>): Promise<Report> {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    const turn = this.queue.then(() => work(signal));
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private async solve(signal: AbortSignal): Promise<Report> {
    this.solved = undefined;
    const { network, question, onProgress } = this;
    const { kind, goal } = question;
    const maximizes = kind === "max-flow" || (kind === "plan" && goal === "dearest");
    this.solved = await (kind === "plan"
      ? this.plans.solve(network, this.tables, maximizes, { signal, onProgress })
      : this.flows.solve(network, question, { signal, onProgress }));
    const { answer, write: _, ...run } = this.solved;
    const { objective, exact = true, sentences, proof, causes, flow, price } = answer;
    const change = objective && this.objective && difference(objective, this.objective);
    this.objective = objective ?? this.objective;
    return {
      ...run,
      kind,
      maximizes,
      objective,
      change,
      exact,
      sentence: sentences.filter(Boolean).join(" "),
      proof: proof?.name,
      hasCauses: causes !== undefined && causes.arcs.size + causes.nodes.size > 0,
      hasFlow: flow !== undefined,
      hasPrices: price !== undefined,
    };
  }

  private readonly onProgress = (progress: Progress): void => {
    this.tell(`${progress.algorithm}: ${progress.phase}, ${(progress.elapsedMs / 1000).toFixed(1)} s`);
  };
}
