import { defaultText, type OptionName, rowOf } from "../options/index.ts";
import { file, text } from "../options/kinds.ts";
import { type Command, commands, flagsOf } from "./commands.ts";
import { flagWithValue } from "./flags.ts";

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function describe(name: OptionName): string {
  const { help, kind, value } = rowOf(name);
  if (!value) return help;
  const fallback = defaultText(name) && ` (default: ${defaultText(name)})`;
  return `${help}${[text.values, file.values].includes(kind.values) ? "" : `: ${kind.values}`}${fallback}`;
}

export function overview(): string {
  return `pathcolor: graph coloring over path decompositions

Usage: pathcolor COMMAND FILE [options]

${columns(Object.entries(commands).map(([name, { command }]) => [name, command.summary]))}

FILE is a graph in any common format, or - for standard input.
Exit status: 0 answered, 1 no answer within the limits, 2 bad input or usage.

Examples:
  echo "a-b, b-c, c-a" | pathcolor solve - -k 3
  pathcolor solve graph.col -k 4 --method sampler --json
  pathcolor solve --help`;
}

export function commandHelp(name: string, command: Command): string {
  const input = "ask" in command ? ["FILE"] : [];
  const usage = [name, ...input, ...(command.required ?? []).map(flagWithValue), "[options]"];
  const options = columns(flagsOf(command).map((flag) => [flagWithValue(flag), describe(flag)]));
  return `${command.command.summary}.\n\nUsage: pathcolor ${usage.join(" ")}\n\n${options}`;
}
