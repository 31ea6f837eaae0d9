// Answers graph6 and sparse6 as the lines arrive. Batches of lines go to workers, which read, answer
// and word them, and the printouts are written in the order of the input.
import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { platform } from "#platform";
import { inputError, PathcolorError } from "../errors.ts";
import { read } from "../library/read.ts";
import { option } from "../options/index.ts";
import { onAbort } from "../runtime/clock.ts";
import { maxWorkers } from "../runtime/pool.ts";
import { type Batch, type BatchJob, type Printout, workerMark } from "./batch.ts";
import type { Input } from "./input.ts";
import type { Terminal } from "./terminal.ts";

// A batch should be worth a message, and short enough for the answers to keep coming.
const batchMs = 50;
const maxBatchLines = 4096;
const batchesPerWorker = 3;
// A lone graph is better off with all the workers, so its line waits this long for a second one.
const patienceMs = 100;

const graphFormats = ["graph6", "sparse6"];
const looksEncoded = /^(>>\w+<<)?[:&]?[?-~]+\s*$/;

/** Whether the input starts like several lines of graph6. It takes nothing from the input. */
export async function isStream(input: Input, format: unknown): Promise<boolean> {
  const named = option("format", format ?? "auto");
  if (named !== "auto" && !graphFormats.includes(named)) return false;
  const lines = await input.peekLines(named === "auto" ? /^[\s:&<>6?-~]*$/ : /^/, patienceMs);
  if (lines.length === 0 || (lines.length === 1 && input.ended)) return false;
  if (named !== "auto") return true;
  // A list of names can begin with one that is valid graph6, such as Eric.
  const encoded = lines.filter((line) => looksEncoded.test(line));
  if (encoded[0] !== lines[0] || 2 * encoded.length <= lines.length || input.isTyped) return false;
  return read(encoded.join("\n")).then(
    (file) => graphFormats.includes(file.format) && 2 * file.graphs.length > lines.length,
    () => false,
  );
}

class BatchWorker {
  readonly #worker: Worker;
  readonly #waiting: ((printout: Printout) => void)[] = [];

  constructor(job: BatchJob, onLost: (error: Error) => void) {
    this.#worker = new Worker(new URL(import.meta.url), {
      argv: [workerMark],
      workerData: job,
    });
    this.#worker.on("message", (printout) => this.#waiting.shift()?.(printout));
    this.#worker.on("error", ({ message }) =>
      onLost(new PathcolorError("worker-lost", `A worker was lost (${message}).`)),
    );
  }

  get load(): number {
    return this.#waiting.length;
  }

  answer(batch: Batch): Promise<Printout> {
    this.#worker.postMessage(batch);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  end(): void {
    this.#worker.terminate();
  }
}

/** Each graph may use all of `memory`, so that its answer is the one that it would get alone. */
function workerCount({ values }: BatchJob): number {
  const bytes = option("memory", values.memory ?? platform.defaultMemoryMiB) * 2 ** 20;
  const fitting = Math.max(1, Math.min(platform.cores, Math.floor(totalmem() / 2 / bytes)));
  return Math.min(maxWorkers, option("workers", values.workers ?? fitting));
}

/** Returns whether every graph got its answer. */
export async function answerStream(
  input: Input,
  asked: Omit<BatchJob, "interrupted">,
  terminal: Terminal,
  signal: AbortSignal,
): Promise<boolean> {
  const job = { ...asked, interrupted: new Int32Array(new SharedArrayBuffer(4)) };
  const backlog: Promise<void>[] = [];
  let isCut = false;
  const most = workerCount(job);
  const workers: BatchWorker[] = [];
  const seen = { lines: 0, badLines: 0, allAnswered: true };
  let size = 1;
  let fail = (_: unknown): void => {};

  function leastLoaded(): BatchWorker {
    const [best] = workers.toSorted((a, b) => a.load - b.load);
    if (best && (best.load === 0 || workers.length === most)) return best;
    workers.push(new BatchWorker(job, fail));
    return leastLoaded();
  }

  async function write(printout: Printout): Promise<void> {
    // After the graph that Ctrl-C met, the answers would have a gap.
    if (isCut) return;
    isCut = printout.isLast;
    const { lines, milliseconds, badLines, allAnswered, failure } = printout;
    size = Math.ceil(Math.min(maxBatchLines, lines * Math.min(4, batchMs / (milliseconds + 1))));
    seen.lines += lines;
    seen.badLines += badLines;
    seen.allAnswered &&= allAnswered;
    for (const line of printout.complaints) terminal.complain(line);
    await terminal.print(printout.bytes);
    if (failure) throw new PathcolorError(failure.code, failure.message, failure.line);
    terminal.progress({ phase: `${seen.lines.toLocaleString("en-US")} graphs`, done: 0, total: 0 });
  }

  async function deal(): Promise<boolean> {
    let firstLine = 1;
    for await (const lines of input.lines()) {
      for (let at = 0; at < lines.length; ) {
        if (signal.aborted) return false;
        const part = lines.slice(at, at + size);
        const printout = leastLoaded().answer({ text: part.join("\n"), firstLine });
        at += part.length;
        firstLine += part.length;
        const written = Promise.all([printout, backlog.at(-1)]).then(([ready]) => write(ready));
        written.catch(fail);
        if (backlog.push(written) >= batchesPerWorker * most) await backlog.shift();
      }
    }
    await backlog.at(-1);
    if (seen.badLines === 0) return seen.allAnswered;
    throw inputError(`${seen.badLines} of ${seen.lines} lines held no graph, and got no answer.`);
  }

  try {
    return await new Promise<boolean>((resolve, reject) => {
      fail = reject;
      onAbort(signal, () => {
        Atomics.store(job.interrupted, 0, 1);
        Promise.resolve(backlog.at(-1)).then(() => resolve(false), reject);
      });
      deal().then((allAnswered) => signal.aborted || resolve(allAnswered), reject);
    });
  } finally {
    for (const worker of workers) worker.end();
    input.close();
  }
}
