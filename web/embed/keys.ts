// A click in a frame takes the keyboard from the page around it, and with it a lecturer's remote
// control. So the keys that this page has no use for are passed on.
import { fitted } from "../state/presenting.ts";
import { embedded } from "../state/ui.ts";
import { elementFrame, type Key, replay } from "./protocol.ts";
import { post } from "./report.ts";

const turnsSlides = ({ key }: KeyboardEvent): boolean =>
  fitted.peek() && (key === "PageUp" || key === "PageDown");

/** Whether the browser acts on this key for the control that has the focus. */
function servesControl({ key, target }: KeyboardEvent): boolean {
  if (key === "Tab" || document.querySelector("dialog[open]")) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches("input[type=range]")) return /^(Arrow|Home|End)/.test(key);
  if (target.matches("input, select, textarea")) return true;
  return target.matches("button, a, summary") && (key === " " || key === "Enter");
}

function passOn({ key, code, keyCode, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
  const pressed: Key = { key, code, keyCode, shiftKey, ctrlKey, altKey, metaKey };
  if (window.name.startsWith(elementFrame)) post({ pathcolor: "key", pressed });
  else if (window.frameElement) replay(pressed, window.frameElement);
  else if (!ctrlKey && !altKey && !metaKey) {
    // A plain frame from another origin has no script of ours outside. reveal.js listens for this.
    window.parent.postMessage(JSON.stringify({ method: "triggerKey", args: [keyCode] }), "*");
  }
}

export function passOnKeys(): void {
  if (window.parent === window) return;
  addEventListener(
    "keydown",
    (event) => {
      if (!turnsSlides(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      passOn(event);
      // Otherwise the next keys would go to a slide that is no longer shown.
      window.parent.focus();
    },
    { capture: true },
  );
  addEventListener("keydown", (event) => {
    if (!embedded.peek() || servesControl(event)) return;
    // A later listener may still claim the key.
    setTimeout(() => event.defaultPrevented || passOn(event));
  });
}
