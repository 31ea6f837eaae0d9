// Hint, Complete my coloring and Another coloring: what they do, and what they then say.
import { batch, computed, effect, signal } from "@preact/signals";
import { another, complete, hint } from "../../wasm/index.ts";
import { namedOptions } from "../state/facts.ts";
import { type Spotlight, spotlight } from "../state/highlight.ts";
import { chosenBrush, handColoring, painted, pins, setPaint } from "../state/paint.ts";
import { type Control, perform } from "../state/run.ts";
import { prefersAnswer } from "../state/shown.ts";
import { labels, problem } from "../state/store.ts";
import { announcement, notifyError } from "../ui/notices.ts";
import { paint } from "./painting.ts";

export interface Advice {
  text: string;
  light: Spotlight;
  action?: { label: string; run(): unknown };
}

const given = signal<Advice | null>(null);
/** It stands for as long as its light does, which the next stroke or edit puts out. */
export const advice = computed(() => (given.value?.light === spotlight.value ? given.value : null));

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
    spotlight.value = light;
    announcement.value = text;
  });
}

/** Asks the library under Stop. Nothing is shown of it if the paint or the names change meanwhile. */
export function consult<Found>(
  ask: (options: typeof namedOptions.value & Control, stands: () => boolean) => Promise<Found>,
  use: (found: Found) => void,
): Promise<void> {
  return perform(async (control, isCurrent) => {
    const basis = () => [painted, problem, namedOptions].map((part) => part.peek());
    const then = basis();
    const stands = () => isCurrent() && basis().every((part, i) => part === then[i]);
    try {
      const found = await ask({ ...namedOptions.peek(), ...control }, stands);
      if (stands()) use(found);
    } catch (error) {
      notifyError("That could not be worked out.", error);
    }
  });
}

const paintAll = (coloring: readonly number[]): void =>
  setPaint(coloring.map((color, v) => (pins.peek()[v] === undefined ? color : null)));

const myPaint = () => ({ painted: handColoring.peek().map((color) => (color < 0 ? null : color)) });

export function giveHint(ifImpossible: Advice["action"]): Promise<void> {
  prefersAnswer.value = false;
  return consult(
    (options) => hint(problem.peek(), { ...options, ...myPaint() }),
    ({ kind, vertex, color, because, reason }) => {
      const light = { subject: named(vertex === null ? [] : [vertex]), because: named(because) };
      const [v] = light.subject.vertices;
      if (v === undefined)
        return advise(reason, light, kind === "impossible" ? ifImpossible : undefined);
      if (kind === "erase")
        return advise(reason, light, { label: "Erase it", run: () => paint(v, null) });
      chosenBrush.value = color;
      advise(reason, light, { label: "Paint it", run: () => paint(v, color) });
    },
  );
}

export function completeColoring(ifImpossible: Advice["action"]): Promise<void> {
  prefersAnswer.value = false;
  return consult(
    (options) => complete(problem.peek(), { ...options, ...myPaint() }),
    ({ verdict, coloring, blocking, reason }) => {
      const said = coloring && !painted.peek() ? "Here is a coloring." : reason;
      if (coloring) paintAll(coloring);
      const impossible = verdict === "not-colorable" && blocking.length === 0;
      advise(said, { subject: named(blocking) }, impossible ? ifImpossible : undefined);
    },
  );
}

/** The colorings of the present problem that the user has seen, and asked to go on from. */
const seen = new Map<string, readonly number[]>();
effect(() => {
  problem.value;
  namedOptions.value;
  seen.clear();
});

/** `show` gets a coloring that is no renaming of any seen, or null, and a sentence about it. */
export function findAnother(
  present: readonly number[],
  show: (coloring: number[] | null, reason: string) => void,
): Promise<void> {
  seen.set(String(present), present);
  return consult(
    (options) => another(problem.peek(), { ...options, shown: [...seen.values()] }),
    ({ coloring, reason }) => show(coloring, reason),
  );
}

export const paintAnother = (): Promise<void> =>
  findAnother(handColoring.peek(), (coloring, reason) => {
    if (coloring) paintAll(coloring);
    const kept = "It may change any color that is not pinned; More can pin yours.";
    advise(coloring ? `${reason} ${kept}` : reason);
  });
