// The worker's side of a stream: lines of graph6 in, the text to print out.
import type { MessagePort } from "node:worker_threads";
import type { Failure } from "../engine/protocol.ts";
import { PathcolorError } from "../errors.ts";
import { read } from "../library/read.ts";
import { answerEach, warn } from "./answer.ts";
import type { GraphCommand } from "./command.ts";
import { commands } from "./commands.ts";
import type { Values } from "./flags.ts";
import { printable } from "./terminal-text.ts";

export interface BatchJob {
  command: string;
  values: Values;
}

export interface Batch {
  text: string;
  /** Counted from 1. */
  firstLine: number;
}

export interface Printout {
  text: string;
  /** For standard error. */
  complaints: string[];
  lines: number;
  badLines: number;
  allAnswered: boolean;
  milliseconds: number;
  /** What ends the whole run, after the text so far. */
  failure?: Failure;
}

const holdsNoGraph = /^\s*([#%]|(>>\w+<<)?\s*$)/;

async function answerBatch(job: BatchJob, { text, firstLine }: Batch): Promise<Printout> {
  const started = performance.now();
  const all = text.split("\n");
  const printed: string[] = [];
  const result = { complaints: [] as string[], lines: all.length, badLines: 0, allAnswered: true };
  const output = {
    print: (answer: string) => void printed.push(answer),
    complain: (line: string) => void result.complaints.push(line),
  };
  const command = commands[job.command] as GraphCommand;
  const values = { ...job.values, workers: 1 };

  // Whatever the reader has to say is about one line, so then the lines are read one by one.
  async function answerLines(lines: string[], first: number): Promise<void> {
    if (lines.length === 1 && holdsNoGraph.test(lines[0] ?? "")) return;
    const file = await read(lines.join("\n"), { format: "graph6" }).catch((error: Error) => error);
    const isPlain = "graphs" in file && file.graphs.length === lines.length && !file.warnings[0];
    if (lines.length > 1 && !isPlain) {
      for (const [i, line] of lines.entries()) await answerLines([line], first + i);
    } else if ("graphs" in file) {
      warn(
        output,
        file.warnings.map((warning) => `line ${first}: ${warning}`),
      );
      const part = { file, lines, first, several: true };
      if (!(await answerEach(command, part, values, output))) result.allAnswered = false;
    } else {
      result.badLines++;
      output.complain(
        `pathcolor: line ${first}: ${printable(file.message.replace(/^line 1: /, ""))}`,
      );
    }
  }

  const failure = await answerLines(all, firstLine).then(
    () => undefined,
    (error) => {
      if (!(error instanceof PathcolorError)) throw error;
      return { code: error.code, message: error.message, line: error.line };
    },
  );
  return { ...result, text: printed.join(""), milliseconds: performance.now() - started, failure };
}

export function serveBatches(port: MessagePort, job: BatchJob): void {
  let turn = Promise.resolve();
  port.on("message", (batch: Batch) => {
    turn = turn.then(async () => port.postMessage(await answerBatch(job, batch)));
  });
}
