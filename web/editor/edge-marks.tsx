import { computed } from "@preact/signals";
import { edgeBadgePlaces } from "../../wasm/pictures/badges.ts";
import { fillOf, inkOn } from "../../wasm/pictures/palette.ts";
import { markOfColor } from "../state/paint.ts";
import { shownEdgeColoring } from "../state/shown-edges.ts";
import { arcs, positions } from "../state/store.ts";

export const edgePlaces = computed(() => edgeBadgePlaces(positions.value, arcs.value));

/** Each colored edge carries its color's mark, so that nothing rests on color alone. */
export function EdgeMarks() {
  return (
    <g class="edge-marks">
      {shownEdgeColoring.value?.map((color, index) => {
        if (color < 0) return null;
        const text = markOfColor(color);
        const half = 5 + 3 * text.length;
        const { x, y } = edgePlaces.value[index] ?? { x: 0, y: 0 };
        return (
          <g key={index} transform={`translate(${x} ${y})`}>
            <rect x={-half} y={-8} width={2 * half} height={16} rx={8} fill={fillOf(color)} />
            <text fill={inkOn(color)}>{text}</text>
          </g>
        );
      })}
    </g>
  );
}
