// The frame's side of an embed.
import { effect } from "@preact/signals";
import { fitted } from "../state/presenting.ts";
import { answer, result } from "../state/run.ts";
import { k, question } from "../state/store.ts";
import { embedded, seen } from "../state/ui.ts";
import { eagerFrame, elementFrame, type Message } from "./protocol.ts";

// The host chose the graph, and its origin is unknown or opaque.
export const post = (message: Message): void => window.parent.postMessage(message, "*");

export function reportToHost(root: HTMLElement): void {
  if (window.parent === window) return;
  post({ pathcolor: "ready" });
  document.documentElement.classList.toggle("plain-frame", !window.name.startsWith(elementFrame));
  if (window.name === eagerFrame) seen.value = true;
  new ResizeObserver(() => {
    const { width, height } = root.getBoundingClientRect();
    if (!embedded.peek() || fitted.peek() || width === 0) return;
    post({ pathcolor: "height", height: Math.ceil(height) });
  }).observe(root);
  effect(() => {
    if (!result.value || !embedded.peek()) return;
    const { verdict, method, labels, coloring, errorBound, reason } = result.value;
    const told = { verdict, method, k: k.peek(), labels, coloring, errorBound, reason };
    post({ pathcolor: "result", result: told });
  });
  effect(() => {
    if (!answer.value || answer.value.partial || !embedded.peek()) return;
    const { headline, verdict, errorBound, reason, detail } = answer.value;
    const told = { question: question.peek(), headline, verdict, errorBound, reason, ...detail };
    post({ pathcolor: "answer", answer: told });
  });
}
