// Writers of the formats that keep labels, positions and colors. Each escapes labels so that they
// stay text for the programs that read it.
import { channels, fillOf, inkOn } from "../pictures/fills.ts";
import { colorName } from "./color-names.ts";
import { type ColoringNotes, notesOf } from "./coloring.ts";
import type { LabeledGraph } from "./graph-file.ts";
import { numericEntity, printableJson, unicodeEscape, unprintable } from "./text.ts";
import { joinLines, mapArcs } from "./write-lines.ts";

export type Colored = LabeledGraph &
  ColoringNotes & {
    assumedOfEdges?: string[];
    /** −1 for no color. */
    coloring?: number[] | undefined;
    /** The names of the colors. */
    colors?: string[] | undefined;
  };

export function writeJson({
  name,
  labels,
  ends,
  positions,
  lists,
  coloring,
  colors,
  assumed,
  assumedOfEdges,
  saved,
}: Colored): string {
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
    ...saved,
    coloring: coloring?.map((color) => (color < 0 ? null : color)),
    colors,
    assumed,
    assumedOfEdges,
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
  const { labels, positions, coloring, colors } = graph;
  const [texts, notes] = [labels.map(xml), notesOf(graph).join(" ")];
  if (labels.some((label) => label.search(forbiddenInXml) >= 0)) {
    warnings.push("XML cannot hold control codes, so those in labels were spelled out.");
  }
  const ids = new Set(texts).size === texts.length ? texts : texts.map((_, v) => `n${v}`);
  const columns: [string, string, (v: number) => unknown][] = [
    ["label", "string", (v) => texts[v]],
  ];
  if (positions)
    columns.push(["x", "double", (v) => positions[v]?.x], ["y", "double", (v) => positions[v]?.y]);
  const uncolored = [...columns];
  if (coloring) {
    // Gephi takes `color` for paint, not for a column. `r`, `g` and `b` then paint over it.
    const number = (v: number): number => coloring[v] ?? 0;
    columns.push(["color", "int", number], ["colorclass", "int", number]);
    ["r", "g", "b"].forEach((key, i) => {
      columns.push([key, "int", (v) => channels(fillOf(number(v), colors))[i]]);
    });
  }
  if (coloring && colors) {
    columns.push(["colorname", "string", (v) => xml(colorName(coloring[v] ?? 0, colors))]);
  }
  const data = (v: number): string =>
    (coloring?.[v] === -1 ? uncolored : columns)
      .map(([key, , value]) => `<data key="${key}">${value(v)}</data>`)
      .join("");
  return joinLines(
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    columns.map(
      ([key, type]) => `  <key id="${key}" for="node" attr.name="${key}" attr.type="${type}"/>`,
    ),
    `  <graph${graph.name ? ` id="${xml(graph.name)}"` : ""} edgedefault="undirected">`,
    notes ? `    <desc>${xml(notes)}</desc>` : [],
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

export function writeDot(graph: Colored): string {
  const { name, labels, ends, positions, coloring, colors } = graph;
  const notes = notesOf(graph);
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
    const color = coloring?.[v] === -1 ? undefined : coloring?.[v];
    const attributes = [
      ids[v] !== label && `label="${dotText(label)}"`,
      point && `pos="${point.x},${0 - point.y}!"`,
      color !== undefined &&
        `style=filled, fillcolor="${fillOf(color, colors)}", colorclass=${color}`,
      color !== undefined && inkOn(color, colors) === "#fff" && "fontcolor=white",
      color !== undefined && colors && `colorname="${dotText(colorName(color, colors))}"`,
    ].filter((attribute) => attribute);
    return `  "${ids[v]}"${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
  });
  const title = name && dotText(name) === name ? `"${name}" ` : "";
  const edges = mapArcs(ends, (tail, head) => `  "${ids[tail]}" -- "${ids[head]}";`);
  const head = [
    ...(positions ? ["  inputscale=72;"] : []),
    ...(notes.length > 0 ? [`  label="${notes.map(dotText).join("\\n")}";`] : []),
  ];
  return joinLines(`graph ${title}{`, head, nodes, edges, "}");
}
