// A click in a frame takes the keyboard from the page around it, and with it a lecturer's remote
// control. So the keys that this page has no use for are passed on, and the keyboard is given back
// where it has no use for any.
import { fitted, slide } from "../state/presenting.ts";
import { hasTask } from "../state/task.ts";
import { embedded, tool } from "../state/ui.ts";
import { elementFrame, type Key, releaseWhenHidden, replay } from "./protocol.ts";
import { post } from "./report.ts";

const inElement = window.name.startsWith(elementFrame);
/** The focus came by a click, and not by Tab. */
let clicked = false;
let onScreen = true;

function turnsSlides(event: KeyboardEvent): boolean {
  if (/^Page/.test(event.key)) return fitted.peek();
  return slide.peek() && clicked && /^(Arrow| $)/.test(event.key) && !servesField(event);
}

function servesField({ key, target }: KeyboardEvent): boolean {
  if (document.querySelector("dialog[open], [role=menu]")) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches("input[type=range], [role=slider]")) return /^(Arrow|Home|End)/.test(key);
  return target.matches("input, select, textarea");
}

/** Whether the browser acts on this key for the control that has the focus. */
function servesControl(event: KeyboardEvent): boolean {
  const { key, target } = event;
  if (key === "Tab" || servesField(event)) return true;
  const presses = key === " " || key === "Enter";
  return presses && target instanceof Element && target.matches("button, a, summary");
}

function passOn({ key, code, keyCode, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
  const pressed: Key = { key, code, keyCode, shiftKey, ctrlKey, altKey, metaKey };
  if (inElement) post({ pathcolor: "key", pressed });
  else if (window.frameElement) replay(pressed, window.frameElement);
  else if (!ctrlKey && !altKey && !metaKey) {
    // A plain frame from another origin has no script of ours outside. reveal.js listens for this.
    window.parent.postMessage(JSON.stringify({ method: "triggerKey", args: [keyCode] }), "*");
  }
}

function giveBack(): void {
  if (document.hasFocus()) window.parent.focus();
}

function giveBackOffScreen(): void {
  new IntersectionObserver((entries) => {
    onScreen = entries.at(-1)?.isIntersecting ?? true;
    if (!onScreen) giveBack();
  }).observe(document.body);
  // A slide that has faded out is still in its place, and only the page around it can tell.
  addEventListener("focus", () => {
    if (inElement) post({ pathcolor: "focus" });
    else if (window.frameElement) releaseWhenHidden(window.frameElement);
  });
  addEventListener("message", ({ source, data }) => {
    if (source === window.parent && data === "slide:stop") giveBack();
  });
}

export function shareKeyboard(): void {
  if (window.parent === window) return;
  giveBackOffScreen();
  addEventListener("pointerdown", () => {
    clicked = true;
  });
  addEventListener("blur", () => {
    clicked = false;
  });
  addEventListener("click", ({ target }) => {
    const onlyPoints = slide.peek() && tool.peek() === "look" && !hasTask.peek();
    if (onlyPoints && target instanceof Element && target.matches(".surface")) giveBack();
  });
  addEventListener(
    "keydown",
    (event) => {
      if (event.key === "Tab") clicked = false;
      else if (!onScreen || turnsSlides(event)) {
        event.preventDefault();
        event.stopImmediatePropagation();
        passOn(event);
        // Otherwise the next keys would go to a slide that is no longer shown.
        giveBack();
      }
    },
    { capture: true },
  );
  addEventListener("keydown", (event) => {
    if (!embedded.peek() || servesControl(event)) return;
    // A later listener may still claim the key.
    setTimeout(() => event.defaultPrevented || passOn(event));
  });
}
