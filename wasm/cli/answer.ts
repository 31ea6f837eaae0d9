// Asks a command's question of some graphs, and prints the answers.
import { isLimit } from "../errors.ts";
import { premisesIn } from "../formats/graph-file.ts";
import { convertGraph } from "../library/convert.ts";
import type { ReadResult } from "../library/read.ts";
import { ask, premisesOf } from "../questions/ask.ts";
import type { Answer } from "../questions/question.ts";
import { isOpen, reasonOf } from "../questions/wording.ts";
import type { Graph } from "../types.ts";
import { provided } from "../words/certainty.ts";
import type { GraphCommand } from "./commands.ts";
import type { Values } from "./flags.ts";
import { asJson, forPeople, toJson } from "./layout.ts";
import type { Output, Terminal } from "./terminal.ts";
import { printable } from "./terminal-text.ts";

/** A whole file, or some lines of a stream. */
export interface Part {
  file: Pick<ReadResult, "format" | "warnings" | "assumed" | "assumedOfEdges" | "saved">;
  count: number;
  graphAt(index: number): Graph;
  /** The number of its first graph, counted from 1. */
  first: number;
  /** Whether the input has more graphs than one. */
  several: boolean;
  /** Each graph's line of graph6, if that is how it came. */
  lines?: string[];
  /** Each graph's own text for --coloring, if they differ. */
  colorings?: string[] | undefined;
}

export function warn(output: Output, warnings: readonly string[]): void {
  for (const warning of warnings) output.complain(`warning: ${printable(warning)}`);
}

/** What reading a file has to say on standard error. Output that is a file has no room for premises. */
export function readingNotes(
  { command }: GraphCommand,
  values: Values,
  { warnings, assumed }: Part["file"],
): string[] {
  const isSilent = !values.json && (command.writesFile || values.keep) && assumed.length > 0;
  return isSilent ? [...warnings, `The output holds ${provided(assumed)}.`] : warnings;
}

/** A line of a stream, as --keep passes it on. */
export const keptLine = (line: string): string =>
  `${printable(line.replace(/^\s*>>\w+<</, "").trim())}\n`;

async function asGraph6({ lines, graphAt }: Part, index: number): Promise<string> {
  const line = lines?.[index];
  if (line !== undefined) return keptLine(line);
  return (await ask(convertGraph, graphAt(index), { to: "graph6" })).value.text;
}

/** Prints one graph's answer, which is computed unless it is `known`. False if it stayed open. */
export async function answerOne(
  question: GraphCommand,
  part: Part,
  index: number,
  values: Values,
  output: Output,
  known?: Answer,
): Promise<boolean> {
  const { writesFile, filter, fixed, fromFile } = question.command;
  const { file, graphAt, first, several, colorings } = part;
  const [{ warnings }, assumed] = [file, premisesOf(question, file)];
  const name = several ? `graph ${first + index}: ` : "";
  const coloring = colorings?.[index];
  // A graph that had no coloring is written without one.
  const isNone = coloring && writesFile && /"coloring": ?null/.test(coloring);
  if (isNone) warn(output, [`Graph ${first + index} has no coloring.`]);
  // The colors of a Sudoku are its digits.
  const saved = file.format === "sudoku" ? file.saved?.[first + index - 1] : undefined;
  const named =
    saved && Number(values.k ?? saved.k) === saved.k ? { colors: saved.colors, ...values } : values;
  const own = coloring ? { ...named, coloring: isNone ? undefined : coloring } : named;
  const layout = values.json
    ? asJson(question, warnings)
    : forPeople(question, values, writesFile ? "" : name);

  let items = 0;
  let written: Promise<void> | undefined;
  function onItem(soFar: Answer, item: Int32Array): void {
    const at = items++;
    const head = at === 0 ? layout.frame({ ...soFar, premises: assumed })[0] : "";
    // An item becomes text, which is far larger, only once the reader has taken those before it.
    written = Promise.resolve(written).then(() =>
      output.print(head + layout.item(soFar, item, at)),
    );
  }
  let answer: Answer;
  try {
    // A file or link that is written keeps the premises, and all that our JSON held.
    const more = writesFile && { ...premisesIn(file), saved: file.saved?.[first + index - 1] };
    const graph = () => (more ? { ...graphAt(index), ...more } : graphAt(index));
    answer = known ?? (await ask(question, graph(), { ...own, ...fixed }, { onItem }));
  } catch (error) {
    if (!isLimit(error)) throw error;
    const { message: reason, code: limit } = error;
    if (values.json) await output.print(`${toJson({ reason, limit, warnings, assumed })}\n`);
    else output.complain(`pathcolor: ${name}${printable(reason)}`);
    return false;
  }
  if (written) await written;
  answer.premises = assumed;
  if (fromFile) Object.assign(answer.value, fromFile(graphAt(index), file.format));
  warn(output, answer.warnings);
  const isAnswered = !isOpen(question, answer);
  const kept = values.keep as string[] | undefined;
  if (kept && !kept.includes(filter?.verdictOf(answer.value) ?? "")) {
    if (!isAnswered)
      output.complain(
        `pathcolor: ${name}no answer, so it was not kept. ${printable(reasonOf(answer))}`,
      );
  } else if (kept && !values.json) {
    await output.print(await asGraph6(part, index));
  } else {
    const [head, tail] = layout.frame(answer);
    await output.print(items > 0 ? tail : head + tail);
  }
  return isAnswered;
}

/** Returns whether every graph got its answer. */
export async function answerEach(
  command: GraphCommand,
  part: Part,
  values: Values & { signal: AbortSignal },
  terminal: Terminal,
): Promise<boolean> {
  const { count, several } = part;
  const options = { ...values, onProgress: several ? undefined : terminal.progress.bind(terminal) };
  let allAnswered = true;
  for (let index = 0; index < count; index++) {
    if (values.signal.aborted) return false;
    if (several) terminal.progress({ phase: "graphs", done: index, total: count });
    if (!(await answerOne(command, part, index, options, terminal))) allAnswered = false;
  }
  return allAnswered;
}
