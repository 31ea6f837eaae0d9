// Runs a command on each graph of a file, and prints the answers.
import { inputError, isLimit } from "../errors.ts";
import { decode } from "../formats/decode.ts";
import { optionNames, rowOf } from "../options/index.ts";
import * as kinds from "../options/kinds.ts";
import type { Graph, Progress, Result } from "../types.ts";
import type { GraphCommand } from "./command.ts";
import { readBytes } from "./files.ts";
import type { Values } from "./flags.ts";
import { ProgressBar } from "./progress-bar.ts";
import { coloringLines, hint, readGraphs } from "./read-graphs.ts";
import { printable, printableLines } from "./terminal-text.ts";

function warn(warnings: string[]): void {
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
}

function toJson(answer: object): string {
  const plain = (_: string, value: unknown) => (typeof value === "bigint" ? `${value}` : value);
  return printable(JSON.stringify(answer, plain));
}

/** A verdict that rests on a guess about the file is not certain, and says so. */
function withPremises(text: string, assumed: string[]): string {
  if (assumed.length === 0) return text;
  const verdict = /^(.*?) \((?:certain(?:; )?|(?=.*(?:wrong with|method: )))(.*)\)(?=\n|$)/;
  return text.replace(
    verdict,
    (_, claim, rest) => `${claim} if ${assumed.join(" and ")}${rest && ` (${rest})`}`,
  );
}

/** Waits while the reader is behind, so that a long run does not pile up its output. */
async function print(text: string): Promise<void> {
  if (process.stdout.write(`${text}\n`)) return;
  await new Promise((resolve) => process.stdout.once("drain", resolve));
}

/** The text of each file that a flag names. */
async function readFiles(values: Values, graphPath: string): Promise<Values> {
  const texts: Values = {};
  let onInput = graphPath === "-" && "The graph";
  for (const name of optionNames.filter((each) => rowOf(each).kind.values === kinds.file.values)) {
    const path = values[name];
    if (typeof path !== "string") continue;
    if (path === "-" && onInput) {
      throw inputError(`${onInput} and its ${name} cannot both come from standard input.`);
    }
    if (path === "-") onInput = `The ${name}`;
    texts[name] = decode(await readBytes(path));
  }
  return texts;
}

/** Returns whether every graph got its answer. */
export async function answerAll(
  command: GraphCommand,
  path: string,
  values: Values,
): Promise<boolean> {
  const file = await readGraphs(path, values);
  // The first Ctrl-C ends the run with what it has. A second one ends the process.
  const controller = new AbortController();
  process.once("SIGINT", () => controller.abort());
  warn(file.warnings);
  for (const alternative of file.alternatives) console.error(hint(alternative));

  const bar = new ProgressBar();
  const { graphs, places } = file;
  const several = places.length > 1;
  const texts = await readFiles(values, path);
  const colorings = coloringLines(texts.coloring, graphs.length);
  const options = {
    ...values,
    ...texts,
    signal: controller.signal,
    onProgress: (progress: Progress) => several || bar.update(progress),
  };

  if (several && command.writesFile && !values.json && !command.holdsSeveral?.(options as never)) {
    warn([`${places.length} files follow each other, one for each graph. --graph N takes one.`]);
  }

  let allAnswered = true;
  for (const index of places) {
    if (controller.signal.aborted) return false;
    if (several) bar.update({ phase: "graphs", done: index, total: places.length });
    const line = colorings?.[index];
    // A graph that had no coloring is written without one.
    const isNone = command.writesFile && /"coloring": ?null/.test(line ?? "");
    if (isNone) warn([`Graph ${index + 1} has no coloring.`]);
    const own = line ? { ...options, coloring: isNone ? undefined : line } : options;
    const outcome = await command
      .run(graphs[index] as Graph, own as never, file.format)
      .then(
        (answer) => ({ answer, limit: undefined }),
        (error) => {
          if (!isLimit(error)) throw error;
          const reason = error.message;
          return { answer: { reason, limit: error.code, warnings: [] } as Result, limit: reason };
        },
      )
      .finally(() => (!several || process.stdout.isTTY) && bar.clear());
    const { answer, limit } = outcome;
    allAnswered &&= !limit && (command.answered?.(answer) ?? true);
    warn(answer.warnings);
    const { assumed } = file;
    if (values.json) {
      await print(toJson({ ...answer, warnings: [...file.warnings, ...answer.warnings], assumed }));
    } else if (limit) {
      console.error(`pathcolor: ${several ? `graph ${index + 1}: ` : ""}${printable(limit)}`);
    } else {
      const text = withPremises(command.show(answer, options as never), assumed);
      const heading = several && !command.writesFile ? `graph ${index + 1}: ` : "";
      const separator = heading && text.includes("\n") ? "\n" : "";
      await print(heading + printableLines(text) + separator);
    }
  }
  bar.clear();
  return allAnswered;
}
