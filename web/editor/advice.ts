// Hint, Complete my coloring and Another coloring: what they do, and what they then say.
import { batch, computed, effect, signal } from "@preact/signals";
import { hint } from "../../wasm/index.ts";
import { series } from "../../wasm/words/argument.ts";
import { whyNot } from "../state/arguing.ts";
import {
  coloring,
  itemNames,
  ownColors,
  recolored,
  selectionOf,
  standing,
} from "../state/coloring.ts";
import { onEdges } from "../state/edge-paint.ts";
import { namedOptions } from "../state/facts.ts";
import { remarked, type Spotlight } from "../state/highlight.ts";
import { deviceSettings } from "../state/limits.ts";
import { chosenBrush } from "../state/paint.ts";
import { type Control, perform } from "../state/run.ts";
import { edit, labels, problem, seed, settings } from "../state/store.ts";
import { focusDrawing } from "../ui/focus.ts";
import { announcement, notifyError } from "../ui/notices.ts";
import { aroundOwn, besides } from "./filling.ts";
import { paint } from "./painting.ts";

export interface Advice {
  text: string;
  light: Spotlight;
  action?: { label: string; run(): unknown };
}

const given = signal<Advice | null>(null);
/** It stands for as long as its light does, which the next stroke or edit puts out. */
export const advice = computed(() => (given.value?.light === remarked.value ? given.value : null));

export function named(names: readonly string[]) {
  const wanted = new Set(names);
  return {
    vertices: labels.peek().flatMap((label, v) => (wanted.has(label) ? [v] : [])),
    arcs: [],
  };
}

export function advise(text: string, light: Spotlight = {}, action?: Advice["action"]): void {
  batch(() => {
    given.value = { text, light, ...(action && { action }) };
    remarked.value = light;
    announcement.value = text;
  });
}

export const searchOptions = (control: Partial<Control>) => ({
  ...{ seed: seed.peek(), time: settings.peek().time },
  ...deviceSettings.peek(),
  ...control,
});

/** Asks the library under Stop. Nothing is shown of it if the paint or the names change meanwhile. */
function consult<Found>(
  ask: (options: ReturnType<typeof searchOptions>) => Promise<Found>,
  use: (found: Found) => void,
): Promise<void> {
  return perform(async (control, isCurrent) => {
    const basis = () => [coloring, problem, namedOptions].map((part) => part.peek());
    const then = basis();
    try {
      const found = await ask(searchOptions(control));
      if (isCurrent() && basis().every((part, i) => part === then[i])) use(found);
    } catch (error) {
      notifyError("That could not be worked out.", error);
    }
  });
}

const askWhy = { label: "Why not?", run: whyNot };

function inWords(items: readonly number[]): string {
  const names = items.slice(0, 8).map((item) => itemNames.peek()[item] ?? "");
  return series(items.length > 8 ? [...names, `${items.length - 8} more`] : names, "and");
}

/** Lights and names those that no longer have these colors. False if there are none. */
function tell(before: readonly number[], sentence: (names: string) => string): boolean {
  const now = coloring.peek();
  const changed = [...before.keys()].filter((i) => before[i] !== -1 && before[i] !== now[i]);
  if (changed.length > 0) advise(sentence(inWords(changed)), { subject: selectionOf(changed) });
  return changed.length > 0;
}

export const tellChanged = (own: readonly number[], why: string): boolean =>
  tell(own, (names) => `${why} So ${names} changed, which Undo takes back.`);

export const tellMoved = (before: readonly number[]): boolean =>
  tell(before, (names) => `To make room, ${names} changed.`);

const fillIn = (colors: readonly number[]): void =>
  edit((from) => recolored(from, colors, ownColors.peek()));

export const giveHint = (): Promise<void> =>
  consult(
    (options) =>
      hint(problem.peek(), { ...namedOptions.peek(), ...options, painted: coloring.peek() }),
    ({ kind, vertex, color, because, reason }) => {
      const light = { subject: named(vertex === null ? [] : [vertex]), because: named(because) };
      const [v] = light.subject.vertices;
      if (v === undefined) return advise(reason, light, kind === "impossible" ? askWhy : undefined);
      if (kind === "erase")
        return advise(reason, light, { label: "Erase it", run: () => paint(v, null) });
      chosenBrush.value = color;
      advise(reason, light, { label: "Paint it", run: () => paint(v, color) });
    },
  );

export function completeColoring(): Promise<void> {
  const before = coloring.peek();
  return consult(aroundOwn, ({ verdict, coloring, blocking, reason }) => {
    if (coloring) {
      // The button that asked goes away.
      focusDrawing();
      fillIn(coloring);
      if (!tellMoved(before)) announcement.value = standing.peek();
    } else if (verdict === "unknown") advise(reason);
    else if (blocking.length > 0) advise(reason, { subject: selectionOf(blocking) });
    else if (!onEdges.peek()) advise(reason, {}, askWhy);
    else advise("With this many colors, the edges cannot be colored at all.");
  });
}

/** The colorings of the present problem that the user has seen, and asked to go on from. */
const seen = new Map<string, readonly number[]>();
effect(() => {
  for (const part of [problem, namedOptions, onEdges]) part.value;
  seen.clear();
});

export function anotherColoring(): Promise<void> {
  const own = ownColors.peek();
  seen.set(String(coloring.peek()), coloring.peek());
  return consult(
    (options) => besides([...seen.values()], options),
    ({ coloring, reason }) => {
      if (!coloring) return advise(reason);
      fillIn(coloring);
      announcement.value = reason;
      tellChanged(own, "No other coloring keeps all your colors.");
    },
  );
}
