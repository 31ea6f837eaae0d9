// Fits the page into a window of a given height, such as a slide. The page is laid out for a window
// 1 / scale times as large and then scaled, at the largest scale at which it has room. So nothing
// here depends on what the page holds.
import { effect } from "@preact/signals";
import { fitted, slide } from "../state/presenting.ts";
import { drawing } from "../state/store.ts";
import { view } from "../state/ui.ts";

const leastScale = 0.1;
const halvings = 7;

/** Two columns need a certain width. On a slide, the type grows with the window. */
function largestScale(): number {
  const columns = innerWidth >= innerHeight ? 2 : 1;
  return slide.peek() ? innerWidth / (450 * columns) : Math.min(1, innerWidth / (360 * columns));
}

export function fitIntoWindow(root: HTMLElement): void {
  let scale = Infinity;

  function hasRoomAt(tried: number): boolean {
    root.style.setProperty("--scale", String(tried));
    return root.offsetHeight * tried <= innerHeight + tried;
  }

  // The scale only shrinks, so that a view whose height changes with each step stands still.
  function shrink(): void {
    if (!fitted.peek() || innerWidth * innerHeight === 0) return;
    scale = Math.min(scale, largestScale());
    if (hasRoomAt(scale)) return;
    let low = leastScale;
    for (let i = 0, high = scale; i < halvings; i++) {
      const middle = (low + high) / 2;
      if (hasRoomAt(middle)) low = middle;
      else high = middle;
    }
    scale = low;
    hasRoomAt(scale);
  }

  // In a frame of its own: resizing from inside a ResizeObserver is reported as an error.
  const shrinkSoon = () => requestAnimationFrame(shrink);
  function startOver(): void {
    scale = Infinity;
    shrinkSoon();
  }

  new ResizeObserver(shrinkSoon).observe(root);
  addEventListener("resize", startOver);
  addEventListener("toggle", startOver, { capture: true });
  effect(() => {
    document.documentElement.classList.toggle("fitted", fitted.value);
    document.documentElement.classList.toggle("slide", slide.value);
    view.value;
    drawing.value;
    startOver();
  });
}
