// A user's partial coloring, in any form, as a color or -1 for each vertex.
import { inputError } from "../errors.ts";
import { colorNumber, maxColors, parseColors } from "../formats/color-names.ts";
import { cellText } from "../formats/coloring.ts";
import { type Color, entriesOf } from "../formats/pins.ts";
import { excerpt } from "../formats/text.ts";
import type { Job } from "../runtime/job.ts";
import { runTask } from "../runtime/pool.ts";

/** Colors in the order of the labels or by label, null for none; or the text of JSON or CSV. */
export type ColoringInput =
  | readonly (Color | null)[]
  | Readonly<Record<string, Color | null>>
  | ReadonlyMap<string, Color | null>
  | string;

export interface Painting {
  /** -1 for none. */
  painted: Int32Array;
  /** The question's, or else those that the coloring brought. */
  names: string[] | undefined;
  /** Labels in the coloring that are not the graph's. */
  strangers: string[];
}

const isBlank = (color: unknown): boolean => color == null || color === "" || `${color}` === "-1";

/** Without names in the options, any words are colors. They are numbered as they appear. */
function numberColors(job: Job, written: unknown[], ownNames: unknown) {
  const { k, colors, labels, lists, warnings } = job;
  const used = [...new Set(written.filter((color) => !isBlank(color)).map(String))];
  const numbered = (number: (color: unknown, v: number) => number) =>
    Int32Array.from(written, (color, v) => (isBlank(color) ? -1 : number(color, v)));
  const isNumber = (text: string): boolean => /^\d{1,5}(\.0+)?$/.test(text);
  // Numbers that fit k colors only as names, such as 1 to k, are names.
  const misfit = used.length <= k && used.some((text) => k < maxColors && Number(text) >= k);
  if (!colors && used.every(isNumber) && (lists || !misfit)) {
    return { painted: numbered(Number), names: ownNames ? parseColors(ownNames) : undefined };
  }
  if (colors || lists) {
    const spelled = new Map(colors?.map((name) => [cellText(name).normalize(), name]));
    const painted = numbered((color, v) => {
      const name = spelled.get(color as string) ?? color;
      return colorNumber(name, k, colors, `of ${excerpt(labels[v] ?? "")}`);
    });
    return { painted, names: colors };
  }
  const plain = (name: string) => name.normalize("NFKC").toLowerCase().replace(/[.\s]/g, "");
  if (new Set(used.map(plain)).size < used.length) {
    warnings.push(
      "Some names of colors differ only in case, spaces or dots. They count as different.",
    );
  }
  const numbers = new Map(used.map((name, color) => [name, color]));
  return { painted: numbered((color) => numbers.get(String(color)) ?? -1), names: used };
}

export async function readPainting(job: Job, given: ColoringInput): Promise<Painting> {
  const { labels, warnings, control } = job;
  if (given == null || !["string", "object"].includes(typeof given)) {
    throw inputError("The coloring is missing: give a color, or null, for each vertex.");
  }
  let written: unknown[] = labels.map(() => null);
  let ownNames: unknown;
  const strangers: string[] = [];
  if (Array.isArray(given) || ArrayBuffer.isView(given)) {
    written = Array.from(given as ArrayLike<unknown>);
  } else {
    const file =
      typeof given === "string"
        ? await runTask("readColoring", { text: given, labels }, { signal: control.signal })
        : { entries: entriesOf(given), warnings: [] };
    warnings.push(...file.warnings);
    ownNames = file.names;
    const vertices = new Map(labels.map((label, v) => [label, v]));
    for (const [label, color] of file.entries) {
      const v = vertices.get(label);
      if (v === undefined) strangers.push(label);
      else if (isBlank(written[v])) written[v] = color;
      else if (!isBlank(color) && written[v] !== color) {
        throw inputError(`The coloring gives ${excerpt(label)} two different colors.`);
      }
    }
  }
  const isColor = (color: unknown) => color == null || /^(string|number)$/.test(typeof color);
  if (written.length !== labels.length || !written.every(isColor)) {
    throw inputError(
      `A coloring must have a number, a name or null for each of the ${labels.length} vertices.`,
    );
  }
  return { ...numberColors(job, written, ownNames), strangers };
}

/** Like `readPainting`, but a coloring of some other graph is an error. */
export async function paintingOf(job: Job, given: ColoringInput): Promise<Int32Array> {
  const { painted, strangers } = await readPainting(job, given);
  if (strangers[0] === undefined) return painted;
  throw inputError(`The coloring has ${excerpt(strangers[0])}, but no vertex has that label.`);
}

export const labelsOf = ({ labels }: Job, vertices: Int32Array): string[] =>
  Array.from(vertices, (v) => labels[v] ?? "");
