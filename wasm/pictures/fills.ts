// The fill of each color of a coloring, and an ink that can be read on it.
import cssColors from "color-name";

type Names = readonly string[] | null | undefined;
type Rgb = readonly number[];

// Okabe and Ito's palette, which people with any common color blindness can tell apart.
const safe = ["E69F00", "56B4E9", "009E73", "F0E442", "CC79A7", "0072B2", "D55E00", "AAAAAA"];

const toHex = (rgb: Rgb): string =>
  `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`.toUpperCase();

export function channels(fill: string): number[] {
  const digits = fill.length === 4 ? fill.replace(/\w/g, "$&$&") : fill;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

/** Past the eighth color come light hues a golden angle apart, and only the number is reliable. */
const byNumber = (color: number): string =>
  color < safe.length
    ? `#${safe[color]}`
    : toHex([0, 2.0944, 4.1888].map((shift) => 185 + 65 * Math.cos(2.39996 * color + shift)));

// The red of CSS is too bright for white text, and too dark for black.
const words = new Map(Object.entries({ ...cssColors, red: [224, 16, 16] }));
const initials = new Map([
  ...["red", "green", "blue", "yellow", "orange", "purple", "white"].map(
    (word) => [word.charAt(0), word] as const,
  ),
  ["k", "black"],
]);

/** A name of CSS, or a lighter or darker shade of one. */
function byWord(word: string): Rgb | undefined {
  const [, shade, rest = ""] = /^(light|pale|dark|deep)(.+)/.exec(word) ?? [];
  const toward = shade === "light" || shade === "pale" ? 255 : 0;
  return words.get(word) ?? words.get(rest)?.map((part) => 0.55 * part + 0.45 * toward);
}

/** In degrees; NaN for a gray. */
function hue([r = 0, g = 0, b = 0]: Rgb): number {
  const [x, y] = [2 * r - g - b, Math.sqrt(3) * (g - b)];
  return Math.hypot(x, y) < 40 ? Number.NaN : (Math.atan2(y, x) * 180) / Math.PI;
}

/** Shades of one hue go by one word, so they count as near. */
function unlikeness(p: Rgb, q: Rgb): number {
  const turn = Math.abs(hue(p) - hue(q));
  const apart = Math.hypot(...p.map((part, i) => part - (q[i] ?? 0)));
  return Math.min(turn, 360 - turn) < 45 ? 0.3 * apart : apart;
}

/** None if no name is a color word. */
function byNames(names: readonly string[]): string[] {
  const plain = names.map((name) => name.toLowerCase().replace(/[\s_-]/g, ""));
  // Numerals are what the page calls the colors that were added later.
  const abbreviated = plain.every((word) => initials.has(word) || /^\d+$/.test(word));
  const meant = plain.map((word) => byWord((abbreviated && initials.get(word)) || word));
  const fills = meant.map((rgb) => rgb && toHex(rgb));
  const taken = meant.filter((rgb) => rgb !== undefined);
  if (taken.length === 0) return [];
  const spare = Array.from({ length: 24 }, (_, color) => channels(byNumber(color)));
  return fills.map((fill, color) => {
    // Of gray and grey, only the first can have that fill.
    if (fill && fills.indexOf(fill) === color) return fill;
    const room = spare.map((rgb) => Math.min(...taken.map((other) => unlikeness(rgb, other))));
    const [best] = spare.splice(room.indexOf(Math.max(...room)), 1);
    if (!best) return byNumber(color);
    taken.push(best);
    return toHex(best);
  });
}

const known = new WeakMap<object, string[]>();

/** A color that is named red is red. */
export function fillOf(color: number, names: Names): string {
  if (names && !known.has(names)) known.set(names, byNames(names));
  return (names && known.get(names)?.[color]) ?? byNumber(color);
}

function luminance(fill: string): number {
  const [r = 0, g = 0, b = 0] = channels(fill).map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** As WCAG defines it: from 1 to 21. */
export function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function inkOn(color: number, names: Names): string {
  const fill = fillOf(color, names);
  return ["#111", "#fff"].find((ink) => contrast(ink, fill) >= 4.5) ?? "#000";
}
