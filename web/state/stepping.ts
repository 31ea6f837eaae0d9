// What Step through shows, and where it stands.
import { batch, computed, effect, signal } from "@preact/signals";
import type { LinkDisplay } from "../../wasm/index.ts";
import type { ValueOf } from "../../wasm/options/index.ts";
import { chosenStep } from "./arguing.ts";
import { result } from "./run.ts";
import { arcs, chosenW, drawing, graphsOpened, method, update, vertexCount } from "./store.ts";
import { answerInSight, noView, singleView, view } from "./ui.ts";

export type Topic = ValueOf<"topic">;

const chosenTopic = signal<Topic | null>(null);
const ownTopic = computed((): Topic => (method.value === "natural" ? "natural" : "sweep"));

export const topic = computed((): Topic => {
  const chosen = chosenTopic.value;
  if (chosen && (chosen !== "growth" || result.value?.growth)) return chosen;
  return method.value === "auto" && result.value?.method === "natural" ? "natural" : ownTopic.value;
});

export const position = signal(0);
export const lastStep = computed(() => {
  if (topic.value === "growth") return result.value?.growth?.length ?? 0;
  return { sweep: arcs.value.length, natural: vertexCount.value }[topic.value as string] ?? 0;
});
export const step = computed(() => Math.min(position.value, lastStep.value));
export const hit = computed(() => result.value?.hit ?? null);

effect(() => {
  drawing.value;
  position.value = 0;
});

effect(() => {
  method.value;
  graphsOpened.value;
  chosenTopic.value = null;
});

// Whoever clears the drawing wants to draw, without arrows and targets on each new vertex.
let hadVertices = false;
effect(() => {
  const cleared = hadVertices && vertexCount.value === 0;
  hadVertices = vertexCount.value > 0;
  if (!cleared) return;
  position.value = 0;
  if (view.peek() === "step" && !singleView.peek()) view.value = "answer";
});

/** A run that ends while this view is open shows its coloring, until the next step. */
export const showingResult = signal(false);
/** But not the run of a link that asks for a step. */
let linkAwaitsRun = false;

effect(() => {
  position.value;
  chosenTopic.value;
  chosenW.value;
  view.value;
  showingResult.value = false;
});

effect(() => {
  showingResult.value = Boolean(result.value?.coloring) && view.peek() === "step" && !linkAwaitsRun;
  if (result.value) linkAwaitsRun = false;
});

export function showTopic(next: Topic): void {
  batch(() => {
    chosenTopic.value = next;
    position.value = 0;
    showingResult.value = false;
    view.value = "step";
  });
}

export function showHit(): void {
  if (chosenW.peek()) update({ w: null });
  showTopic("sweep");
}

/** What a link needs to open the same step. */
export const shownStep = computed((): Pick<LinkDisplay, "step" | "topic"> => {
  if (answerInSight.value && typeof chosenStep.value === "number")
    return { step: chosenStep.value };
  if (view.value !== "step" || noView.value) return {};
  return {
    ...(step.value > 0 && !showingResult.value && { step: step.value }),
    ...(topic.value !== ownTopic.value && { topic: topic.value }),
  };
});

/** Goes to the step that a link names, once the link's graph is on the page. */
export function openStep(display: LinkDisplay): void {
  if (display.step === undefined && !display.topic) return;
  if (display.view === "answer") {
    chosenStep.value = display.step ?? null;
    return;
  }
  chosenTopic.value = display.topic ?? null;
  position.value = display.step ?? 0;
  linkAwaitsRun = Boolean(display.run);
  if (display.view) return;
  view.value = "step";
  noView.value = false;
}
