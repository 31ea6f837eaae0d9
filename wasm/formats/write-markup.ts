// Writers of the formats that keep labels, positions and colors. Each escapes labels so that they
// stay text for the programs that read it.
import type { Point } from "../types.ts";
import type { LabeledGraph } from "./graph-file.ts";
import { numericEntity, printableJson, unicodeEscape, unprintable } from "./text.ts";
import { texCommands } from "./tikz.ts";
import { joinLines, mapArcs } from "./write-lines.ts";

export type Colored = LabeledGraph & { coloring?: number[] | undefined };

// Okabe and Ito's colors, which stay distinct under color blindness.
const palette = ["E69F00", "56B4E9", "009E73", "F0E442", "0072B2", "D55E00", "CC79A7", "999999"];

/** Beyond the palette, light hues a golden angle apart. */
function hex(color: number): string {
  const channel = (shift: number): string =>
    Math.round(185 + 65 * Math.cos(2.39996 * color + shift))
      .toString(16)
      .toUpperCase();
  return palette[color] ?? channel(0) + channel(2.0944) + channel(4.1888);
}

export function writeJson({ name, labels, ends, positions, lists, coloring }: Colored): string {
  const arcs = mapArcs(ends, (tail, head) => [tail, head]);
  const fields = {
    format: "pathcolor",
    // A reader of version 1 would pass over the lists, and so has to refuse the file.
    version: lists ? 2 : 1,
    name,
    labels,
    arcs,
    positions,
    lists,
    coloring,
  };
  return `${printableJson(fields)}\n`;
}

const forbiddenInXml = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const xml = (text: string): string =>
  text
    .replace(forbiddenInXml, unicodeEscape)
    .replace(/[&<>"']/g, numericEntity)
    .replace(unprintable, numericEntity);

export function writeGraphml(graph: Colored, warnings: string[]): string {
  const { labels, positions, coloring } = graph;
  const texts = labels.map(xml);
  if (labels.some((label) => label.search(forbiddenInXml) >= 0)) {
    warnings.push("XML cannot hold control codes, so those in labels were spelled out.");
  }
  const ids = new Set(texts).size === texts.length ? texts : texts.map((_, v) => `n${v}`);
  const columns: [string, string, (v: number) => unknown][] = [
    ["label", "string", (v) => texts[v]],
  ];
  if (positions)
    columns.push(["x", "double", (v) => positions[v]?.x], ["y", "double", (v) => positions[v]?.y]);
  if (coloring) columns.push(["color", "int", (v) => coloring[v]]);
  const data = (v: number): string =>
    columns.map(([key, , value]) => `<data key="${key}">${value(v)}</data>`).join("");
  return joinLines(
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    columns.map(
      ([key, type]) => `  <key id="${key}" for="node" attr.name="${key}" attr.type="${type}"/>`,
    ),
    `  <graph${graph.name ? ` id="${xml(graph.name)}"` : ""} edgedefault="undirected">`,
    ids.map((id, v) => `    <node id="${id}">${data(v)}</node>`),
    mapArcs(graph.ends, (tail, head) => `    <edge source="${ids[tail]}" target="${ids[head]}"/>`),
    "  </graph>",
    "</graphml>",
  );
}

/** Graphviz gives meaning to backslashes and entities in a label, and has no escape for them in a name. */
const dotText = (text: string): string =>
  text
    .replace(/&/g, "&amp;")
    .replace(/["\\]/g, "\\$&")
    .replace(unprintable, numericEntity)
    .replace(/^\s|\s$/g, numericEntity);

export function writeDot({ name, labels, ends, positions, coloring }: Colored): string {
  const taken = new Set(labels);
  const ids = labels.map((label, v) => {
    // Graphviz renames nodes whose names start with a percent sign.
    if (dotText(label) === label && !label.startsWith("%")) return label;
    let id = `v${v + 1}`;
    while (taken.has(id)) id += "_";
    return id;
  });
  const nodes = labels.map((label, v) => {
    const point = positions?.[v];
    const color = coloring?.[v];
    const attributes = [
      ids[v] !== label && `label="${dotText(label)}"`,
      point && `pos="${point.x},${0 - point.y}!"`,
      color !== undefined && `style=filled, fillcolor="#${hex(color)}", colorclass=${color}`,
    ].filter((attribute) => attribute);
    return `  "${ids[v]}"${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
  });
  const title = name && dotText(name) === name ? `"${name}" ` : "";
  const edges = mapArcs(ends, (tail, head) => `  "${ids[tail]}" -- "${ids[head]}";`);
  return joinLines(`graph ${title}{`, positions ? "  inputscale=72;" : [], nodes, edges, "}");
}

// An empty group keeps TeX from joining two marks into one, and tells an empty label from none.
const tex = (label: string): string =>
  label
    .replace(unprintable, unicodeEscape)
    .replace(/[\\^~<>|]|([#$%&_{}])/g, (char, simple) =>
      simple ? `\\${char}` : `\\${texCommands[char]}{}`,
    )
    .replace(/[-'`!?,](?=[-'`,])|^$/g, "$&{}");

/** In centimeters with y up, at most 12 across. Without positions, a circle. */
function picturePoints({ labels: { length: n }, positions }: Colored): Point[] {
  const radius = Math.min(6, Math.max(1.5, n / 4));
  if (!positions) {
    const angle = (v: number): number => (2 * Math.PI * v) / n;
    return Array.from({ length: n }, (_, v) => ({
      x: radius * Math.sin(angle(v)),
      y: radius * Math.cos(angle(v)),
    }));
  }
  const extreme = (pick: typeof Math.min, axis: "x" | "y"): number =>
    positions.reduce((best, point) => pick(best, point[axis]), positions[0]?.[axis] ?? 0);
  const [left, bottom] = [extreme(Math.min, "x"), extreme(Math.max, "y")];
  const span = Math.max(extreme(Math.max, "x") - left, bottom - extreme(Math.min, "y")) || 1;
  const scale = Math.min(12, 2 * Math.sqrt(n) + 1) / span;
  return positions.map(({ x, y }) => ({ x: (x - left) * scale, y: (bottom - y) * scale }));
}

export function writeTikz(graph: Colored, warnings: string[]): string {
  const { labels, ends, coloring } = graph;
  if (labels.some((label) => label.search(unprintable) >= 0)) {
    warnings.push("TeX cannot show control codes, so those in labels were spelled out.");
  }
  const round = (value: number): number => Number(value.toFixed(2)) || 0;
  const colors = [...new Set(coloring)].sort((a, b) => a - b);
  return joinLines(
    "% Needs \\usepackage{tikz}.",
    "\\begin{tikzpicture}[vertex/.style={circle, draw, inner sep=1pt, minimum size=6mm}]",
    colors.map((color) => `  \\definecolor{color${color}}{HTML}{${hex(color)}}`),
    picturePoints(graph).map(({ x, y }, v) => {
      const fill = coloring ? `, fill=color${coloring[v]}` : "";
      return `  \\node[vertex${fill}] (v${v + 1}) at (${round(x)}, ${round(y)}) {${tex(labels[v] ?? "")}};`;
    }),
    mapArcs(ends, (tail, head) => `  \\draw (v${tail + 1}) -- (v${head + 1});`),
    "\\end{tikzpicture}",
  );
}
