// Keeps Cytoscape's picture equal to the model. Only the elements that differ are touched.
import { computed, effect, signal } from "@preact/signals";
import cytoscape from "cytoscape";
import type { Point } from "../../wasm/index.ts";
import {
  fillOf,
  fontFamily,
  inkOn,
  inks,
  namesFitInside,
  radius,
  shortened,
} from "../../wasm/pictures/palette.ts";
import { board } from "../state/board.ts";
import { nothing, spotlight, stage } from "../state/highlight.ts";
import type { Arc } from "../state/instance.ts";
import { shownColoring } from "../state/shown.ts";
import { shownArcs, shownEdgeColoring, shownOrientation } from "../state/shown-edges.ts";
import { arcs, drawn, labels, positions } from "../state/store.ts";
import { dark, embedded } from "../state/ui.ts";
import { carried, selection, shownPositions } from "./actions.ts";
import { size, viewport } from "./viewport.ts";

/** Directions matter only to κ, so they are shown only where it is, or where they are edited. */
export const showArrows = computed(
  () =>
    stage.value?.w !== undefined ||
    shownOrientation.value !== undefined ||
    selection.value.arcs.length > 0,
);
export const namesInside = computed(() => namesFitInside(labels.value));

// Cytoscape redraws everything when anything moves. In a larger graph, dragged vertices are
// therefore lifted out of its picture and drawn above it.
const mostRedrawn = 300;
export const lifted = computed(() =>
  labels.value.length + arcs.value.length > mostRedrawn ? carried.value : nothing.vertices,
);
// A coloring arrives over a few frames, so that none of them is long.
const recoloredPerFrame = 120;
// So does a large graph.
const addedPerFrame = 400;

/** Far out, lines are drawn thicker so that they do not fade away. */
export const weight = computed(() => {
  const { zoom } = viewport.value;
  return zoom > 0.55 ? 1 : zoom > 0.25 ? 1.6 : zoom > 0.1 ? 3 : 6;
});

export function outsideSpotlight(kind: "vertices" | "arcs"): (index: number) => boolean {
  const within = spotlight.value?.within;
  const lit = new Set(within?.[kind]);
  return (index) => within !== undefined && !lit.has(index);
}

function stylesheet(
  ink: typeof inks.light,
  inside: boolean,
  bold: number,
): cytoscape.StylesheetJson {
  const line = (color: string) => ({ "line-color": color, "target-arrow-color": color });
  const below = {
    "text-valign": "bottom",
    "text-margin-y": 4,
    "text-outline-color": ink.paper,
    "text-outline-width": 2.5,
  } as const;
  return [
    {
      selector: "node",
      style: {
        width: 2 * radius,
        height: 2 * radius,
        label: "data(label)",
        color: ink.text,
        "background-color": ink.vertex,
        "border-color": ink.text,
        "border-width": 1.5 * bold,
        "font-family": fontFamily,
        "font-size": 14,
        "min-zoomed-font-size": 8,
        ...(inside ? { "text-valign": "center" } : below),
      },
    },
    {
      selector: "node.colored",
      style: { "background-color": "data(fill)", ...(inside && { color: "data(ink)" }) },
    },
    // Haystack edges are the fastest to draw, but cannot have arrowheads.
    {
      selector: "edge",
      style: { width: 1.75 * bold, "curve-style": "haystack", ...line(ink.edge) },
    },
    {
      selector: ".arrow",
      style: { "curve-style": "straight", "target-arrow-shape": "triangle", "arrow-scale": 1.15 },
    },
    { selector: "edge.colored", style: { width: 5 * bold, ...line("data(fill)") } },
    { selector: ".lifted", style: { display: "none" } },
    { selector: ".faint", style: { opacity: 0.18 } },
    { selector: ".waiting", style: { "line-style": "dashed", width: 1.25 * bold } },
    { selector: ".done", style: { width: 2.5 * bold, ...line(ink.text) } },
    { selector: ".current", style: { width: 4.5 * bold, "arrow-scale": 1, ...line(ink.accent) } },
  ];
}

// Cytoscape adds a <style> unless it finds this id, and a strict content policy forbids that.
// Its one rule is in styles/editor.css.
function forestallStyleElement(): void {
  const id = "__________cytoscape_stylesheet";
  if (document.getElementById(id)) return;
  document.head.append(Object.assign(document.createElement("template"), { id }));
}

/** A slide may scale a frame until it fills the screen, and the frame is not told. */
function pixelRatio(): number | "auto" {
  if (!embedded.peek()) return "auto";
  const growth = Math.min(screen.width / (innerWidth || 1), screen.height / (innerHeight || 1));
  return Math.max(devicePixelRatio, Math.min(4, devicePixelRatio * Math.max(2, growth)));
}

/** Returns the function that ends it. */
export function showGraph(container: HTMLElement): () => void {
  forestallStyleElement();
  const cy = cytoscape({
    container,
    layout: { name: "null" },
    autoungrabify: true,
    pixelRatio: pixelRatio(),
  });
  const nodes: { element: cytoscape.NodeSingular; at: Point; label?: string; color?: number }[] =
    [];
  const edges: { element: cytoscape.EdgeSingular; look: string; arc: Arc }[] = [];
  const frame = signal(0);
  let request = 0;
  function continueSoon(): void {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(() => frame.value++);
  }
  const removeAll = (items: { element: cytoscape.SingularElementArgument }[]) =>
    items.reduce((all, { element }) => all.merge(element), cy.collection()).remove();

  function matchElements(points: readonly Point[], wanted: readonly Arc[]): void {
    const differs = edges.findIndex(
      ({ arc }, i) => arc[0] !== wanted[i]?.[0] || arc[1] !== wanted[i]?.[1],
    );
    if (differs >= 0) removeAll(edges.splice(differs));
    if (nodes.length > points.length) removeAll(nodes.splice(points.length));
    const newNodes = points.slice(nodes.length, nodes.length + addedPerFrame).map((at, i) => ({
      data: { id: `v${nodes.length + i}`, label: "" },
      position: { ...at },
    }));
    for (const element of cy.add(newNodes).nodes()) {
      nodes.push({ element, at: points[nodes.length] as Point });
    }
    const room = addedPerFrame - newNodes.length;
    const newEdges = wanted.slice(edges.length, edges.length + room).map(([tail, head], i) => ({
      data: { id: `e${edges.length + i}`, source: `v${tail}`, target: `v${head}` },
    }));
    for (const element of cy.add(newEdges).edges()) {
      edges.push({ element, look: "", arc: wanted[edges.length] as Arc });
    }
    if (nodes.length < points.length || edges.length < wanted.length) continueSoon();
  }

  function matchNodes(points: readonly Point[]): void {
    let allowance = Math.max(recoloredPerFrame, nodes.length / 5);
    const away = new Set(lifted.value);
    const isFaint = outsideSpotlight("vertices");
    for (const [v, node] of nodes.entries()) {
      const { element } = node;
      const [at, color] = [points[v] as Point, shownColoring.value?.[v] ?? -1];
      const label = shortened(labels.value[v] ?? "");
      if (node.at !== at) element.position({ ...at });
      node.at = at;
      if (element.hasClass("lifted") !== away.has(v)) element.toggleClass("lifted");
      if (element.hasClass("faint") !== isFaint(v)) element.toggleClass("faint");
      if (node.label === label && (node.color === color || allowance-- <= 0)) continue;
      element.data({ label, ...(color >= 0 && { fill: fillOf(color), ink: inkOn(color) }) });
      element.toggleClass("colored", color >= 0);
      Object.assign(node, { label, color });
    }
    if (allowance < 0) continueSoon();
  }

  function matchEdges(): void {
    const done = stage.value?.done && new Set(stage.value.done);
    const isFaint = outsideSpotlight("arcs");
    for (const [index, edge] of edges.entries()) {
      const state =
        index === stage.value?.current ? "current" : done?.has(index) ? "done" : "waiting";
      const color = shownEdgeColoring.value?.[index] ?? -1;
      const plain = color >= 0 ? `colored color-${color}` : done ? state : "";
      const look = `${showArrows.value ? "arrow " : ""}${isFaint(index) ? "faint" : plain}`;
      if (edge.look !== look && color >= 0) edge.element.data({ fill: fillOf(color) });
      if (edge.look !== look) edge.element.classes(look);
      edge.look = look;
    }
  }

  const effects = [
    effect(() => {
      cy.style(stylesheet(dark.value ? inks.dark : inks.light, namesInside.value, weight.value));
    }),
    effect(() => {
      frame.value;
      const moving = lifted.value.length > 0 ? positions : shownPositions;
      const shown = drawn.value && !board.value;
      const points = shown ? moving.value : [];
      cy.batch(() => {
        matchElements(points, shown ? shownArcs.value : []);
        matchNodes(points);
        matchEdges();
      });
    }),
    effect(() => {
      if (size.value.width > 0) cy.resize();
    }),
    effect(() => {
      const { x, y, zoom } = viewport.value;
      cy.viewport({ zoom, pan: { x, y } });
    }),
  ];
  return () => {
    for (const dispose of effects) dispose();
    cy.destroy();
  };
}
