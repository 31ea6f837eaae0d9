// The table of options as flags: `maxColorings` is --max-colorings.
import { parseArgs } from "node:util";
import { inputError } from "../errors.ts";
import { type OptionName, rowOf } from "../options/index.ts";

/** By the names of the library's options, which checks their ranges. */
export type Values = Partial<Record<OptionName | "help", unknown>>;

const dashed = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
export const spelled = (name: string): string => (name === "k" ? "-k" : `--${dashed(name)}`);

export function flagWithValue(name: OptionName): string {
  const { value } = rowOf(name);
  return value ? `${spelled(name)} ${value}` : spelled(name);
}

function toValue(name: OptionName, text: string | undefined, inline: boolean | undefined): unknown {
  const { kind, value } = rowOf(name);
  if (!value) {
    if (text === undefined) return true;
    throw inputError(`${spelled(name)} takes no value.`);
  }
  if (text === undefined || (!inline && /^--[a-z]/.test(text))) {
    throw inputError(`${spelled(name)} needs a value: ${value}.`);
  }
  const parsed = kind.parse(text);
  if (parsed !== undefined) return parsed;
  throw inputError(`${spelled(name)} needs ${kind.values}, but it got "${text}".`);
}

export function parseFlags(
  command: string,
  allowed: readonly OptionName[],
  args: string[],
): { values: Values; positionals: string[] } {
  const options = Object.fromEntries(
    allowed.map(
      (name) => [dashed(name), { type: rowOf(name).value ? "string" : "boolean" }] as const,
    ),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Values = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const name = allowed.find((each) => dashed(each) === token.name);
    if (name) {
      const value = toValue(name, token.value, token.inlineValue);
      values[name] = rowOf(name).kind.repeats ? [values[name] ?? [], value].flat() : value;
    } else if (["-h", "--help"].includes(token.rawName)) values.help = true;
    else {
      throw inputError(
        `${command} has no option ${token.rawName}. See pathcolor ${command} --help.`,
      );
    }
  }
  return { values, positionals };
}
