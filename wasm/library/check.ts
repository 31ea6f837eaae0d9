import type { GraphRequest } from "../engine/protocol.ts";
import { inputError } from "../errors.ts";
import { colorNumber, maxColors, parseColors } from "../formats/color-names.ts";
import { cellText } from "../formats/coloring.ts";
import { type Color, entriesOf } from "../formats/pins.ts";
import { excerpt } from "../formats/text.ts";
import type { GraphInput, Result } from "../types.ts";
import { runTask, type TaskControl } from "./pool.ts";
import { type Question, type QuestionOptions, startQuestion } from "./question.ts";

/** Colors in the order of the labels or by label, null for none; or the text of JSON or CSV. */
export type ColoringInput =
  | readonly (Color | null)[]
  | Readonly<Record<string, Color | null>>
  | ReadonlyMap<string, Color | null>
  | string;

export interface CheckOptions extends QuestionOptions {
  coloring: ColoringInput;
  /** Whether to list the open colors. Default: if k is given. */
  open?: boolean;
}

export interface CheckResult extends Result {
  /** Every vertex has a color that it may take, and no edge joins equal colors. */
  proper: boolean;
  /** The edges between equal colors, in the graph's order and direction. */
  conflicts: [string, string][];
  uncolored: string[];
  /** The vertices with a color that is off their list, or beyond the k colors. */
  violations: string[];
  labels: string[];
  /** For each vertex, the colors of its list that no painted or pinned neighbor has. */
  open?: number[][];
}

/** As much of a question as a check needs. */
export interface Checkable
  extends Pick<Question, "labels" | "k" | "colors" | "lists" | "warnings"> {
  request: GraphRequest;
  control: TaskControl;
}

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
function numberColors(question: Checkable, written: unknown[], ownNames: unknown) {
  const { k, colors, labels, lists, warnings } = question;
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

export async function readPainting(question: Checkable, given: ColoringInput): Promise<Painting> {
  const { labels, warnings, control } = question;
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
  return { ...numberColors(question, written, ownNames), strangers };
}

/** Like `readPainting`, but a coloring of some other graph is an error. */
export async function paintingOf(question: Checkable, given: ColoringInput): Promise<Int32Array> {
  const { painted, strangers } = await readPainting(question, given);
  if (strangers[0] === undefined) return painted;
  throw inputError(`The coloring has ${excerpt(strangers[0])}, but no vertex has that label.`);
}

export const labelsOf = ({ labels }: Checkable, vertices: Int32Array): string[] =>
  Array.from(vertices, (v) => labels[v] ?? "");

export async function findFaults(
  question: Checkable,
  painted: Int32Array,
  { k, colors, open = k != null || colors != null }: Omit<CheckOptions, "coloring">,
): Promise<CheckResult> {
  const { labels, warnings, request, control } = question;
  // Without k there is no color too many.
  const most = k == null && colors == null && !open ? 2 ** 30 : question.k;
  const found = await runTask("check", { ...request, k: most, painted, open }, control);
  const ends = labelsOf(question, found.conflicts);
  return {
    proper: ends.length + found.uncolored.length + found.violations.length === 0,
    conflicts: Array.from({ length: ends.length / 2 }, (_, i) => [
      ends[2 * i] ?? "",
      ends[2 * i + 1] ?? "",
    ]),
    uncolored: labelsOf(question, found.uncolored),
    violations: labelsOf(question, found.violations),
    labels,
    ...(open && { open: found.open }),
    warnings,
  };
}

/** Checks a coloring, which may be partial, against the edges and the lists. k is optional. */
export async function check(input: GraphInput, options: CheckOptions): Promise<CheckResult> {
  const question = await startQuestion(input, options ?? {}, maxColors);
  return findFaults(question, await paintingOf(question, options?.coloring), options);
}
