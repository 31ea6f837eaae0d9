// What an embedded page tells the page around it. It takes no orders in return.
import type { SolveResult } from "../../wasm/index.ts";

export type EmbedResult = { k: number } & Pick<
  SolveResult,
  "verdict" | "method" | "labels" | "coloring" | "errorBound" | "reason"
>;

/** The answer to any of the page's questions, with the fields of its own result. */
export type EmbedAnswer = { question: string; headline: string } & Record<string, unknown>;

export interface EmbedTask {
  task: string;
  solved: boolean;
  hints: number;
  /** The reader has asked for the solution. */
  shown: boolean;
  /** Opens the reader's work. */
  link: string;
}

export type Key = Pick<
  KeyboardEvent,
  "key" | "code" | "keyCode" | "shiftKey" | "ctrlKey" | "altKey" | "metaKey"
>;

export type Message =
  | { pathcolor: "ready" }
  | { pathcolor: "focus" }
  | { pathcolor: "height"; height: number }
  | { pathcolor: "result"; result: EmbedResult }
  | { pathcolor: "answer"; answer: EmbedAnswer }
  | { pathcolor: "task"; task: EmbedTask }
  | { pathcolor: "key"; pressed: Key };

/** The name by which a frame knows that the element is around it. */
export const elementFrame = "path-color";
/** The same, for `loading="eager"`: the frame works without waiting to be seen. */
export const eagerFrame = `${elementFrame} eager`;

/** Lets the page around `target` hear a key that was pressed in a frame. */
export function replay(pressed: Key, target: Element): void {
  const options = { ...pressed, bubbles: true, composed: true, cancelable: true };
  for (const type of ["keydown", "keyup"]) target.dispatchEvent(new KeyboardEvent(type, options));
}

const lookMs = 100;
const watched = new WeakSet<Element>();

/** Takes the keyboard from a frame that has it, once styles hide the frame. No event tells of that. */
export function releaseWhenHidden(frame: Element): void {
  if (watched.has(frame)) return;
  watched.add(frame);
  const timer = setInterval(() => {
    if ((frame.getRootNode() as Document | ShadowRoot).activeElement !== frame) {
      clearInterval(timer);
      watched.delete(frame);
    } else if (
      frame.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false
    ) {
      (frame as HTMLElement).blur();
    }
  }, lookMs);
}

export const frameTitle = "Graph coloring with pathcolor";

/** In pixels, for a frame that cannot measure its content, or has not yet. */
export const usualHeight = (withView: boolean): number => (withView ? 900 : 500);
/** Leaves room for a heading on a slide of 700 pixels. */
export const slideHeight = 560;
