// What pictures are made of, in the drawing's pixels. The page, SVG and TikZ each draw these four.
import type { Point } from "../types.ts";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface Style {
  fill?: string;
  /** The opacity of the fill. */
  tint?: number;
  stroke?: string;
  /** Of the stroke. */
  width?: number | undefined;
  dash?: readonly [on: number, off: number] | undefined;
  round?: boolean;
}

export type Shape = Style &
  (
    | { tag: "circle"; at: Point; r: number; vertex?: string }
    | { tag: "rect"; box: Box; corner: number }
    | { tag: "path"; lines: readonly (readonly Point[])[] }
    /** `at` is the middle of the text, or with `align` −1 its left end, and with 1 its right. */
    | { tag: "text"; at: Point; text: string; size: number; bold?: boolean; align?: number }
  );

/** Shapes that say one thing. Its kind is its class on the page. */
export interface Mark {
  kind: string;
  shapes: readonly Shape[];
  opacity?: number | undefined;
}

export const usualWidth = 1.6;

export const circle = (at: Point, r: number, style: Style): Shape => ({
  tag: "circle",
  at,
  r,
  ...style,
});

export const around = ({ x, y }: Point, width: number, height = width): Box => ({
  left: x - width / 2,
  top: y - height / 2,
  width,
  height,
});

export const rect = (box: Box, corner: number, style: Style): Shape => ({
  tag: "rect",
  box,
  corner,
  ...style,
});

export const path = (lines: readonly (readonly Point[])[], style: Style): Shape => ({
  tag: "path",
  lines,
  ...style,
});

export const text = (
  at: Point,
  content: string,
  fill: string,
  size: number,
  more: { bold?: boolean; align?: number } = {},
): Shape => ({ tag: "text", at, text: content, fill, size, ...more });

export const isBlank = (shape: Shape): boolean => shape.tag === "path" && shape.lines.length === 0;

// No font can be measured on the command line, or known for a file. These widths, in ems, hold for
// DejaVu Sans, the widest of the fonts that stand in for Helvetica.
const widths: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ ijlI.,:;'|]/, 0.33],
  [/[frt()[\]!/-]/, 0.42],
  [/[mwMW@%]/, 1],
  [/[a-z\d]/, 0.64],
  [/[A-Z]/, 0.79],
  [/[ -~]/, 0.84],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/[^\p{Ll}]|[æœжмфшщыюω]/u, 1.1],
];

export function textWidth(content: string, size: number): number {
  const ems = Array.from(content.normalize("NFD"), (char) => {
    return widths.find(([letters]) => letters.test(char))?.[1] ?? 0.72;
  });
  return Math.ceil(size * ems.reduce((sum, each) => sum + each, 0));
}

/** The smallest box around the boxes. */
export function union(boxes: readonly Box[]): Box {
  // A graph can have more vertices than a call can have arguments.
  const least = (of: (box: Box) => number) => boxes.reduce((a, b) => Math.min(a, of(b)), Infinity);
  if (boxes.length === 0) return around({ x: 0, y: 0 }, 0);
  const [left, top] = [least((box) => box.left), least((box) => box.top)];
  const [right, bottom] = [-least((b) => -b.left - b.width), -least((b) => -b.top - b.height)];
  return { left, top, width: right - left, height: bottom - top };
}

export const padded = ({ left, top, width, height }: Box, x: number, y = x): Box => ({
  left: left - x,
  top: top - y,
  width: width + 2 * x,
  height: height + 2 * y,
});

const short = (value: number): number => Number(value.toFixed(1));

/** A shape's attributes in SVG, some of them undefined. */
export function attributesOf(shape: Shape): Record<string, string | number | undefined> {
  const style = {
    fill: shape.fill,
    "fill-opacity": shape.tint,
    stroke: shape.stroke,
    "stroke-width": shape.width === usualWidth ? undefined : shape.width,
    "stroke-dasharray": shape.dash?.join(" "),
    ...(shape.round && { "stroke-linecap": "round", "stroke-linejoin": "round" }),
  };
  switch (shape.tag) {
    case "circle": {
      const { at, r, vertex } = shape;
      return { cx: short(at.x), cy: short(at.y), r, ...style, "data-vertex": vertex };
    }
    case "rect": {
      const { left, top, width, height } = shape.box;
      return { x: short(left), y: short(top), width, height, rx: shape.corner, ...style };
    }
    case "path": {
      const place = ({ x, y }: Point): string => `${short(x)} ${short(y)}`;
      return { d: shape.lines.map((line) => `M${line.map(place).join("L")}`).join(""), ...style };
    }
    case "text":
      // Not every program that reads SVG can center text vertically, so we place the baseline.
      return {
        x: short(shape.at.x),
        y: short(shape.at.y + Math.round(0.35 * shape.size)),
        "font-size": shape.size,
        ...style,
        "font-weight": shape.bold ? "bold" : undefined,
        "text-anchor": shape.align ? (shape.align < 0 ? "start" : "end") : undefined,
      };
  }
}
