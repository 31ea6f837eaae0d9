// Positions for graphs that come from outside the editor.
import type { Graph, Point } from "../../wasm/index.ts";
import { distance, edgeLength, inPixels } from "../../wasm/pictures/places.ts";
import { fitsEditor, type Instance, isDrawn } from "../state/instance.ts";

/** None if they make no picture, or the graph is too large to draw. */
export const scaledPositions = (graph: Graph): readonly Point[] =>
  fitsEditor(graph) ? inPixels(graph.positions) : [];

/** Known vertices stay where they are and a few new ones go near a neighbor. None if many are new. */
export function keptPositions(graph: Graph, old: Instance): Point[] {
  if (!fitsEditor(graph) || !isDrawn(old)) return [];
  const known = new Map(old.labels.map((label, v) => [label, old.positions[v]]));
  const points = graph.labels.map((label) => known.get(label));
  const missing = points.flatMap((at, v) => (at ? [] : [v]));
  if (missing.length > Math.min(20, points.length / 2)) return [];
  // As many leave as come when a name is retyped, and the new one takes the old one's place.
  const staying = new Set(graph.labels);
  const vacated = old.positions.filter((_, v) => !staying.has(old.labels[v] ?? ""));
  for (const v of missing) {
    const placed = points.filter((at) => at !== undefined);
    const beside = graph.arcs.flatMap((arc) => (arc.includes(v) ? arc : [])).find((u) => points[u]);
    const anchor = points[beside ?? -1] ?? (placed.at(-1) as Point);
    const around = Array.from({ length: 24 }, (_, i) => {
      const [reach, angle] = [edgeLength * (i < 12 ? 1 : 1.3), (i * Math.PI) / 6];
      const at = {
        x: Math.round(anchor.x + reach * Math.cos(angle)),
        y: Math.round(anchor.y + reach * Math.sin(angle)),
      };
      return { at, room: Math.min(edgeLength, ...placed.map((p) => distance(p, at))) };
    });
    points[v] = vacated.shift() ?? around.reduce((a, b) => (b.room > a.room + 1 ? b : a)).at;
  }
  return points as Point[];
}
