// Every flag of the command line. A flag `--max-colorings` is the library's option `maxColorings`.
import { parseArgs } from "node:util";
import { inputError } from "../errors.ts";
import { type FormatInfo, readableFormats, writableFormats } from "../formats/catalog.ts";
import { draws, methods } from "../library/options.ts";
import { views } from "../links/content.ts";
import { localPort } from "../links/site.ts";

export interface Flag {
  /** How the help names its value. A flag without one is a switch. */
  value?: string;
  type?: "number" | "numbers";
  short?: string;
  help: string;
}

const names = (formats: readonly FormatInfo[]): string =>
  formats.map(({ name }) => name).join(", ");

export const flags = {
  k: { value: "K", type: "number", short: "k", help: "the number of colors, from 1 to 1000" },
  method: { value: "M", help: `${methods.join(", ")} (default auto; link: sampler)` },
  "max-colorings": {
    value: "S",
    type: "number",
    help: "the sampler finds graphs with up to S colorings (default 1000)",
  },
  error: { value: "E", type: "number", help: 'the most that a "no" may be wrong (default 1e-6)' },
  draw: { value: "D", help: `how w is drawn: ${draws.join(", ")} (default uniform)` },
  w: { value: "0,2,1", type: "numbers", help: "a residue for each vertex, in the order of info" },
  trials: { value: "N", type: "number", help: "how many trials to run" },
  "first-trial": { value: "I", type: "number", help: "the number of the first one (default 0)" },
  objective: { value: "width|cost", help: "the narrowest (default), or the fewest cells for -k" },
  base: { value: "URL", help: "the page's address (default: where serve puts it)" },
  view: { value: "V", help: `the open tab: ${views.join(", ")}` },
  run: { help: "run as soon as the page opens" },
  port: { value: "N", type: "number", help: `(default: the first free one from ${localPort})` },
  json: { help: "print one line of JSON for each graph" },
  to: { value: "FORMAT", help: names(writableFormats) },
  coloring: { value: "FILE", help: "write this coloring too: the output of solve --json" },
  format: { value: "F", help: `(default: by content) ${names(readableFormats)}` },
  graph: { value: "N", type: "number", help: "only this graph of a file with several, from 1" },
  encoding: { value: "E", help: "such as windows-1250 (default: UTF-8, or else Windows-1252)" },
  delimiter: { value: "D", help: 'in a list or table: a character, tab, space, or "-" for a-b' },
  header: { value: "H", help: "its first line: none (data), names (of columns), counts (n m)" },
  columns: { value: "1,2", type: "numbers", help: "its columns with the two ends of an edge" },
  decomposition: { value: "FILE.td", help: "use this path decomposition" },
  seed: { value: "N", type: "number", help: "one seed gives one result (default 1)" },
  time: { value: "SECONDS", type: "number", help: "for each graph (default 60; decompose: 1)" },
  memory: { value: "MIB", type: "number", help: "for the tables of all workers (default 1024)" },
  workers: { value: "N", type: "number", help: "(default: one for each core)" },
  help: { short: "h", help: "show this help" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof flags;

/** Those of every command that reads a graph. */
export const commonFlags: FlagName[] = [
  "json",
  "format",
  "graph",
  "encoding",
  "delimiter",
  "header",
  "columns",
  "decomposition",
  "seed",
  "time",
  "memory",
  "workers",
];

/** By the names of the library's options, which checks their ranges. */
export type Values = Record<string, string | number | number[] | boolean | undefined>;

export const spelled = (name: string): string => (name === "k" ? "-k" : `--${name}`);
export const optionName = (flag: string): string =>
  flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function toNumber(name: string, text: string): number {
  const value = Number(text);
  if (text.trim() !== "" && !Number.isNaN(value)) return value;
  throw inputError(`${spelled(name)} needs a number, but it got "${text}".`);
}

function toValue(name: string, { type }: Flag, text: string): string | number | number[] {
  if (type === "number") return toNumber(name, text);
  if (type !== "numbers") return text;
  const list = text
    .trim()
    .replace(/^\[(.*)\]$/s, "$1")
    .trim();
  return list === "" ? [] : list.split(/\s*,\s*|\s+/).map((each) => toNumber(name, each));
}

export function parseFlags(
  command: string,
  allowed: readonly FlagName[],
  args: string[],
): { values: Values; positionals: string[] } {
  const table: Record<string, Flag> = flags;
  const options = Object.fromEntries(
    Object.entries(table).map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Values = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = allowed.includes(token.name as FlagName) ? table[token.name] : undefined;
    if (!flag) {
      throw inputError(
        `${command} has no option ${token.rawName}. See pathcolor ${command} --help.`,
      );
    }
    const text = token.value;
    if (flag.value && (text === undefined || (!token.inlineValue && /^--[a-z]/.test(text)))) {
      throw inputError(`${token.rawName} needs a value: ${flag.value}.`);
    }
    if (!flag.value && text !== undefined) throw inputError(`${token.rawName} takes no value.`);
    values[optionName(token.name)] = text === undefined ? true : toValue(token.name, flag, text);
  }
  return { values, positionals };
}
