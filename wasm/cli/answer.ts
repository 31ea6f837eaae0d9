// Runs a command on some graphs, and words the answers.
import { isLimit } from "../errors.ts";
import { convert } from "../library/convert.ts";
import type { ReadResult } from "../library/read.ts";
import type { Graph, Result } from "../types.ts";
import type { GraphCommand } from "./command.ts";
import type { Values } from "./flags.ts";
import type { Output } from "./terminal.ts";
import { printable, printableLines } from "./terminal-text.ts";

/** A whole file, or some lines of a stream. */
export interface Part {
  file: ReadResult;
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

async function asGraph6(graph: Graph, line: string | undefined): Promise<string> {
  if (line === undefined) return (await convert(graph, { to: "graph6" })).text;
  return `${printable(line.replace(/^\s*>>\w+<</, "").trim())}\n`;
}

/** Returns whether every graph got its answer. */
export async function answerEach(
  command: GraphCommand,
  { file, first, several, lines, colorings }: Part,
  values: Values & { signal?: AbortSignal },
  output: Output,
): Promise<boolean> {
  const onProgress = several ? undefined : output.progress?.bind(output);
  const options = { ...values, onProgress };
  const { warnings, assumed } = file;
  const kept = values.keep?.toString().split(",");
  let allAnswered = true;
  for (const [index, graph] of file.graphs.entries()) {
    if (values.signal?.aborted) return false;
    if (several) output.progress?.({ phase: "graphs", done: index, total: file.graphs.length });
    const name = several ? `graph ${first + index}: ` : "";
    const coloring = colorings?.[index];
    // A graph that had no coloring is written without one.
    const isNone = coloring && command.writesFile && /"coloring": ?null/.test(coloring);
    if (isNone) warn(output, [`Graph ${first + index} has no coloring.`]);
    const own = coloring ? { ...options, coloring: isNone ? undefined : coloring } : options;
    let answer: Result;
    try {
      answer = await command.run(graph, own as never, file.format);
    } catch (error) {
      if (!isLimit(error)) throw error;
      allAnswered = false;
      const { message: reason, code: limit } = error;
      if (values.json) await output.print(`${toJson({ reason, limit, warnings, assumed })}\n`);
      else output.complain(`pathcolor: ${name}${printable(reason)}`);
      continue;
    }
    allAnswered &&= command.answered?.(answer) ?? true;
    warn(output, answer.warnings);
    if (kept && !kept.includes(command.filter?.verdictOf(answer) ?? "")) continue;
    if (values.json) {
      Object.assign(answer, { warnings: [...warnings, ...answer.warnings], assumed });
      await output.print(`${toJson(answer)}\n`);
    } else if (kept) {
      await output.print(await asGraph6(graph, lines?.[index]));
    } else {
      const text = withPremises(command.show(answer, options as never), assumed);
      const heading = command.writesFile ? "" : name;
      const gap = heading && text.includes("\n") ? "\n" : "";
      await output.print(`${heading}${printableLines(text)}${gap}\n`);
    }
  }
  return allAnswered;
}
