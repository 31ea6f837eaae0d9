// How the page is shown. None of this is part of the instance or of its history.
import { computed, effect, signal } from "@preact/signals";
import type { ValueOf } from "../../wasm/options/index.ts";
import { hasTask, onPick } from "./task.ts";

/** Links may also say "start", which is "answer". */
export type ViewId = Exclude<ValueOf<"view">, "start">;
export type Theme = ValueOf<"theme">;

/** "look" changes nothing: a tap only lights what is there. */
export type Tool = ValueOf<"tool"> | "look";

export const view = signal<ViewId>("answer");
export const chosenTool = signal<Tool>("draw");
export const openDialog = signal<"share" | "help" | "family" | "names" | null>(null);
export const theme = signal<Theme>("auto");
/** Inside another page: a compact header, and the wheel and one finger scroll that page. */
export const embedded = signal(false);
/** The graph cannot be edited or replaced. It can still be painted, run, stepped through and exported. */
export const readonly = signal(false);
/** Shows the open view without the tabs that lead to the others. */
export const singleView = signal(false);
/** Shows no view at all: only the graph and its run. */
export const noView = signal(false);
/** Whether the Answer view can be opened. If not, the run's panel shows what it would. */
export const hasAnswerView = computed(
  () => !noView.value && (!singleView.value || view.value === "answer"),
);
export const answerInSight = computed(() => !noView.value && view.value === "answer");
export const paperViews: readonly ViewId[] = ["decomposition", "step", "sampling", "compare"];
/** True once the page has been on screen or on paper. No worker starts before. */
export const seen = signal(false);

function media(query: string) {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

const prefersDark = media("(prefers-color-scheme: dark)");
// As in styles/frame.css: only this layout fills the window and never scrolls.
const fillsWindow = media("(min-width: 1000px) and (min-height: 560px)");
export const touchScreen = media("(pointer: coarse)");
export const reducedMotion = media("(prefers-reduced-motion: reduce)");
// The query changes too late in some browsers, and the event is missing in others.
const onPaper = media("print");
const inPrintDialog = signal(false);
export const printing = computed(() => onPaper.value || inPrintDialog.value);
export const dark = computed(
  () => !printing.value && (theme.value === "auto" ? prefersDark.value : theme.value === "dark"),
);
export const pageScrolls = computed(() => embedded.value || !fillsWindow.value);

/** Step through puts the tool down, if a stray tap would edit or its paint would be hidden. */
export const toolRests = signal(false);

effect(() => {
  toolRests.value = view.value === "step" && (touchScreen.value || chosenTool.peek() === "color");
});

export const tool = computed((): Tool => {
  if (hasTask.value) return onPick.value ? "look" : "color";
  const isBarred = readonly.value && chosenTool.value !== "color";
  return toolRests.value || isBarred ? "look" : chosenTool.value;
});

export function openAnswer(): void {
  if (hasAnswerView.peek()) view.value = "answer";
}

export function whenSeen(): Promise<void> {
  return new Promise((resolve) => {
    effect(function (this: { dispose(): void }) {
      if (!seen.value) return;
      resolve();
      this.dispose();
    });
  });
}

export function watchEnvironment(root: HTMLElement): void {
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  });
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      inPrintDialog.value = type === "beforeprint";
    });
  }
  effect(() => {
    if (printing.value) seen.value = true;
  });
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting && entry.intersectionRect.width > 0)) return;
    seen.value = true;
    observer.disconnect();
  });
  observer.observe(root);
}
