// The worker's side of a stream: lines of graph6 in, the text to print out.
import type { MessagePort } from "node:worker_threads";
import type { Failure } from "../engine/protocol.ts";
import { causeOf, inputError, PathcolorError } from "../errors.ts";
import { meant } from "../questions/ask.ts";
import { readSource } from "../runtime/load-graph.ts";
import { readingNotes, warn } from "./answer.ts";
import { answerLines, type Lines } from "./answer-lines.ts";
import { commands, type GraphCommand } from "./commands.ts";
import type { Values } from "./flags.ts";
import { Sheet } from "./sheet.ts";
import { printable } from "./terminal-text.ts";

/** The argument by which a copy of the command line knows that it is a worker. */
export const workerMark = "--batches";

export interface BatchJob {
  command: string;
  values: Values;
  /** Its one number becomes 1 at Ctrl-C. A busy worker reads no messages. */
  interrupted: Int32Array;
}

export interface Batch {
  text: string;
  /** Counted from 1. */
  firstLine: number;
}

export interface Printout {
  bytes: Uint8Array<ArrayBuffer>;
  /** For standard error. */
  complaints: string[];
  lines: number;
  badLines: number;
  allAnswered: boolean;
  milliseconds: number;
  /** Whether Ctrl-C cut it short. */
  isLast: boolean;
  /** What ends the whole run, after the text so far. */
  failure?: Failure;
}

const holdsNoGraph = /^\s*([#%]|(>>\w+<<)?\s*$)/;

const sheet = new Sheet();

async function readLines(lines: string[]): Promise<Lines["file"]> {
  const { graphs, ...notes } = await readSource(lines.join("\n"), { format: "graph6" }, false);
  // The reader also understands a graph that was typed at a prompt.
  if (Array.isArray(graphs)) throw inputError("This is not graph6.");
  return { ...notes, graphs };
}

async function answerBatch(job: BatchJob, { text, firstLine }: Batch): Promise<Printout> {
  const started = Date.now();
  const all = text.split("\n");
  const result = { lines: all.length, badLines: 0, allAnswered: true };
  const command = meant(commands[job.command] as GraphCommand, job.values as never);
  const controller = new AbortController();
  const onProgress = () => Atomics.load(job.interrupted, 0) && controller.abort();
  const values = { ...job.values, workers: 1, signal: controller.signal, onProgress };

  // Whatever the reader has to say is about one line, so then the lines are read one by one.
  async function take(lines: string[], first: number): Promise<void> {
    if (values.signal.aborted) return;
    if (lines.length === 1 && holdsNoGraph.test(lines[0] ?? "")) return;
    const file = await readLines(lines).catch((error: Error) => error);
    const isPlain =
      "graphs" in file &&
      file.graphs.vertexCounts.length === lines.length &&
      !file.warnings[0] &&
      !(file.assumedOfEdges?.[0] && (command.ofEdges || command.command.writesFile));
    if (lines.length > 1 && !isPlain) {
      for (const [i, line] of lines.entries()) await take([line], first + i);
    } else if ("graphs" in file) {
      for (const note of readingNotes(command, values, file))
        warn(sheet, [`line ${first}: ${note}`]);
      const answered = await answerLines(command, { file, lines, first }, values, sheet);
      result.allAnswered &&= answered;
    } else {
      result.badLines++;
      sheet.complain(`pathcolor: line ${first}: ${printable(causeOf(file))}`);
    }
  }

  const failure = await take(all, firstLine).then(
    () => undefined,
    (error) => {
      if (!(error instanceof PathcolorError)) throw error;
      return { code: error.code, message: error.message, line: error.line };
    },
  );
  return {
    ...result,
    ...sheet.take(),
    milliseconds: Date.now() - started,
    isLast: values.signal.aborted,
    failure,
  };
}

export function serveBatches(port: MessagePort, job: BatchJob): void {
  let turn = Promise.resolve();
  port.on("message", (batch: Batch) => {
    turn = turn.then(async () => {
      const printout = await answerBatch(job, batch);
      port.postMessage(printout, [printout.bytes.buffer]);
    });
  });
}
