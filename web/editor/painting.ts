// What the Color tool does, whether asked by mouse, finger, key or button.
import { computed, effect, signal } from "@preact/signals";
import { board } from "../state/board.ts";
import {
  coloring,
  hasOwnColors,
  itemNames,
  ownColors,
  recolored,
  standing,
} from "../state/coloring.ts";
import { pinOf } from "../state/colors.ts";
import { onEdges } from "../state/edge-paint.ts";
import { unlessEmpty, withList } from "../state/edits.ts";
import type { Instance } from "../state/instance.ts";
import { brush, nameOfColor } from "../state/paint.ts";
import { colorNames, edit, example, graphsOpened, k, lists } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { announcement, notify } from "../ui/notices.ts";

export const chosenGivens = signal<boolean | null>(null);
effect(() => {
  graphsOpened.value;
  chosenGivens.value = null;
});

/** Whether a Sudoku's digits are givens. They are, unless someone is solving it. */
export const entersGivens = computed(
  () =>
    board.value !== undefined &&
    !readonly.value &&
    !onEdges.value &&
    (chosenGivens.value ?? !(example.value?.id === "sudoku" || hasOwnColors.value)),
);

/** Why the item cannot take this color, if it cannot. */
export function refusal(item: number, color: number | null): string | undefined {
  const [label, list] = [itemNames.value[item], onEdges.value ? null : lists.value?.[item]];
  const pin = pinOf(list);
  if (pin !== undefined) return `${label} is fixed to ${nameOfColor(pin)}.`;
  if (!list || color === null || list.includes(color)) return undefined;
  if (list.length === 0) return `${label} has no color on its list.`;
  return `${label} may take only ${list.map(nameOfColor).join(", ")}.`;
}

function withPaint(from: Instance, item: number, color: number | null): Instance {
  const set = (old: readonly number[]) => old.map((each, i) => (i === item ? (color ?? -1) : each));
  return recolored(from, set(coloring.peek()), set(ownColors.peek()));
}

function announce(item: number, color: number | null): void {
  const now = color === null ? "has no color" : `is ${nameOfColor(color)}`;
  announcement.value = `${itemNames.peek()[item]} ${now}. ${standing.peek()}`;
}

/** Paints a vertex or an edge, or with null erases its color. It works on a locked graph too. */
export function paint(item: number, color: number | null): void {
  const why = refusal(item, color);
  if (why) {
    notify(why);
    return;
  }
  edit((from) => withPaint(from, item, color));
  announce(item, color);
}

/** A second tap with the same color takes it off again. */
export const dab = (item: number): void =>
  paint(item, coloring.peek()[item] === brush.peek() ? null : brush.peek());

/** A digit, typed or picked from the palette. */
export function enter(item: number, color: number | null): void {
  if (entersGivens.peek()) {
    edit((from) => withList(withPaint(from, item, null), item, color === null ? null : [color]));
    announce(item, color);
  } else paint(item, color);
}

/** Fixes a vertex to the color that it has, or frees it and leaves it that color. */
export function togglePin(vertex: number): void {
  const color = coloring.peek()[vertex] ?? -1;
  edit((from) => {
    if (pinOf(from.lists?.[vertex]) === undefined) return withList(from, vertex, [color]);
    const at = <T>(old: readonly (T | null)[] | null, value: T | null) =>
      unlessEmpty(from.labels.map((_, v) => (v === vertex ? value : (old?.[v] ?? null))));
    const colors = { painted: at(from.painted, color), filled: at(from.filled, null) };
    return { ...withList(from, vertex, null), ...colors };
  });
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

export function startOver(): void {
  const none = coloring.peek().map(() => -1);
  edit((from) => recolored(from, none, none));
}

/** Turns the user's own colors into pins. */
export function fixPaint(): void {
  const own = ownColors.peek();
  edit((from) => ({
    ...from,
    lists: own.map((color, v) => (color < 0 ? (from.lists?.[v] ?? null) : [color])),
    painted: unlessEmpty(from.painted?.map((color, v) => (own[v] === color ? null : color))),
    example: null,
  }));
}
