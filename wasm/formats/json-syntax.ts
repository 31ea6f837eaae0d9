// Guards JSON.parse: bounds what it would build, and leaves to the parser of literals what it would
// refuse or round.
import { inputError } from "../errors.ts";
import { checkNesting, checkPartCount, limits } from "./limits.ts";
import { isGroup, Parser, toPlain } from "./literals/parse.ts";
import { lineAt } from "./text.ts";

/** Throws if the text is over a limit. Returns whether it has an integer that might be rounded. */
export function surveyJson(text: string): boolean {
  const longInteger = /[[:,]\s*-?\d{16}/y;
  let hasLongInteger = false;
  let depth = 0;
  let containers = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 34) {
      for (i++; i < text.length && text.charCodeAt(i) !== 34; i++)
        if (text.charCodeAt(i) === 92) i++;
    } else if ((code | 32) === 123) {
      if (++depth > limits.nesting) checkNesting(depth, lineAt(text, i));
      checkPartCount(++containers);
    } else if ((code | 32) === 125) {
      depth--;
    }
    if (code !== 91 && code !== 58 && code !== 44) continue;
    longInteger.lastIndex = i;
    hasLongInteger ||= longInteger.test(text);
  }
  return hasLongInteger;
}

/** The value of each line of JSON Lines, or else the one value of the text. */
export function parseJson(text: string): unknown {
  const hasLongInteger = surveyJson(text);
  try {
    if (!hasLongInteger) {
      const isLines = /^\s*\{.*\}\s*\n\{/.test(text.slice(0, 2 ** 20));
      return JSON.parse(isLines ? `[${text.replace(/\}\s*\n\{/g, "},{")}]` : text);
    }
  } catch {
    // It may be what Python prints, or have comments, or a fault whose line is to be found.
  }
  const values = new Parser(text, true).parse();
  if (!values.every((value) => isGroup(value))) throw inputError("The JSON is not valid.");
  return values.length === 1 ? toPlain(values[0]) : values.map(toPlain);
}
