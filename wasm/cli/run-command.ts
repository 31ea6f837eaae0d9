// Takes a command from its files to its answers: as a stream if it is one, and otherwise whole.
import { inputError } from "../errors.ts";
import { decode } from "../formats/decode.ts";
import { optionNames, rowOf } from "../options/index.ts";
import { meant } from "../questions/ask.ts";
import { whatWasRead } from "../words/reading.ts";
import { answerEach, readingNotes, warn } from "./answer.ts";
import type { GraphCommand } from "./commands.ts";
import type { Values } from "./flags.ts";
import { Input } from "./input.ts";
import { hint, readGraphs } from "./read-graphs.ts";
import { answerStream, isStream } from "./stream.ts";
import { Terminal } from "./terminal.ts";
import { printable } from "./terminal-text.ts";

/** The text of each file that a flag names. */
async function readFiles(values: Values, graphPath: string): Promise<Values> {
  const texts: Values = {};
  let onInput = graphPath === "-" && "The graph";
  for (const name of optionNames.filter((each) => rowOf(each).kind.isFile)) {
    const path = values[name];
    if (typeof path !== "string") continue;
    if (path === "-" && onInput) {
      throw inputError(`${onInput} and its ${name} cannot both come from standard input.`);
    }
    if (path === "-") onInput = `The ${name}`;
    texts[name] = decode(await new Input(path).bytes());
  }
  return texts;
}

function checkKept({ command: { filter } }: GraphCommand, kept: string[] = []): void {
  const unknown = kept.find((each) => !filter?.allows.test(each));
  if (unknown !== undefined) throw inputError(`--keep takes ${filter?.values}, not "${unknown}".`);
}

/** Returns whether every graph got its answer. */
export async function runCommand(
  name: string,
  command: GraphCommand,
  path: string,
  flags: Values,
): Promise<boolean> {
  checkKept(command, flags.keep as string[] | undefined);
  const values = { ...flags, ...(await readFiles(flags, path)) };
  const input = new Input(path);
  const needsWhole = values.graph !== undefined || values.coloring !== undefined;
  const streams = !needsWhole && (await isStream(input, values.format));
  const whole = streams ? undefined : await readGraphs(input, values);
  // The first Ctrl-C ends the run with what it has. A second one ends the process.
  const controller = new AbortController();
  process.once("SIGINT", () => controller.abort());
  const { signal } = controller;

  const terminal = new Terminal();
  if (process.stderr.isTTY) {
    const source = input.filename ?? "the input";
    const index = whole && !whole.several ? whole.first - 1 : undefined;
    const said = whole
      ? `Read ${whatWasRead(source, whole.file, index)}.`
      : `Reading ${source} (graph6 or sparse6): a graph in each line.`;
    terminal.complain(printable(said));
  }
  const several = whole?.several ?? true;
  const { writesFile } = command.command;
  if (several && writesFile && !values.json && !writesFile.holdsSeveral?.(values)) {
    const count = whole?.count ?? "Several";
    warn(terminal, [`${count} files follow each other, one for each graph. --graph N takes one.`]);
  }
  try {
    if (!whole) return await answerStream(input, { command: name, values }, terminal, signal);
    warn(terminal, readingNotes(command, values, whole.file));
    for (const alternative of whole.file.alternatives) terminal.complain(hint(alternative));
    return await answerEach(
      meant(command, values as never),
      whole,
      { ...values, signal },
      terminal,
    );
  } finally {
    terminal.close();
  }
}
