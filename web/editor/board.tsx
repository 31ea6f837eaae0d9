// A Sudoku as people know it: cells and digits, in place of vertices and edges.

import { fillOf } from "../../wasm/pictures/palette.ts";
import { cellPlace, cellSize, cellsClash, rules } from "../../wasm/pictures/sudoku.ts";
import { hovered, pointed, spotlight } from "../state/highlight.ts";
import { markOfColor, pins } from "../state/paint.ts";
import { shownColoring } from "../state/shown.ts";
import { positions } from "../state/store.ts";
import { shownChoices } from "./choices.ts";
import { outsideSpotlight } from "./renderer.ts";

const half = cellSize / 2;

function squares(box: number, cells: readonly number[], inset = 0): string {
  const side = cellSize - 2 * inset;
  const square = (cell: number): string => {
    const { x, y } = cellPlace(box, cell);
    return `M${x - side / 2} ${y - side / 2}h${side}v${side}h${-side}z`;
  };
  return cells.map(square).join("");
}

/** Each color has its own place in the cell, as in pencil. */
function PencilMarks({ box, colors }: { box: number; colors: readonly number[] }) {
  const place = (index: number): number => ((index - (box - 1) / 2) * (cellSize - 5)) / box;
  if (colors.length === 0) return <text class="pencil none">none</text>;
  return (
    <g class="pencil" font-size={Math.min(13, 33 / box)}>
      {colors.map((color) => (
        <text key={color} x={place(color % box)} y={place(Math.floor(color / box))}>
          {markOfColor(color)}
        </text>
      ))}
    </g>
  );
}

function Cells({ box }: { box: number }) {
  const isFaint = outsideSpotlight("vertices");
  return (
    <g>
      {positions.value.map(({ x, y }, cell) => {
        const color = shownColoring.value?.[cell] ?? -1;
        const choices = shownChoices.value[cell];
        return (
          <g key={cell} transform={`translate(${x} ${y})`} class={isFaint(cell) ? "faint" : ""}>
            {color >= 0 ? (
              <>
                <circle r={half - 5} fill={fillOf(color)} />
                <text class={pins.value[cell] === undefined ? "digit" : "digit given"}>
                  {markOfColor(color)}
                </text>
              </>
            ) : (
              choices && <PencilMarks box={box} colors={choices} />
            )}
          </g>
        );
      })}
    </g>
  );
}

export function Board({ box }: { box: number }) {
  const all = [...positions.value.keys()];
  const [here] = hovered.value.vertices;
  const peers = here === undefined ? [] : all.filter((cell) => cellsClash(box, here, cell));
  const { subject, because } = spotlight.value ?? {};
  return (
    <g class="board">
      <path
        class="givens"
        d={squares(
          box,
          all.filter((cell) => pins.value[cell] !== undefined),
        )}
      />
      <path class="peers" d={squares(box, peers)} />
      <Cells box={box} />
      <path class="rules" d={rules(box, 1)} />
      <path class="rules boxes" d={rules(box, box)} />
      <path
        class="because"
        d={squares(box, [...(because?.vertices ?? []), ...pointed.value.vertices], 3)}
      />
      <path class="subject" d={squares(box, subject?.vertices ?? [], 2)} />
    </g>
  );
}
