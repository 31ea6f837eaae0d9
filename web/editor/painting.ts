// What the Color tool does, whether asked by mouse, finger, key or button.
import { batch } from "@preact/signals";
import { counted, whole } from "../../wasm/words/numbers.ts";
import { pinOf } from "../state/colors.ts";
import { unlessEmpty } from "../state/edits.ts";
import {
  brush,
  conflicts,
  isProper,
  nameOfColor,
  offList,
  painted,
  setPaint,
  uncolored,
} from "../state/paint.ts";
import { prefersAnswer, showsPaint } from "../state/shown.ts";
import { colorNames, instance, k, labels, lists, update } from "../state/store.ts";
import { announcement, notify } from "../ui/notices.ts";

/** How far the user's coloring is. */
export function paintStatus(): string {
  if (isProper.value) return "Done: no two neighbors share a color.";
  const [clashes, strays] = [conflicts.value.length, offList.value.length];
  return [
    `${whole(uncolored.value)} left to color`,
    clashes > 0 && counted(clashes, "conflict"),
    strays > 0 && `${whole(strays)} not allowed`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function refusal(vertex: number, color: number | null): string | undefined {
  const [label, list] = [labels.peek()[vertex], lists.peek()?.[vertex]];
  const pin = pinOf(list);
  if (pin !== undefined) return `${label} is fixed to ${nameOfColor(pin)}.`;
  if (!list || color === null || list.includes(color)) return undefined;
  if (list.length === 0) return `${label} has no color on its list.`;
  return `${label} may take only ${list.map(nameOfColor).join(", ")}.`;
}

/** Paints a vertex, or with null erases its paint. It works on a locked graph too. */
export function paint(vertex: number, color: number | null): void {
  const why = refusal(vertex, color);
  if (why) {
    notify(why);
    return;
  }
  const old = painted.peek();
  batch(() => {
    prefersAnswer.value = false;
    if ((old?.[vertex] ?? null) === color) return;
    setPaint(labels.peek().map((_, v) => (v === vertex ? color : (old?.[v] ?? null))));
  });
  const now = color === null ? "has no color" : `is ${nameOfColor(color)}`;
  announcement.value = `${labels.peek()[vertex]} ${now}. ${paintStatus()}`;
}

/** A second tap with the same color takes it off again. */
export function dab(vertex: number): void {
  const again = showsPaint.peek() && painted.peek()?.[vertex] === brush.peek();
  paint(vertex, again ? null : brush.peek());
}

/** Where colors are named by digits, as in a Sudoku, a digit means the color of that name. */
export function colorOfDigit(digit: string): number | null | undefined {
  const names = colorNames.peek();
  if (names?.every((name) => /^\d+$/.test(name))) {
    if (names.includes(digit)) return names.indexOf(digit);
    return digit === "0" ? null : undefined;
  }
  return Number(digit) < k.peek() ? Number(digit) : undefined;
}

/** Turns the paint into pins. */
export function fixPaint(): void {
  const fixed = labels.peek().map((_, v) => {
    const [color, list] = [painted.peek()?.[v] ?? null, instance.peek().lists?.[v] ?? null];
    return color === null || pinOf(list) !== undefined ? list : [color];
  });
  update({ lists: unlessEmpty(fixed), painted: null, example: null });
}
