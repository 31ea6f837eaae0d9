// Editing by keyboard: the arrow keys steer a cursor, and Enter does there what a click would.
import type { Point } from "../../wasm/index.ts";
import { board } from "../state/board.ts";
import { itemsOf, selectionOf } from "../state/coloring.ts";
import { onEdges } from "../state/edge-paint.ts";
import type { Selection } from "../state/edits.ts";
import { hovered, nothing } from "../state/highlight.ts";
import { chosenBrush } from "../state/paint.ts";
import { arcs, positions } from "../state/store.ts";
import { hasTask, onPick } from "../state/task.ts";
import { readonly, tool } from "../state/ui.ts";
import { announcement } from "../ui/notices.ts";
import * as actions from "./actions.ts";
import { cursor, isEmpty, itemAt, selection } from "./actions.ts";
import { colorOfDigit, enter } from "./painting.ts";
import { edgePlaces } from "./scene.ts";
import { fitToBox, reveal, size, toModel, zoomBy } from "./viewport.ts";

const stride = 40;
const directions: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const here = (): Point =>
  cursor.peek() ?? toModel({ x: size.peek().width / 2, y: size.peek().height / 2 });

function moveCursor(to: Point, item = itemAt(to)): void {
  cursor.value = to;
  actions.hover(item);
  announcement.value = actions.describeWithColor(item);
  reveal(to);
}

export const showCursor = (): void => moveCursor(here());

// Edges cross, so the one that the cursor jumped to counts, and not the nearest.
const underCursor = (): Selection =>
  cursor.peek() && !board.peek() && !isEmpty(hovered.peek()) ? hovered.peek() : itemAt(here());
const target = (): Selection => (isEmpty(selection.peek()) ? underCursor() : selection.peek());

function jump(kind: keyof Selection, step: number): void {
  const points = positions.peek();
  const count = (kind === "vertices" ? points : arcs.peek()).length;
  if (count === 0) return;
  const index = ((underCursor()[kind][0] ?? Math.min(0, -step)) + step + count) % count;
  const [u, v] = (kind === "arcs" && arcs.peek()[index]) || [index, index];
  const [p, q] = [points[u] as Point, points[v] as Point];
  moveCursor({ x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 }, { ...nothing, [kind]: [index] });
}

/** To the nearest thing to paint in that direction, where going straight counts most. */
function hop(direction: Point): void {
  const from = here();
  const places = onEdges.peek() ? edgePlaces.peek() : positions.peek();
  const costs = places.map(({ x, y }) => {
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y;
    const aside = Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x);
    return ahead > 0 ? ahead + 2 * aside : Infinity;
  });
  const least = Math.min(...costs);
  if (least === Infinity) return;
  const index = costs.indexOf(least);
  moveCursor(places[index] as Point, selectionOf([index]));
}

function arrow(direction: Point, carry: boolean): void {
  const length = carry ? stride / 4 : stride;
  const by = { x: direction.x * length, y: direction.y * length };
  const to = { x: here().x + by.x, y: here().y + by.y };
  const { vertices } = target();
  if (carry) actions.move(vertices, by, `nudge ${vertices}`);
  moveCursor(to);
}

function press(extend: boolean): void {
  cursor.value = here();
  actions.tap(here(), underCursor(), extend);
  if (isEmpty(hovered.peek())) actions.hover(itemAt(here()));
}

function startRenaming(): void {
  if (!readonly.peek()) actions.renaming.value = target().vertices[0] ?? null;
}

/** Paints what is under the cursor, or else under the mouse. */
function paintAtHand(color: number | null): void {
  const [index] = itemsOf(cursor.peek() ? underCursor() : hovered.peek());
  if (index !== undefined) enter(index, color);
}

function typeDigit(digit: string): void {
  const color = colorOfDigit(digit);
  if (color === undefined || onPick.peek()) return;
  actions.chooseTool("color");
  chosenBrush.value = color;
  paintAtHand(color);
}

function remove(): void {
  if (tool.peek() !== "color") actions.erase(target());
  else paintAtHand(null);
}

const commands: Record<string, ((shift: boolean) => void) | undefined> = {
  enter: press,
  " ": press,
  v: (shift) => jump("vertices", shift ? -1 : 1),
  e: (shift) => jump("arcs", shift ? -1 : 1),
  delete: remove,
  backspace: remove,
  r: () => actions.reverse(target()),
  f2: startRenaming,
  n: startRenaming,
  escape: () => {
    actions.drag.value = null;
    actions.select(nothing);
  },
  p: () => {
    if (!readonly.peek()) actions.listing.value = target().vertices[0] ?? null;
  },
  c: () => actions.chooseTool("color"),
  d: () => actions.chooseTool("draw"),
  m: () => actions.chooseTool("move"),
  x: () => actions.chooseTool("erase"),
  l: () => readonly.peek() || actions.layOutAgain(),
  f: fitToBox,
  "+": () => zoomBy(1.25),
  "=": () => zoomBy(1.25),
  "-": () => zoomBy(0.8),
};

export function onEditorKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const direction = directions[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (key !== "a" || event.altKey || readonly.peek()) return;
    if (tool.peek() === "color") actions.chooseTool("draw");
    actions.selectWhere(() => true);
  } else if (direction && (tool.peek() === "color" || hasTask.peek())) hop(direction);
  else if (direction) arrow(direction, event.shiftKey);
  else if (/^\d$/.test(key)) typeDigit(key);
  else if (commands[key]) commands[key](event.shiftKey);
  else return;
  event.preventDefault();
}
