// Mouse, pen and fingers. Cytoscape's own gestures are not used: they swallow the scrolling of the
// page around an embedded graph, and aim by a cached position that goes stale when an ancestor moves.
import type { Point } from "../../wasm/index.ts";
import type { Selection } from "../state/edits.ts";
import { nothing } from "../state/highlight.ts";
import { positions } from "../state/store.ts";
import { pageScrolls, tool } from "../state/ui.ts";
import * as actions from "./actions.ts";
import { type Drag, drag, itemAt, selection } from "./actions.ts";
import { panBy, toModel, zoomBy } from "./viewport.ts";

interface Press {
  start: Point;
  item: Selection;
  slack: number;
  kind: Drag["kind"] | "pan" | "none";
  moved: boolean;
}

const distance = (p: Point, q: Point): number => Math.hypot(p.x - q.x, p.y - q.y);
const between = (value: number, a: number, b: number): boolean => (value - a) * (value - b) <= 0;

const shapesGraph = (): boolean => tool.peek() === "draw" || tool.peek() === "move";

function kindOfDrag(event: PointerEvent, item: Selection): Press["kind"] {
  const scrolls = event.pointerType === "touch" && pageScrolls.peek();
  const background = scrolls ? "none" : "pan";
  if (event.button === 1 || !shapesGraph()) return background;
  if (item.vertices.length > 0) return tool.peek() === "move" || event.shiftKey ? "move" : "edge";
  return tool.peek() === "move" || event.shiftKey ? "box" : background;
}

function finishDrag({ kind, from, to }: Drag, { item, slack }: Press): void {
  const [vertex = -1] = item.vertices;
  if (kind === "edge") actions.connect(vertex, itemAt(to, slack).vertices[0] ?? to);
  else if (kind === "move") {
    actions.move(selection.peek().vertices, { x: to.x - from.x, y: to.y - from.y });
  } else actions.selectWhere(({ x, y }) => between(x, from.x, to.x) && between(y, from.y, to.y));
}

export function listenToPointers(surface: HTMLElement, signal: AbortSignal): void {
  const down = new Map<number, Point>();
  let press: Press | null = null;

  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ) => surface.addEventListener(name, listener, { signal, passive: false });

  function locate({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const box = surface.getBoundingClientRect();
    const scale = surface.offsetWidth / box.width;
    return { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale };
  }

  function pinch(before: Point, now: Point, other: Point): void {
    const middle = { x: (before.x + other.x) / 2, y: (before.y + other.y) / 2 };
    zoomBy(distance(now, other) / (distance(before, other) || 1), middle);
    panBy((now.x - before.x) / 2, (now.y - before.y) / 2);
  }

  function continueDrag(current: Press, before: Point, now: Point): void {
    const { kind, item, start, slack } = current;
    if (!current.moved && distance(start, now) <= slack) return;
    current.moved = true;
    if (kind === "pan") panBy(now.x - before.x, now.y - before.y);
    if (kind === "pan" || kind === "none") return;
    const [vertex = -1] = item.vertices;
    if (kind === "move" && !selection.peek().vertices.includes(vertex)) selection.value = item;
    if (kind === "edge") actions.hover({ ...itemAt(toModel(now), slack), arcs: [] });
    const from = (kind === "edge" && positions.peek()[vertex]) || toModel(start);
    drag.value = { kind, from, to: toModel(now) };
  }

  on("pointerdown", (event) => {
    if (event.button > 1) return;
    const start = locate(event);
    if (event.isPrimary) down.clear();
    down.set(event.pointerId, start);
    surface.setPointerCapture(event.pointerId);
    actions.cursor.value = drag.value = null;
    // A press that ends a rename or closes a menu has done its job.
    if (document.querySelector(".name-field, [role=menu]")) {
      surface.focus({ preventScroll: true });
      press = null;
      return;
    }
    const slack = event.pointerType === "touch" ? 10 : 5;
    const item = itemAt(toModel(start), slack);
    const kind = kindOfDrag(event, item);
    press = down.size === 1 ? { start, item, slack, kind, moved: event.button === 1 } : null;
  });

  on("pointermove", (event) => {
    const now = locate(event);
    const before = down.get(event.pointerId);
    if (!before) return actions.hover(itemAt(toModel(now)));
    down.set(event.pointerId, now);
    const other = [...down.values()].find((at) => at !== now);
    if (other) pinch(before, now, other);
    else if (press) continueDrag(press, before, now);
  });

  on("pointerup", (event) => {
    const [ended, dragged] = [press, drag.peek()];
    down.delete(event.pointerId);
    press = drag.value = null;
    if (dragged) actions.hover(nothing);
    if (ended && dragged) finishDrag(dragged, ended);
    else if (ended && !ended.moved) actions.tap(toModel(ended.start), ended.item, event.shiftKey);
  });

  on("pointercancel", (event) => {
    down.delete(event.pointerId);
    press = drag.value = null;
  });

  on("pointerleave", (event) => {
    // A finger has no hover, so what it tapped stays lit.
    if (event.pointerType !== "touch") actions.hover(nothing);
  });

  // A vertex that is still selected was clicked twice to end one edge and start the next.
  on("dblclick", (event) => {
    if (!shapesGraph() || !actions.isEmpty(selection.peek())) return;
    actions.renaming.value = itemAt(toModel(locate(event))).vertices[0] ?? null;
  });

  // Where the page scrolls, it gets every touch but those that drag something or pinch.
  on("touchmove", (event) => {
    const ours = event.touches.length > 1 || (press !== null && press.kind !== "none");
    if (ours && event.cancelable) event.preventDefault();
  });

  on("wheel", (event) => {
    if (pageScrolls.peek() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = Math.max(-40, Math.min(40, event.deltaY * (event.deltaMode ? 16 : 1)));
    zoomBy(Math.exp(-pixels / 200), locate(event));
  });
}
