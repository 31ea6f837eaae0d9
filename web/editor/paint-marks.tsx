// What coloring by hand adds to the drawing. Each mark has a shape, so none rests on color alone.
import type { Point } from "../../wasm/index.ts";
import { fillOf, inkOn, radius } from "../../wasm/pictures/palette.ts";
import { clashingEdges, onEdges } from "../state/edge-paint.ts";
import { stage } from "../state/highlight.ts";
import { conflicts, markOfColor, offList, pins } from "../state/paint.ts";
import { showsPaint } from "../state/shown.ts";
import { showsEdgePaint } from "../state/shown-edges.ts";
import { arcs } from "../state/store.ts";
import { shownPositions } from "./actions.ts";
import { shownChoices } from "./choices.ts";
import { outsideSpotlight } from "./renderer.ts";

const at = (v: number): Point => shownPositions.value[v] ?? { x: 0, y: 0 };

/** A zigzag from rim to rim. */
function zigzag(p: Point, q: Point): string {
  const length = Math.hypot(q.x - p.x, q.y - p.y) || 1;
  const [dx, dy] = [(q.x - p.x) / length, (q.y - p.y) / length];
  const span = length - 2 * radius;
  const teeth = Math.max(3, Math.min(60, Math.round(span / 7)));
  const corners = Array.from({ length: teeth + 1 }, (_, i) => {
    const along = radius + (span * i) / teeth;
    const aside = i % teeth === 0 ? 0 : i % 2 ? 4 : -4;
    return `${(p.x + along * dx - aside * dy).toFixed(1)} ${(p.y + along * dy + aside * dx).toFixed(1)}`;
  });
  return `M${corners.join("L")}`;
}

export function Conflicts() {
  if (!showsPaint.value && !showsEdgePaint.value) return null;
  const ends = (onEdges.value ? clashingEdges : conflicts).value.map(
    (index) => arcs.value[index] ?? [0, 0],
  );
  return (
    <g class="conflicts">
      {ends.map(([u, v]) => (
        <path key={`${u} ${v}`} d={zigzag(at(u), at(v))} />
      ))}
      {!onEdges.value &&
        offList.value.map((v) => <circle key={v} cx={at(v).x} cy={at(v).y} r={radius + 4} />)}
    </g>
  );
}

const mostPips = 6;

/** The colors that a vertex may take, in a row above it. */
function Pips({ vertex, colors }: { vertex: number; colors: readonly number[] }) {
  const shown = colors.length > mostPips ? colors.slice(0, mostPips - 1) : colors;
  const rest =
    colors.length === 0 ? "none" : shown !== colors && `+${colors.length - shown.length}`;
  const pips = [
    ...shown.map((color) => ({ text: markOfColor(color), fill: fillOf(color), ink: inkOn(color) })),
    ...(rest ? [{ text: rest, fill: "#ddd", ink: "#111" }] : []),
  ];
  const width = 8 + 6 * Math.max(...pips.map(({ text }) => text.length));
  const { x, y } = at(vertex);
  return (
    <g class="pips" transform={`translate(${x - (pips.length * width) / 2} ${y - radius - 17})`}>
      {pips.map(({ text, fill, ink }, i) => (
        <g key={text}>
          <rect x={i * width} width={width - 1} height={14} rx={4} fill={fill} />
          <text x={(i + 0.5) * width - 0.5} y={7} fill={ink}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}

/** A pin is a square around its vertex. The views leave lists out, and so does their drawing. */
export function Restrictions() {
  if (stage.value && !showsPaint.value) return null;
  const isFaint = outsideSpotlight("vertices");
  const side = 2 * radius + 5;
  return (
    <g>
      {shownChoices.value.map((list, v) =>
        isFaint(v) ? null : pins.value[v] !== undefined ? (
          <rect
            key={v}
            class="pin"
            x={at(v).x - side / 2}
            y={at(v).y - side / 2}
            width={side}
            height={side}
            rx={5}
          />
        ) : (
          list && <Pips key={v} vertex={v} colors={list} />
        ),
      )}
    </g>
  );
}
