// Which part of the drawing is on screen. "Screen" points are relative to the drawing's box.
import { computed, signal } from "@preact/signals";
import type { Point } from "../../wasm/index.ts";
import { bounds } from "../../wasm/pictures/looks.ts";
import { places, screenNames } from "./scene.ts";

export const viewport = signal({ x: 0, y: 0, zoom: 1 });
export const size = signal({ width: 0, height: 0 });
/** The size on screen of a pixel of the picture, which long names may have spread out. */
export const scale = computed(() => viewport.value.zoom / places.value.spread);

// The drawing follows the size of its box until the user takes over.
let following = true;

export function holdStill(): void {
  following = false;
}

export function toModel(at: Point): Point {
  const { x, y, zoom } = viewport.peek();
  return { x: (at.x - x) / zoom, y: (at.y - y) / zoom };
}

export function toScreen(at: Point): Point {
  const { x, y, zoom } = viewport.value;
  return { x: at.x * zoom + x, y: at.y * zoom + y };
}

/** What to fit instead of the whole drawing, if that would be too small to read. */
let subject: readonly number[] = [];
export const legibleZoom = 0.6;

export function closeInOn(vertices: readonly number[]): void {
  subject = vertices;
  fitToBox();
}

export function fitToBox(): void {
  following = true;
  const { width, height } = size.peek();
  if (width === 0 || height === 0) return;
  const { positions, sides, spread } = places.peek();
  if (positions.length === 0) {
    viewport.value = { x: 0, y: 0, zoom: 1 };
    return;
  }
  const framing = (vertices?: readonly number[]) => {
    const box = bounds({ positions, sides, labels: screenNames.peek() }, vertices);
    return { box, zoom: Math.min(1.3, (0.95 * width) / box.width, (0.95 * height) / box.height) };
  };
  const whole = framing();
  const part = subject.filter((v) => v < positions.length);
  const { box, zoom } = whole.zoom < legibleZoom && part.length > 0 ? framing(part) : whole;
  const x = width / 2 - (box.left + box.width / 2) * zoom;
  viewport.value = { x, y: height / 2 - (box.top + box.height / 2) * zoom, zoom: zoom * spread };
}

export function resize(width: number, height: number): void {
  const old = size.peek();
  size.value = { width, height };
  if (following || old.width !== width) fitToBox();
}

export function panBy(dx: number, dy: number): void {
  holdStill();
  const { x, y, zoom } = viewport.peek();
  viewport.value = { x: x + dx, y: y + dy, zoom };
}

export function zoomBy(factor: number, around?: Point): void {
  holdStill();
  const at = around ?? { x: size.peek().width / 2, y: size.peek().height / 2 };
  const fixed = toModel(at);
  const zoom = Math.max(0.005, Math.min(4 * places.peek().spread, viewport.peek().zoom * factor));
  viewport.value = { x: at.x - fixed.x * zoom, y: at.y - fixed.y * zoom, zoom };
}

/** Pans just far enough to show this point of the drawing. */
export function reveal(at: Point): void {
  const { x, y } = toScreen(at);
  const excess = (value: number, limit: number) =>
    Math.max(20, Math.min(limit - 20, value)) - value;
  const [dx, dy] = [excess(x, size.peek().width), excess(y, size.peek().height)];
  if (dx || dy) panBy(dx, dy);
}
