import type { Command } from "./command.ts";
import { commands } from "./commands.ts";
import { commonFlags, type Flag, type FlagName, flags, spelled } from "./flags.ts";

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function flagWithValue(name: FlagName): string {
  const { value }: Flag = flags[name];
  return value ? `${spelled(name)} ${value}` : spelled(name);
}

export function flagsOf(command: Command): FlagName[] {
  const { required = [], optional = [] } = command;
  return [...required, ...optional, ...("run" in command ? commonFlags : []), "help"];
}

export function overview(): string {
  return `pathcolor: graph coloring over path decompositions

Usage: pathcolor COMMAND FILE [options]

${columns(Object.entries(commands).map(([name, { summary }]) => [name, summary]))}

FILE is a graph in any common format, or - for standard input.
Exit status: 0 answered, 1 no answer within the limits, 2 bad input or usage.

Examples:
  echo "a-b, b-c, c-a" | pathcolor solve - -k 3
  pathcolor solve graph.col -k 4 --method sampler --json
  pathcolor solve --help`;
}

export function commandHelp(name: string, command: Command): string {
  const file = "run" in command ? ["FILE"] : [];
  const usage = [name, ...file, ...(command.required ?? []).map(flagWithValue), "[options]"];
  const options = columns(flagsOf(command).map((flag) => [flagWithValue(flag), flags[flag].help]));
  return `${command.summary}.\n\nUsage: pathcolor ${usage.join(" ")}\n\n${options}`;
}
