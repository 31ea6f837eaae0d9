// What is drawn under and over Cytoscape's picture: highlights, numbers, and the gesture under way.
// These change far more often than the graph, and in SVG they cost no redrawing of it.

import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { badgePlaces, badgeRadius, targetTag } from "../../wasm/pictures/badges.ts";
import { fillOf, inkOn, radius } from "../../wasm/pictures/palette.ts";
import { board } from "../state/board.ts";
import type { Selection } from "../state/edits.ts";
import { hovered, nothing, pointed, spotlight, stage } from "../state/highlight.ts";
import { markOfColor } from "../state/paint.ts";
import { shownColoring } from "../state/shown.ts";
import { shownOrientation } from "../state/shown-edges.ts";
import { arcs, positions } from "../state/store.ts";
import { carried, cursor, drag, selection, shownPositions } from "./actions.ts";
import { Board } from "./board.tsx";
import { EdgeMarks } from "./edge-marks.tsx";
import { Conflicts, Restrictions } from "./paint-marks.tsx";
import { lifted, namesInside, outsideSpotlight, weight } from "./renderer.ts";
import { viewport } from "./viewport.ts";

const places = computed(() => badgePlaces(positions.value, arcs.value));

const transform = computed(() => {
  const { x, y, zoom } = viewport.value;
  return `translate(${x} ${y}) scale(${zoom})`;
});
const legible = computed(() => viewport.value.zoom > 0.42);

function Layer({ children }: { children: ComponentChildren }) {
  return (
    <svg class="layer" aria-hidden="true">
      <g transform={transform}>{children}</g>
    </svg>
  );
}

function Halo({ items, kind }: { items: Selection; kind: string }) {
  const points = shownPositions.value;
  const path = (u = -1, v = u) => {
    const [p, q] = [points[u], points[v]];
    return p && q ? `M${p.x} ${p.y}L${q.x} ${q.y}` : "";
  };
  const lines = items.arcs.map((index) => path(...(arcs.value[index] ?? [])));
  return (
    <g class={`halo ${kind}`}>
      <path d={lines.join("")} stroke-width={11 * weight.value} />
      <path
        d={items.vertices.map((v) => path(v)).join("")}
        stroke-width={2 * radius + 17 * weight.value}
      />
    </g>
  );
}

export function Underlay() {
  if (board.value) {
    return (
      <Layer>
        <Board box={board.value} />
      </Layer>
    );
  }
  return (
    <Layer>
      <Halo kind="bag" items={{ vertices: stage.value?.bag ?? [], arcs: [] }} />
      <Halo kind="because" items={spotlight.value?.because ?? nothing} />
      <Halo kind="subject" items={spotlight.value?.subject ?? nothing} />
      <Halo kind="pointed" items={pointed.value} />
      <Halo kind="hovered" items={hovered.value} />
      <Halo kind="selected" items={selection.value} />
    </Layer>
  );
}

function Target({ vertex, value }: { vertex: number; value: number }) {
  const at = positions.value[vertex];
  if (!at) return null;
  const { text, center, box } = targetTag(
    at,
    places.value[vertex] ?? at,
    value,
    shownOrientation.value ? "" : "w=",
  );
  return (
    <g class="badge residue">
      <rect {...box} rx={2} />
      <text {...center}>{text}</text>
    </g>
  );
}

function Badge({ vertex, value }: { vertex: number; value: number }) {
  const at = positions.value[vertex];
  if (!at || value < 0) return null;
  const text = markOfColor(value);
  if (!namesInside.value) {
    return (
      <text
        class={text.length > 2 ? "number long" : "number"}
        x={at.x}
        y={at.y}
        fill={inkOn(value)}
      >
        {text}
      </text>
    );
  }
  const { x, y } = places.value[vertex] ?? at;
  const r = badgeRadius;
  const half = r + 3.5 * (text.length - 1);
  return (
    <g class="badge">
      <rect x={x - half} y={y - r} width={2 * half} height={2 * r} rx={r} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}

function Badges() {
  const targets =
    shownOrientation.value?.outdegrees ?? (spotlight.value ? undefined : stage.value?.w);
  const numbers = targets ?? shownColoring.value;
  if (!legible.value || !numbers) return null;
  const Mark = targets ? Target : Badge;
  const hidden = new Set(carried.value);
  const isFaint = outsideSpotlight("vertices");
  return (
    <g>
      {numbers.map(
        (value, v) => hidden.has(v) || isFaint(v) || <Mark key={v} vertex={v} value={value} />,
      )}
    </g>
  );
}

function Lifted() {
  const away = new Set(lifted.value);
  if (away.size === 0) return null;
  const points = shownPositions.value;
  const at = (v: number) => `${points[v]?.x} ${points[v]?.y}`;
  const stretched = arcs.value.filter(([u, v]) => away.has(u) || away.has(v));
  return (
    <g class="lifted" stroke-width={1.75 * weight.value}>
      <path d={stretched.map(([u, v]) => `M${at(u)}L${at(v)}`).join("")} />
      {lifted.value.map((v) => {
        const color = shownColoring.value?.[v] ?? -1;
        return (
          <circle
            key={v}
            r={radius}
            transform={`translate(${at(v)})`}
            fill={color < 0 ? undefined : fillOf(color)}
          />
        );
      })}
    </g>
  );
}

function Gesture() {
  const at = cursor.value;
  if (at) {
    const r = radius + 8;
    return <rect class="cursor" x={at.x - r} y={at.y - r} width={2 * r} height={2 * r} rx={8} />;
  }
  if (!drag.value || drag.value.kind === "move") return null;
  const { kind, from, to } = drag.value;
  const rest = kind === "edge" ? `L${to.x} ${to.y}` : `H${to.x}V${to.y}H${from.x}Z`;
  return <path class="band" d={`M${from.x} ${from.y}${rest}`} />;
}

export function Overlay() {
  return (
    <>
      <Layer>
        <Conflicts />
        {legible.value && !board.value && <EdgeMarks />}
        {legible.value && !board.value && <Restrictions />}
        {!board.value && <Badges />}
      </Layer>
      <Layer>
        <Lifted />
        <Gesture />
      </Layer>
    </>
  );
}
