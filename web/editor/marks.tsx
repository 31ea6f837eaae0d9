// What is drawn under and over Cytoscape's picture: the scene's marks, and what only the screen has.
// These change far more often than the graph, and in SVG they cost no redrawing of it.

import { computed } from "@preact/signals";
import { type ComponentChildren, h } from "preact";
import { boardMarks, cellDiscs, cellLight, squares } from "../../wasm/pictures/board.ts";
import { fillOf } from "../../wasm/pictures/fills.ts";
import {
  badges,
  edgeFaults,
  edgeMarks,
  ground,
  halo,
  restrictions,
  vertexFaults,
} from "../../wasm/pictures/marks.ts";
import { radius } from "../../wasm/pictures/palette.ts";
import { attributesOf, type Mark, usualWidth } from "../../wasm/pictures/shapes.ts";
import { cellsClash } from "../../wasm/pictures/sudoku.ts";
import { hovered, pointed } from "../state/highlight.ts";
import { carried, cursor, drag, selection } from "./actions.ts";
import { isSmall, lifted, movedPositions, weight } from "./renderer.ts";
import { picture, places } from "./scene.ts";
import { scale, viewport } from "./viewport.ts";

const transform = computed(() => {
  const { x, y, zoom } = viewport.value;
  return `translate(${x} ${y}) scale(${zoom})`;
});
const unspread = computed(() => `scale(${1 / places.value.spread})`);
const legible = computed(() => !picture.value.board && scale.value > (isSmall.value ? 0.25 : 0.42));
const moved = computed(() => ({ ...picture.value, positions: movedPositions.value }));

function Layer({ children }: { children: ComponentChildren }) {
  return (
    <svg class="layer" aria-hidden="true" text-anchor="middle" stroke-width={usualWidth}>
      <g transform={transform}>
        <g transform={unspread}>{children}</g>
      </g>
    </svg>
  );
}

/** A component that is drawn again only when what its own marks depend on changes. */
function showing(make: () => readonly (Mark | undefined)[]) {
  const draw = ({ kind, opacity, shapes }: Mark) => (
    <g class={kind} opacity={opacity}>
      {shapes.map((it) => h(it.tag as string, attributesOf(it), it.tag === "text" && it.text))}
    </g>
  );
  return () => <g>{make().map((mark) => mark && draw(mark))}</g>;
}

const Ground = showing(() => ground(moved.value, weight.value));

const VertexFaults = showing(() => vertexFaults(moved.value));

const Board = showing(() =>
  picture.value.board ? [...cellDiscs(picture.value), ...boardMarks(picture.value)] : [],
);

const Lights = showing(() => {
  const { board, positions, ink } = picture.value;
  if (!board) {
    return Object.entries({ pointed, hovered, selected: selection }).map(([kind, part]) =>
      halo(moved.value, kind, part.value, weight.value),
    );
  }
  const [here] = hovered.value.vertices;
  const peers =
    here === undefined ? [] : [...positions.keys()].filter((cell) => cellsClash(board, here, cell));
  return [
    { kind: "peers", shapes: squares(picture.value, peers, 0, { fill: ink.accent, tint: 0.1 }) },
    cellLight(picture.value, "pointed", pointed.value.vertices),
  ];
});

export function Underlay() {
  return (
    <Layer>
      <Ground />
      <Lights />
      <VertexFaults />
      <Board />
    </Layer>
  );
}

const EdgeFaults = showing(() => edgeFaults(moved.value));
const EdgeMarks = showing(() => (legible.value ? edgeMarks(picture.value) : []));
const Restrictions = showing(() => (legible.value ? restrictions(moved.value) : []));

const Badges = showing(() => {
  const hidden = new Set(carried.value);
  return legible.value
    ? badges(picture.value).map((it, v) => (hidden.has(v) ? undefined : it))
    : [];
});

function Lifted() {
  const away = new Set(lifted.value);
  if (away.size === 0) return null;
  const { positions, arcs, coloring, colors } = moved.value;
  const at = (v: number) => `${positions[v]?.x} ${positions[v]?.y}`;
  const stretched = arcs.filter(([u, v]) => away.has(u) || away.has(v));
  return (
    <g class="lifted" stroke-width={usualWidth * weight.value}>
      <path d={stretched.map(([u, v]) => `M${at(u)}L${at(v)}`).join("")} />
      {lifted.value.map((v) => {
        const color = coloring?.[v] ?? -1;
        const fill = color < 0 ? undefined : fillOf(color, colors);
        return <circle key={v} r={radius} transform={`translate(${at(v)})`} fill={fill} />;
      })}
    </g>
  );
}

function Gesture() {
  const { spread } = places.value;
  const at = cursor.value;
  if (at) {
    const r = radius + 8;
    const [x, y] = [at.x * spread - r, at.y * spread - r];
    return <rect class="cursor" x={x} y={y} width={2 * r} height={2 * r} rx={8} />;
  }
  if (!drag.value || drag.value.kind === "move") return null;
  const { kind, from, to } = drag.value;
  const rest = kind === "edge" ? `L${to.x} ${to.y}` : `H${to.x}V${to.y}H${from.x}Z`;
  return <path class="band" transform={`scale(${spread})`} d={`M${from.x} ${from.y}${rest}`} />;
}

export function Overlay() {
  return (
    <>
      <Layer>
        <EdgeFaults />
        <EdgeMarks />
        <Restrictions />
        <Badges />
      </Layer>
      <Layer>
        <Lifted />
        <Gesture />
      </Layer>
    </>
  );
}
