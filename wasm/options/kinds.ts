// The kinds of value that an option can have: how each is checked, typed as text and described.
import { inputError } from "../errors.ts";
import { type FormatInfo, findFormat } from "../formats/catalog.ts";
import { type ColorNames, parseColors } from "../formats/color-names.ts";
import type { ListsInput, PinInput } from "../formats/pins.ts";
import { printableJson, unprintable, unquoted } from "../formats/text.ts";

export interface Kind<Value> {
  /** What is allowed, as the help and the docs put it. */
  values: string;
  /** Throws a sentence that names the option, unless the value is allowed. */
  check(name: string, value: unknown): Value;
  /** From the text of a flag or a link, ready for `check`. Undefined if it is not of this kind. */
  parse(text: string): unknown;
  /** Its flag can be given many times, and the library gets all the values. */
  repeats?: true;
  /** The command line reads the file, and passes its text to the library. */
  isFile?: true;
}

/** As a message can quote it: short, and never an object, which might have no text. */
function plain(value: unknown): string {
  return typeof value === "object" ? "an object" : String(value).slice(0, 40);
}

function parseNumber(text: string): number | undefined {
  return text.trim() === "" || Number.isNaN(Number(text)) ? undefined : Number(text);
}

export interface NumberKind extends Kind<number> {
  min: number;
  max: number;
  whole: boolean;
}

function range(min: number, max: number, whole: boolean): NumberKind {
  const span = max >= Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  const values = `a ${whole ? "whole " : ""}number ${span}`;
  function check(name: string, value: unknown): number {
    const inRange = typeof value === "number" && value >= min && value <= max;
    if (inRange && (!whole || Number.isInteger(value))) return value;
    const given = value === undefined ? "missing" : plain(value);
    throw inputError(`${name} must be ${values}, but it is ${given}.`);
  }
  return { min, max, whole, values, check, parse: parseNumber };
}

export const whole = (min: number, max = Number.MAX_SAFE_INTEGER) => range(min, max, true);
export const real = (min: number, max = Infinity) => range(min, max, false);

export interface ChoiceKind<Choice> extends Kind<Choice> {
  choices: readonly Choice[];
}

export const oneOf = <const Choice extends string>(...choices: Choice[]): ChoiceKind<Choice> => ({
  choices,
  values: `one of ${choices.join(", ")}`,
  check(name, value) {
    if (choices.includes(value as Choice)) return value as Choice;
    throw inputError(`${name} must be ${this.values}, but it is "${plain(value ?? "")}".`);
  },
  parse: (text) => text.toLowerCase(),
});

/** Takes a format's name or its extension. */
export function formatOf(formats: readonly FormatInfo[], ...more: string[]): Kind<string> {
  const names = oneOf(...more, ...formats.map(({ name }) => name));
  const check = (name: string, value: unknown): string =>
    findFormat(formats, plain(value)) ?? names.check(name, value);
  return { ...names, check };
}

const switchTexts = new Map(
  Object.entries({ "": true, 1: true, true: true, 0: false, false: false }),
);

export interface SwitchKind<Value> extends Kind<Value> {
  isSwitch: true;
}

/** On or off, or in one of the further states named. Its flag takes no value. */
export function onOff<const State extends string = never>(
  ...states: State[]
): SwitchKind<boolean | NoInfer<State>> {
  const named = oneOf<string>("0", "1", ...states);
  return {
    isSwitch: true,
    values: named.values,
    check: (name, value) =>
      typeof value === "string" && value !== "" && !switchTexts.has(value)
        ? (named.check(name, value) as State)
        : (switchTexts.get(plain(value)) ?? Boolean(value)),
    parse: named.parse,
  };
}

export const text: Kind<string> = {
  values: "text",
  check: (_, value) => String(value),
  parse: (typed) => typed,
};

export const file: Kind<string> = { ...text, values: "a file", isFile: true };

export const words: Kind<string[]> = {
  ...text,
  check: (_, value) => [value].flat().map(String),
  parse: (typed) => typed.split(","),
};

export const colorNames: Kind<ColorNames> = {
  ...text,
  values: "names with commas between",
  check: (_, value) => parseColors(value),
};

/** Their labels and colors can be checked only with the graph. */
function textOrByLabel<Value>(name: string, value: unknown): Value {
  const misplaced = name === "lists" && Array.isArray(value);
  if (typeof value === "string" || (typeof value === "object" && !misplaced)) return value as Value;
  throw inputError(`${name} must be a text, or an object by label.`);
}

export const pins: Kind<PinInput> = { ...text, check: textOrByLabel, repeats: true };
export const listsFile: Kind<ListsInput> = { ...file, check: textOrByLabel };

function parseNumbers(typed: string): unknown[] | undefined {
  const list = typed.replace(/^\s*\[(.*)\]\s*$/s, "$1").trim();
  const numbers = list === "" ? [] : list.split(/\s*,\s*|\s+/).map(parseNumber);
  return numbers.includes(undefined) ? undefined : numbers;
}

/** Without k, only the list's shape can be checked. */
export function checkResidues(w: unknown, k = Infinity): number[] {
  if (typeof w !== "object" || typeof (w as unknown[] | null)?.length !== "number") {
    throw inputError("w is missing: give one residue for each vertex.");
  }
  return Array.from(w as number[], (value) => {
    if (Number.isInteger(value) && value >= 0 && value < k) return value;
    throw inputError(
      `The values of w must be whole numbers from 0 to ${k - 1}, but one is ${plain(value)}.`,
    );
  });
}

export const residues: Kind<readonly number[]> = {
  values: "a number for each vertex",
  check: (_, value) => checkResidues(value),
  parse: parseNumbers,
};

/** Digits are a number. In quotation marks they are a name, which may then hold commas too. */
function parsePlace(typed: string): number | string {
  return /^\s*\d+\s*$/.test(typed) ? Number(typed) : unquoted(typed.trim());
}

/** The text from which `place` and `columns` get this back. */
export const spelledPlace = (given: number | string): string =>
  typeof given === "string" && (/^\d+$|^--|[,"]/.test(given) || given.search(unprintable) >= 0)
    ? printableJson(given)
    : String(given);

export const place: Kind<number | string> = {
  values: "a name, or a number counted from 1",
  check(name, value) {
    if (typeof value === "string" && value.trim()) return value.trim();
    if (Number.isSafeInteger(value) && Number(value) >= 1) return Number(value);
    throw inputError(`${name} must be ${this.values}.`);
  },
  parse: parsePlace,
};

export const columns: Kind<readonly (number | string)[]> = {
  values: "two or more columns, by name or counted from 1",
  check(name, value) {
    const each = Array.isArray(value)
      ? value.map((one) => place.check(`Each of ${name}`, one))
      : [];
    if (new Set(each).size > 1) return each;
    throw inputError(`${name} must be ${this.values}.`);
  },
  parse: (typed) => typed.match(/(?<=^|,)(\s*"(\\.|[^"\\])*"\s*(?=,|$)|[^,]*)/g)?.map(parsePlace),
};

export const delimiter: Kind<string> = {
  ...text,
  values: 'one punctuation mark, "tab" or "space"',
  check(name, value) {
    const mark = plain(value);
    if (/^([\t ]|[^\p{L}\p{N}\p{C}"]|\\t|tab|space|comma|semicolon)$/u.test(mark)) return mark;
    throw inputError(`${name} must be ${this.values}.`);
  },
};
