// Color the graph with as few colors as possible.
import type { Exercise } from "../../wasm/index.ts";
import { doubtAfter } from "../../wasm/words/certainty.ts";
import { counted } from "../../wasm/words/numbers.ts";
import { coloringOf, faultOf, isFilled, keeping, nameOf, nextStep, repainted } from "./painting.ts";
import { lighting, type Note, type Task, type Work, wrong } from "./task.ts";

type Posed = Exercise<"chromatic">;

/** The reader's colors, the most used first. */
function colorsUsed(posed: Posed, work: Work): number[] {
  const colors = coloringOf(posed, work).filter((color) => color !== null);
  const uses = (color: number): number => colors.filter((each) => each === color).length;
  return [...new Set(colors)].sort((a, b) => uses(b) - uses(a));
}

async function stepToward(posed: Posed, work: Work): Promise<Note> {
  const { graph, least, coloring } = posed;
  // Without lists any colors will do, so the reader's own are kept.
  const preferred = graph.lists ? coloring : [...colorsUsed(posed, work), ...coloring];
  const palette = [...new Set(preferred)].slice(0, least).sort((a, b) => a - b);
  const now = coloringOf(posed, work);
  const extra = now.findIndex((color) => color !== null && !palette.includes(color));
  if (extra < 0) {
    const step = await nextStep(posed, work, palette);
    const only = palette.map((color) => nameOf(posed, color)).join(", ");
    return least < posed.k ? { ...step, text: `Use only ${only}. ${step.text}` } : step;
  }
  return {
    text: `Erase ${graph.labels[extra]}: it can be done without ${nameOf(posed, now[extra] ?? 0)}.`,
    light: lighting([extra]),
    move: repainted(posed, work, extra, null),
  };
}

const fewest = ({ least, errorBound }: Posed): string =>
  `It takes ${counted(least, "color")}, and fewer cannot do it.${doubtAfter(errorBound)}`;

export const chromatic: Task<"chromatic"> = {
  name: "Color it with as few colors as possible",
  asks: (posed) =>
    `Color the graph with as few colors as you can so that joined vertices differ${keeping(posed)}.`,
  forAuthor: fewest,
  paints: () => true,
  isFinal: isFilled,
  async judge(posed, work) {
    const fault = await faultOf(posed, work);
    if (fault) return fault;
    const used = colorsUsed(posed, work).length;
    if (used <= posed.least) return { solved: true, text: fewest(posed) };
    return wrong(`No edge joins equal colors, but you use ${used} colors, and fewer are enough.`);
  },
  hints: async (posed, work) => [{ text: fewest(posed) }, await stepToward(posed, work)],
  solution: async (posed) => ({ text: fewest(posed), move: { painted: posed.coloring } }),
  Board: ({ exercise, work }) => (
    <p>
      You use <b>{counted(colorsUsed(exercise, work).length, "color")}</b>. The palette may have
      more than you need.
    </p>
  ),
};
