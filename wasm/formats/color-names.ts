// Colors are numbers from 0. Their names, if they have any, are for people.
import { inputError } from "../errors.ts";
import { colorName } from "../pictures/color-name.ts";
import { excerpt } from "./text.ts";

export { colorName };

export type ColorNames = readonly string[];

export const maxColors = 1000;

const jsonList = /^\[\s*".*"\s*\]$/s;

/**
 * The strongest mark parts the names, so that they may hold the weaker ones, as in "Mon, 9:00; Mon,
 * 14:00". A JSON array can hold any.
 */
function split(typed: string): unknown {
  const text = typed.trim();
  try {
    if (jsonList.test(text)) return JSON.parse(text);
  } catch {
    // Then the brackets belong to the names.
  }
  // After a comma or a semicolon, a line break only wraps the list.
  if (/[\t\r\n]/.test(text) && !/[,;] *[\t\r\n]|[\t\r\n] *[,;]/.test(text)) {
    return text.split(/[\t\r\n]/).filter((name) => name.trim());
  }
  const bySemicolons = text.includes(",") ? /;\s/.test(text) : text.includes(";");
  return bySemicolons ? text.replace(/;$/, "").split(";") : text.split(",");
}

/** The plainest text from which `parseColors` gets these names back. */
export function joinColors(names: ColorNames): string {
  const json = JSON.stringify(names);
  const isRead = (text: string): boolean =>
    !/[\r\n]/.test(text) &&
    JSON.stringify(split(text), (_, part) => part?.trim?.() ?? part) === json;
  return [names.join(", "), names.join("; ")].find(isRead) ?? json;
}

/** From names, or from a text of them. */
export function parseColors(given: unknown): string[] {
  const parts: unknown = typeof given === "string" ? split(given) : given;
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

/** Exactly k distinct names. */
export const namesFor = (names: ColorNames | null | undefined, k: number): string[] | null =>
  names ? Array.from({ length: k }, (_, color) => colorName(color, names)) : null;

/** The names, and more if the coloring has colors beyond them. */
export function namesCovering(names: ColorNames | null | undefined, coloring: readonly number[]) {
  const k = coloring.reduce((most, color) => Math.max(most, color + 1), names?.length ?? 0);
  return namesFor(names, Math.min(k, maxColors)) ?? undefined;
}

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
