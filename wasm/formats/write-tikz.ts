// A scene as a figure for LaTeX. Vertices are named nodes and edges are paths between them, so that
// the figure can be edited and read back.
import { cellDisc } from "../pictures/board.ts";
import { fillOf } from "../pictures/fills.ts";
import {
  arrange,
  bounds,
  edgeLooks,
  faintness,
  legendOf,
  lineOf,
  type Picture,
  vertexLooks,
} from "../pictures/looks.ts";
import { marksOver, marksUnder } from "../pictures/marks.ts";
import { nameSize, type Side } from "../pictures/names.ts";
import { inks, namesFitInside, radius } from "../pictures/palette.ts";
import { extent, inPixels } from "../pictures/places.ts";
import type { Scene } from "../pictures/scene.ts";
import type { Point } from "../types.ts";
import { beyondPdfLatex } from "./tex-symbols.ts";
import { excerpt, unprintable } from "./text.ts";
import { html, options, Pen, tex } from "./tikz-marks.ts";
import { joinLines } from "./write-lines.ts";

/** In centimeters: a vertex is 6 mm across. */
const pixel = 0.3 / radius;
/** The text block of LaTeX's article. */
const page = { width: 12, height: 19 };

/** At most 12 cm across, unless long names need the room that they have on the page. */
function sized({ positions, labels, board }: Scene): readonly Point[] {
  const { left, top, width, height } = extent(positions);
  const across = Math.min(12, 2 * Math.sqrt(positions.length) + 1) / pixel;
  const scale = across / (Math.max(width, height) || 1);
  const isLarger = scale < 1 && !namesFitInside(labels) && inPixels(positions) === positions;
  if (board || isLarger) return positions;
  return positions.map(({ x, y }) => ({ x: (x - left) * scale, y: (y - top) * scale }));
}

function penFor(picture: Picture): Pen {
  const { left, top, height } = extent(picture.positions);
  const whole = bounds(picture);
  const fitting = Math.min(pixel, page.width / whole.width, page.height / whole.height);
  return new Pen({ x: left, y: top + height }, picture.sides ? fitting : pixel);
}

function styles({ board, sides }: Picture, pen: Pen): string {
  const size = (r: number): string => `minimum size=${pen.length(2 * r)}`;
  if (board) {
    const cell = `circle, inner sep=0pt, ${size(cellDisc.r)}, fill opacity=${cellDisc.tint}`;
    return `vertex/.style={${cell}}, vertex name/.style 2 args={}, same group/.style={}`;
  }
  const vertex = `vertex/.style={circle, draw, inner sep=${sides ? 0 : 1}pt, ${size(radius)}}`;
  if (!sides) return vertex;
  const look = `rectangle, inner sep=1pt, fill=white, fill opacity=0.8, text opacity=1, ${pen.font(nameSize)}`;
  return [
    vertex,
    `beside/.style={${look}}`,
    `vertex name/.style 2 args={label={[beside]#1:{#2}}}, label distance=${pen.length(2)}`,
    "/utils/exec={\\pgfdeclarelayer{under}\\pgfsetlayers{under,main}}",
  ].join(",\n    ");
}

const direction = ({ x, y }: Side): string =>
  `${["above", "", "below"][y + 1]} ${["left", "", "right"][x + 1]}`.trim();

function nodes(picture: Picture, pen: Pen): string[] {
  const { board, sides, bag, subject, because } = picture;
  const isOpaque = !board && (sides ?? bag ?? subject ?? because) !== undefined;
  return vertexLooks(picture).flatMap(({ paint, faint }, v) => {
    const [name, side] = [tex(picture.labels[v] ?? ""), sides?.[v]];
    const inside = !side && !board;
    const look = options(
      "vertex",
      paint ? `fill=${pen.color(paint.fill)}` : isOpaque && "fill=white",
      inside && paint?.ink === "#fff" && "text=white",
      faint && `opacity=${faintness}`,
      !inside && `vertex name={${side ? direction(side) : ""}}{${name}}`,
    );
    const at = pen.place(picture.positions[v] as Point);
    const node = `  \\node${look} (v${v + 1}) at ${at} {${inside ? name : ""}};`;
    if (!faint || !side) return node;
    // A node's options do not reach its label.
    const scope = `  \\begin{scope}[beside/.append style={text opacity=${faintness}}]`;
    return [scope, node, "  \\end{scope}"];
  });
}

function edges(picture: Picture, pen: Pen): string[] {
  return edgeLooks(picture).map((look, index) => {
    const ends = picture.arcs[index]?.map((v) => `(v${v + 1})`).join(" -- ");
    if (picture.board) return `  \\path[same group] ${ends};`;
    const style = options(
      picture.arrows && "-latex",
      ...(look.state === "plain" && !picture.sides ? [] : pen.stroke(lineOf(look, picture.ink))),
      look.faint && `opacity=${faintness}`,
    );
    return `  \\draw${style} ${ends};`;
  });
}

function warnOf(texts: readonly string[], warnings: string[]): void {
  if (texts.some((text) => text.search(unprintable) >= 0)) {
    warnings.push("TeX cannot show control codes, so those in labels were spelled out.");
  }
  const foreign = texts.find((text) => beyondPdfLatex.test(tex(text)));
  if (foreign) {
    warnings.push(
      `Plain pdfLaTeX lacks a character of ${excerpt(foreign)}. Use LuaLaTeX or XeLaTeX, with a font that has it.`,
    );
  }
}

export function writeTikz(scene: Scene, warnings: string[]): string {
  const { labels, coloring, edgeColoring, colors } = scene;
  const notes = scene.notes?.map((note) => note.replace(/\s+/g, " ")) ?? [];
  warnOf([...labels, ...(colors ?? []), ...notes], warnings);
  const picture = { ...scene, ...arrange({ ...scene, positions: sized(scene) }), ink: inks.light };
  const pen = penFor(picture);
  for (const color of [...new Set([coloring ?? [], edgeColoring ?? []].flat())].sort(
    (a, b) => a - b,
  )) {
    if (color >= 0) pen.color(fillOf(color, colors), `color${color}`);
  }
  const [under, vertices, lines] = [
    pen.marks(marksUnder(picture)),
    nodes(picture, pen),
    edges(picture, pen),
  ];
  // An edge needs its nodes first, and yet must not cross out the names beside them.
  const graph = picture.sides
    ? [vertices, "  \\begin{pgfonlayer}{under}", under, lines, "  \\end{pgfonlayer}"]
    : [under, vertices, lines];
  const over = pen.marks(marksOver(picture));
  // These stand outside of the picture, where TeX breaks them into lines.
  const legend = legendOf(scene).map(
    ({ fill, mark, name }) =>
      `\\mbox{{\\color[HTML]{${html(fill)}}\\rule{2ex}{2ex}}~${tex(mark)}:~${tex(name)}}\\quad`,
  );
  return joinLines(
    "% Needs \\usepackage{tikz}.",
    `\\begin{tikzpicture}[${styles(picture, pen)}]`,
    pen.definitions(),
    ...graph,
    over,
    "\\end{tikzpicture}",
    legend.length > 0 ? ["\\par", ...legend] : [],
    notes.map((note) => `\\par ${tex(note)}`),
  );
}
