// Colors are numbers from 0. Their names, if they have any, are for people.
import { inputError } from "../errors.ts";
import { excerpt } from "./text.ts";

export type ColorNames = readonly string[];

export const maxColors = 1000;

/** From names, or from a text of them with commas between. */
export function parseColors(given: unknown): string[] {
  const parts: unknown = typeof given === "string" ? given.split(",") : given;
  if (!Array.isArray(parts) || parts.some((name) => typeof name !== "string")) {
    throw inputError("colors must be names, such as Mon,Tue,Wed.");
  }
  if (parts.length < 1 || parts.length > maxColors) {
    throw inputError(`colors must have from 1 to ${maxColors} names, but it has ${parts.length}.`);
  }
  const names = parts.map((name: string) => name.trim());
  for (const [color, name] of names.entries()) {
    if (!name) throw inputError(`Name ${color + 1} of the colors is empty.`);
    if (names.indexOf(name) < color) throw inputError(`Two colors have the name ${excerpt(name)}.`);
  }
  return names;
}

export const colorName = (color: number, names?: ColorNames | null): string =>
  names?.[color] ?? String(color);

const isNumeral = (text: string): boolean => /^\d+$/.test(text);

/**
 * A number is a color as it is. A text is a name, or else a number, unless some names are numerals
 * themselves: with the names 1 to 9, "0" is a slip. `where` ends the phrase "The color x …".
 */
export function colorNumber(
  given: unknown,
  k: number,
  names: ColorNames | undefined,
  where: string,
): number {
  let color = given;
  if (typeof given === "string") {
    color = names?.indexOf(given) ?? -1;
    if (color === -1 && isNumeral(given) && !names?.some(isNumeral)) color = Number(given);
  }
  if (typeof color === "number" && Number.isInteger(color) && color >= 0 && color < k) return color;
  const shown = typeof given === "object" ? JSON.stringify(given) : String(given);
  const known = names
    ? `are ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : ""}`
    : `are the numbers from 0 to ${k - 1}${isNumeral(shown) ? "" : ", unless colors names them"}`;
  throw inputError(`The color ${excerpt(shown)} ${where} is unknown: the colors ${known}.`);
}
