// An answer as text: for people, or as one line of JSON.
import { resultOf } from "../questions/ask.ts";
import type { Answer } from "../questions/question.ts";
import { type Wording, word } from "../questions/wording.ts";
import { joined } from "../words/certainty.ts";
import type { GraphCommand } from "./commands.ts";
import type { Values } from "./flags.ts";
import { printable, printableLines } from "./terminal-text.ts";

export interface Layout {
  /** All of the text but the items of a listing, which go between the two parts. */
  frame(answer: Answer): [string, string];
  item(answer: Answer, item: Int32Array, index: number): string;
}

export function toJson(result: object): string {
  const hasBigInt = (_: string, value: unknown) => (typeof value === "bigint" ? `${value}` : value);
  // A replacer makes every answer several times slower to write, and few have a big integer.
  try {
    return printable(JSON.stringify(result));
  } catch {
    return printable(JSON.stringify(result, hasBigInt));
  }
}

/** The line of JSON before and after the items of an array. Within a string, quotes are escaped. */
export function aroundArray(json: string, field: string): [string, string] {
  const opening = `"${field}":[`;
  const at = json.indexOf(opening);
  return at < 0
    ? [json, ""]
    : [json.slice(0, at + opening.length), json.slice(json.indexOf("]", at))];
}

export const asJson = ({ command: { listing } }: GraphCommand, fileWarnings: string[]): Layout => ({
  frame(answer) {
    const line = `${toJson(resultOf({ ...answer, warnings: [...fileWarnings, ...answer.warnings] }))}\n`;
    return listing ? aroundArray(line, listing.field) : [line, ""];
  },
  item: (_, item, index) => `${index > 0 ? "," : ""}[${item}]`,
});

function claimLines(said: Wording): string[] {
  const { text, premises, rest = "", certainty, note, meaning, comment } = said;
  const facts = [certainty, note].filter(Boolean).join("; ");
  const claim =
    text && !comment
      ? [joined(text, premises) + rest + (facts && ` (${facts})`)]
      : [text, premises && joined(comment, `This holds ${premises}.`)];
  return [...claim, meaning].flatMap((line) => line || []);
}

const asLines = (lines: string[]): string =>
  lines.length > 0 ? `${printableLines(lines.join("\n"))}\n` : "";

/** `heading` names one graph of several. */
export function forPeople(question: GraphCommand, values: Values, heading: string): Layout {
  const { lines, listing } = question.command;
  return {
    frame(answer) {
      const said = word(question, answer, values, "terminal");
      const first = lines?.(answer, claimLines(said), said.reason) ?? claimLines(said);
      const last = listing?.closing(answer) ?? [];
      const gap = heading && first.length + last.length > 1 ? "\n" : "";
      return [heading + asLines(first), asLines(last) + gap];
    },
    item: (answer, item, index) => asLines([listing?.item(answer, item, index) ?? ""]),
  };
}
