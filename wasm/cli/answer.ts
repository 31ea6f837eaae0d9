// Runs a command on some graphs, and words the answers.
import { isLimit } from "../errors.ts";
import { convert } from "../library/convert.ts";
import type { ReadResult } from "../library/read.ts";
import type { Graph, Result } from "../types.ts";
import type { GraphCommand } from "./command.ts";
import type { Values } from "./flags.ts";
import type { Output, Terminal } from "./terminal.ts";
import { printable, printableLines } from "./terminal-text.ts";

/** A whole file, or some lines of a stream. */
export interface Part {
  file: Pick<ReadResult, "format" | "warnings" | "assumed">;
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

function toJson(answer: object): string {
  const hasBigInt = (_: string, value: unknown) => (typeof value === "bigint" ? `${value}` : value);
  // A replacer makes every answer several times slower to write, and few have a big integer.
  try {
    return printable(JSON.stringify(answer));
  } catch {
    return printable(JSON.stringify(answer, hasBigInt));
  }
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

/** A line of a stream, as --keep passes it on. */
export const keptLine = (line: string): string =>
  `${printable(line.replace(/^\s*>>\w+<</, "").trim())}\n`;

async function asGraph6({ lines, graphAt }: Part, index: number): Promise<string> {
  const line = lines?.[index];
  if (line !== undefined) return keptLine(line);
  return (await convert(graphAt(index), { to: "graph6" })).text;
}

/** Prints one graph's answer, which is computed unless it is `known`. False if it stayed open. */
export async function answerOne(
  command: GraphCommand,
  part: Part,
  index: number,
  values: Values,
  output: Output,
  known?: Result,
): Promise<boolean> {
  const { file, graphAt, first, several, colorings } = part;
  const { warnings, assumed } = file;
  const name = several ? `graph ${first + index}: ` : "";
  const coloring = colorings?.[index];
  // A graph that had no coloring is written without one.
  const isNone = coloring && command.writesFile && /"coloring": ?null/.test(coloring);
  if (isNone) warn(output, [`Graph ${first + index} has no coloring.`]);
  const own = coloring ? { ...values, coloring: isNone ? undefined : coloring } : values;
  let answer: Result;
  try {
    answer = known ?? (await command.run(graphAt(index), own as never, file.format));
  } catch (error) {
    if (!isLimit(error)) throw error;
    const { message: reason, code: limit } = error;
    if (values.json) await output.print(`${toJson({ reason, limit, warnings, assumed })}\n`);
    else output.complain(`pathcolor: ${name}${printable(reason)}`);
    return false;
  }
  warn(output, answer.warnings);
  const isAnswered = command.answered?.(answer) ?? true;
  const kept = values.keep as string[] | undefined;
  if (kept && !kept.includes(command.filter?.verdictOf(answer) ?? "")) return isAnswered;
  if (values.json) {
    Object.assign(answer, { warnings: [...warnings, ...answer.warnings], assumed });
    await output.print(`${toJson(answer)}\n`);
  } else if (kept) {
    await output.print(await asGraph6(part, index));
  } else {
    const text = withPremises(command.show(answer, values as never), assumed);
    const heading = command.writesFile ? "" : name;
    const gap = heading && text.includes("\n") ? "\n" : "";
    await output.print(`${heading}${printableLines(text)}${gap}\n`);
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
