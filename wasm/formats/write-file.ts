// Writes a graph in a format, and says what that format could not keep.
import type { Core } from "../engine/core.ts";
import type { Host } from "../engine/protocol.ts";
import { PathcolorError } from "../errors.ts";
import { inPixels, layOut, onCircle } from "../pictures/places.ts";
import { type Scene, sceneOf } from "../pictures/scene.ts";
import { sudokuPlaces } from "../pictures/sudoku.ts";
import { toSvg } from "../pictures/svg.ts";
import type { Point } from "../types.ts";
import { arcsOf } from "./arcs.ts";
import { notesOf, writeColoring } from "./coloring.ts";
import { edgeListMark } from "./detect.ts";
import type { LabeledGraph } from "./graph-file.ts";
import { readFile } from "./read-file.ts";
import { writeCnf } from "./write-cnf.ts";
import { mapArcs, writeDimacs, writeEdgeList, writeGraph6, writeSparse6 } from "./write-lines.ts";
import { type Colored, writeDot, writeGraphml, writeJson } from "./write-markup.ts";
import { writeTikz } from "./write-tikz.ts";

export interface WriteRequest {
  graph: Colored;
  /** The name of a writable format. */
  to: string;
  /** Only for cnf. */
  k: number;
}

const keepLists = ["json", "dimacs", "cnf", "svg", "tikz", "timetable"];

/**
 * The plainest edge list that reads back as this very graph, with nothing guessed. Reading it is
 * the one sure test: an edge "3 2" may pass for counts, and "source target" for a header.
 */
function faithfulEdgeList(graph: LabeledGraph, warnings: string[], core: Core, host: Host): string {
  const readsBack = (source: string): boolean => {
    try {
      const { graphs, warnings: doubts } = readFile(
        { source, choices: {}, firstOnly: true },
        core,
        host,
      );
      const copy = Array.isArray(graphs) ? graphs[0] : undefined;
      return (
        doubts.every((warning) => warning.includes("no second end")) &&
        copy?.labels.length === graph.labels.length &&
        copy.ends.length === graph.ends.length &&
        copy.ends.every((end, i) => end === graph.ends[i]) &&
        copy.labels.every((label, v) => label === graph.labels[v])
      );
    } catch (error) {
      if (error instanceof PathcolorError && error.code === "input") return false;
      throw error;
    }
  };
  if (graph.labels.length === 0) return `${edgeListMark}\n`;
  // Other programs know no quotation marks, so those come last.
  const texts = [true, false].flatMap((loosely) =>
    [false, true].map((listAll) => writeEdgeList(graph, listAll, loosely)),
  );
  const forms = [...new Set(texts)].flatMap((text) => [text, `${edgeListMark}\n${text}`]);
  const text = forms.slice(0, -1).find(readsBack) ?? forms.at(-1) ?? "";
  const quoted = /"(?:\\.|[^"\\]){0,40}/.exec(text)?.[0];
  if (quoted) {
    warnings.push(
      `Labels such as ${quoted}" are in quotation marks, which NetworkX and igraph do not read. GraphML keeps them.`,
    );
  }
  return text;
}

export function writeFile({ graph, to, k }: WriteRequest, core: Core, host: Host) {
  const warnings: string[] = [];
  const numberedFrom = (first: number, text: string): string => {
    if (graph.labels.some((label, v) => label !== String(v + first))) {
      warnings.push(
        `${to} has no labels: the vertices are numbered from ${first}, in their order.`,
      );
    }
    if (first === 0 && mapArcs(graph.ends, (tail, head) => tail > head).includes(true)) {
      warnings.push(`${to} has no directions, so κ may differ when the file is read again.`);
    }
    return uncolored(text);
  };
  const uncolored = (text: string): string => {
    if (graph.coloring) warnings.push(`${to} cannot hold a coloring, so it was left out.`);
    if (graph.caption) warnings.push(`${to} cannot hold the caption, so it was left out.`);
    return text;
  };
  // Without positions, a figure gets the page's layout.
  const sceneAt = (given: readonly Point[] = []): Scene => {
    const { labels, ends } = graph;
    const arcs = arcsOf(ends);
    const packed = { vertices: labels.length, ends };
    const positions =
      given.length > 0
        ? given
        : (sudokuPlaces({ labels, arcs }) ?? layOut({ graph: packed, labels }, core, host));
    if (!positions) warnings.push("The graph is too large to lay out, so it stands on a circle.");
    return sceneOf({
      ...graph,
      notes: notesOf(graph),
      arcs,
      positions: positions ?? onCircle(labels.length),
    });
  };
  const writers: Record<string, () => string> = {
    json: () => writeJson(graph),
    timetable: () => writeColoring(graph, graph.coloring ?? [], "timetable", graph.colors, graph),
    edgelist: () => uncolored(faithfulEdgeList(graph, warnings, core, host)),
    dimacs: () => numberedFrom(1, writeDimacs(graph, "edge")),
    pace: () => numberedFrom(1, writeDimacs(graph, "tw")),
    graph6: () => numberedFrom(0, writeGraph6(graph)),
    sparse6: () => numberedFrom(0, writeSparse6(graph)),
    cnf: () => uncolored(writeCnf(graph, k, graph.colors)),
    graphml: () => writeGraphml(graph, warnings),
    dot: () => writeDot(graph),
    tikz: () => writeTikz(sceneAt(graph.positions), warnings),
    svg: () => toSvg(sceneAt(inPixels(graph.positions))),
  };
  if (graph.lists && !keepLists.includes(to)) {
    warnings.push(`${to} cannot hold lists of colors, so they were left out.`);
  }
  return { text: writers[to]?.() ?? "", warnings };
}
