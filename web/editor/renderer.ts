// Keeps Cytoscape's picture equal to the model. Only the elements that differ are touched.
import { computed, effect, signal } from "@preact/signals";
import cytoscape from "cytoscape";
import type { Point } from "../../wasm/index.ts";
import { edgeLines, edgeLooks, faintness, vertexLooks } from "../../wasm/pictures/looks.ts";
import { nameSize, reach, type Side } from "../../wasm/pictures/names.ts";
import { fontFamily, type Ink, radius } from "../../wasm/pictures/palette.ts";
import { nothing } from "../state/highlight.ts";
import type { Arc } from "../state/instance.ts";
import { arcs, labels } from "../state/store.ts";
import { embedded } from "../state/ui.ts";
import { carried, selection, shownPositions } from "./actions.ts";
import { ink, picture, places } from "./scene.ts";
import { scale, size, viewport } from "./viewport.ts";

/** Directions are also shown where they are edited. */
const showArrows = computed(() => picture.value.arrows || selection.value.arcs.length > 0);
const ofVertices = computed(() => vertexLooks(picture.value));
const ofEdges = computed(() => edgeLooks(picture.value));

/** Where the picture's vertices are while some are dragged. */
export const movedPositions = computed(() => {
  const { positions, spread } = places.value;
  if (carried.value.length === 0) return positions;
  const moved = [...positions];
  for (const v of carried.value) {
    const at = shownPositions.value[v];
    if (at) moved[v] = { x: at.x * spread, y: at.y * spread };
  }
  return moved;
});

/** Tiny text is left out for speed, which a small graph does not need. */
export const isSmall = computed(() => labels.value.length <= 100);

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
  const zoom = scale.value;
  return zoom > 0.55 ? 1 : zoom > 0.25 ? 1.6 : zoom > 0.1 ? 3 : 6;
});

/** Cytoscape measures from the box around a node. */
function nameAt({ x, y }: Side) {
  const margin = reach({ x, y }) - radius;
  return {
    across: ["left", "center", "right"][x + 1],
    down: ["top", "center", "bottom"][y + 1],
    dx: x * margin,
    dy: y * (margin + 1.5),
  };
}

function stylesheet(ink: Ink, bold: number, small: boolean): cytoscape.StylesheetJson {
  const stroked = (color: string) => ({ "line-color": color, "target-arrow-color": color });
  // Its types know no mappers for these.
  const beside: object = {
    "text-halign": "data(across)",
    "text-valign": "data(down)",
    "text-margin-x": "data(dx)",
    "text-margin-y": "data(dy)",
  };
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
        "font-size": nameSize,
        "min-zoomed-font-size": small ? 0 : 8,
        "text-valign": "center",
      },
    },
    { selector: "node.colored", style: { "background-color": "data(fill)", color: "data(ink)" } },
    {
      selector: "node.beside",
      style: {
        ...beside,
        color: ink.text,
        "text-outline-color": ink.paper,
        "text-outline-width": 2.5,
      },
    },
    // Haystack edges are the fastest to draw, but cannot have arrowheads.
    { selector: "edge", style: { "curve-style": "haystack" } },
    {
      selector: ".arrow",
      style: { "curve-style": "straight", "target-arrow-shape": "triangle", "arrow-scale": 1.15 },
    },
    ...Object.entries(edgeLines(ink)).map(([state, line]) => ({
      selector: state === "plain" ? "edge" : `edge.${state}`,
      style: {
        width: line.width * bold,
        "line-style": "dash" in line ? ("dashed" as const) : ("solid" as const),
        ...stroked(state === "colored" ? "data(fill)" : line.stroke),
      },
    })),
    { selector: ".current", style: { "arrow-scale": 1 } },
    { selector: ".lifted", style: { display: "none" } },
    { selector: ".faint", style: { opacity: faintness } },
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
  const nodes: {
    element: cytoscape.NodeSingular;
    at: Point;
    label?: string;
    side?: Side | undefined;
    fill?: string | undefined;
  }[] = [];
  const edges: { element: cytoscape.EdgeSingular; look: string; fill?: string; arc: Arc }[] = [];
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
    const { labels, sides } = picture.value;
    for (const [v, node] of nodes.entries()) {
      const { element } = node;
      const { paint, faint = false } = ofVertices.value[v] ?? {};
      const [at, label, side] = [points[v] as Point, labels[v] ?? "", sides?.[v]];
      if (node.at.x !== at.x || node.at.y !== at.y) element.position({ ...at });
      node.at = at;
      if (element.hasClass("lifted") !== away.has(v)) element.toggleClass("lifted");
      if (element.hasClass("faint") !== faint) element.toggleClass("faint");
      const isNamed = node.label === label && node.side === side;
      if (isNamed && (node.fill === paint?.fill || allowance-- <= 0)) continue;
      element.data({ label, ...(side && nameAt(side)), ...paint });
      element.toggleClass("colored", paint !== undefined).toggleClass("beside", side !== undefined);
      Object.assign(node, { label, side, fill: paint?.fill });
    }
    if (allowance < 0) continueSoon();
  }

  function matchEdges(): void {
    for (const [index, edge] of edges.entries()) {
      const { state, paint, faint } = ofEdges.value[index] ?? {};
      const classes = [state !== "plain" && state, showArrows.value && "arrow", faint && "faint"];
      const look = classes.filter(Boolean).join(" ");
      if (paint && edge.fill !== paint.fill) edge.element.data({ fill: paint.fill });
      if (edge.look !== look) edge.element.classes(look);
      Object.assign(edge, { look, fill: paint?.fill });
    }
  }

  const effects = [
    effect(() => {
      cy.style(stylesheet(ink.value, weight.value, isSmall.value));
    }),
    effect(() => {
      frame.value;
      const { board, positions, arcs } = picture.value;
      const points = board ? [] : lifted.value.length > 0 ? positions : movedPositions.value;
      cy.batch(() => {
        matchElements(points, points.length > 0 ? arcs : []);
        matchNodes(points);
        matchEdges();
      });
    }),
    effect(() => {
      if (size.value.width > 0) cy.resize();
    }),
    effect(() => {
      const { x, y } = viewport.value;
      cy.viewport({ zoom: scale.value, pan: { x, y } });
    }),
  ];
  return () => {
    for (const dispose of effects) dispose();
    cy.destroy();
  };
}
