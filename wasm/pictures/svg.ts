// A scene as SVG, for Export, for print and for `convert`.
import type { Point } from "../types.ts";
import { cellDiscs } from "./board.ts";
import {
  arrange,
  bounds,
  edgeLooks,
  faintness,
  legendOf,
  lineOf,
  type Picture,
  vertexLooks,
} from "./looks.ts";
import { marksOver, marksUnder } from "./marks.ts";
import { nameBox, nameSize, nameWidth, reach } from "./names.ts";
import { fontFamily, inks, radius } from "./palette.ts";
import { along } from "./places.ts";
import type { Scene } from "./scene.ts";
import {
  attributesOf,
  type Box,
  circle,
  isBlank,
  type Mark,
  padded,
  path,
  rect,
  type Shape,
  text,
  textWidth,
  union,
  usualWidth,
} from "./shapes.ts";

// Pictures end up on paper and slides, so they are light in either theme.
const ink = inks.light;

/** Markup is escaped, and characters that XML forbids or that would reorder text are replaced. */
const asText = (text: string): string =>
  text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu, "\uFFFD");

function element(shape: Shape): string {
  const attributes = Object.entries(attributesOf(shape))
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${asText(String(value))}"`))
    .join("");
  return `<${shape.tag}${attributes}${shape.tag === "text" ? `>${asText(shape.text)}</text>` : "/>"}`;
}

function written({ shapes, opacity }: Mark): string[] {
  const elements = shapes.filter((shape) => !isBlank(shape)).map(element);
  return opacity && elements.length > 0
    ? [`<g opacity="${opacity}">${elements.join("")}</g>`]
    : elements;
}

const dimmed = (kind: string, faint: boolean, shapes: Shape[]): Mark => ({
  kind,
  shapes,
  opacity: faint ? faintness : undefined,
});

/** An arrow ends at the rim of its head. */
const edges = (picture: Picture): Mark[] =>
  edgeLooks(picture).map((look, index) => {
    const [p, q] = (picture.arcs[index] ?? []).map((v) => picture.positions[v]) as [Point, Point];
    const line = lineOf(look, ink);
    if (!picture.arrows) return dimmed("edge", look.faint, [path([[p, q]], line)]);
    const base = radius + 12;
    const head = [along(q, p, radius), along(q, p, base, 6), along(q, p, base, -6)];
    const shaft = path([[p, along(q, p, base - 1)]], line);
    return dimmed("edge", look.faint, [shaft, path([head], { fill: line.stroke })]);
  });

const vertices = (picture: Picture): Mark[] =>
  vertexLooks(picture).map(({ paint, faint }, v) => {
    const [at, name] = [picture.positions[v] as Point, picture.labels[v] ?? ""];
    const side = picture.sides?.[v];
    const disc = circle(at, radius, { fill: paint?.fill ?? ink.vertex, stroke: ink.text });
    if (!side)
      return dimmed("vertex", faint, [disc, text(at, name, paint?.ink ?? ink.text, nameSize)]);
    const box = nameBox(at, side, nameWidth(name));
    const start = { x: at.x + side.x * reach(side), y: box.top + box.height / 2 };
    // Edges fade behind a name. An outline would hide it in programs that know no paint-order.
    const ground = rect(padded(box, 0, -1), 4, { fill: ink.paper, tint: 0.8 });
    const words = text(start, name, ink.text, nameSize, { align: -side.x });
    return dimmed("vertex", faint, [ground, disc, words]);
  });

/** Fills lines with as many pieces as fit. */
function inLines<T>(pieces: readonly T[], widthOf: (piece: T) => number, most: number): T[][] {
  const lines: T[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    used += widthOf(piece);
    if (used > most) [used, lines[lines.length]] = [widthOf(piece), []];
    lines.at(-1)?.push(piece);
  }
  return lines;
}

const leastForNotes = 360;
const margin = 12;

/** The legend and the notes, under the box. Returns the box with them in it. */
function footer(scene: Scene, drawing: Box) {
  const { notes = [] } = scene;
  const legend = legendOf(scene);
  const room = ({ name }: { name: string }): number => 34 + textWidth(name, nameSize);
  const needed = Math.max(notes.length > 0 ? leastForNotes : 0, ...legend.map(room)) + 2 * margin;
  const box = padded(drawing, Math.max(0, Math.ceil((needed - drawing.width) / 2)), 0);
  const [left, width] = [box.left + margin, box.width - 2 * margin];
  const shapes: Shape[] = [];
  const nextRow = (height: number): number => {
    box.height += height;
    return box.top + box.height - height / 2;
  };
  for (const row of inLines(legend, room, width)) {
    let [x, y] = [left, nextRow(26)];
    for (const color of row) {
      shapes.push(
        circle({ x: x + 9, y }, 9, { fill: color.fill, stroke: ink.text, width: 1 }),
        text({ x: x + 9, y }, color.mark, color.ink, 11),
        text({ x: x + 24, y }, color.name, ink.text, nameSize, { align: -1 }),
      );
      x += room(color);
    }
  }
  const size = 13;
  for (const note of notes) {
    const pieces = (note.replace(/\s+/g, " ").match(/\S+ ?/g) ?? []).flatMap((word) =>
      textWidth(word, size) > width ? Array.from(word) : word,
    );
    for (const line of inLines(pieces, (piece) => textWidth(piece, size), width)) {
      const at = { x: left, y: nextRow(18) };
      shapes.push(text(at, line.join("").trimEnd(), ink.text, size, { align: -1 }));
    }
    nextRow(6);
  }
  return { ...box, mark: { kind: "footer", shapes } };
}

export function toSvg(scene: Scene): string {
  const picture = { ...scene, ...arrange(scene), ink };
  const over = marksOver(picture);
  // Tags and lists may reach further out than the names.
  const tags = over.flatMap(({ shapes }) =>
    shapes.flatMap((it) => (it.tag === "rect" ? it.box : [])),
  );
  const all = union([bounds(picture), ...tags.map((box) => padded(box, 2))]);
  const whole = Object.entries(all).map(([name, value]) => [name, Math.round(value)]);
  const { left, top, width, height, mark } = footer(scene, Object.fromEntries(whole));
  const graph = scene.board ? cellDiscs(picture) : [...edges(picture), ...vertices(picture)];
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${width} ${height}" ${size}>`,
    `<rect x="${left}" y="${top}" ${size} fill="${ink.paper}"/>`,
    `<g font-family="${fontFamily}" text-anchor="middle" stroke-width="${usualWidth}">`,
    ...[...marksUnder(picture), ...graph, ...over, mark].flatMap(written),
    "</g>\n</svg>\n",
  ].join("\n");
}
