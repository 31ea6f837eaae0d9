// Take one arc of the sweep: first the windows of its two ends, and then the table's cells.
import type { TracedRow, TracedVertex } from "../../wasm/index.ts";
import { integer } from "../../wasm/words/numbers.ts";
import { Board, endsOf, type Posed } from "./sweep-board.tsx";
import { lighting, type Note, type Task, type Work, wrong } from "./task.ts";

const asSet = (scores: readonly number[]): string =>
  `{${[...scores].sort((a, b) => a - b).join(", ")}}`;

/** The first end of the arc whose window is not right, with a score that shows it. */
function badWindow(posed: Posed, { windows }: Work) {
  for (const [place, end] of endsOf(posed).entries()) {
    const chosen = windows?.[place] ?? [];
    const extra = chosen.find((score) => !end.window.includes(score));
    if (extra === undefined && end.window.every((score) => chosen.includes(score))) continue;
    return {
      place,
      end,
      extra,
      name: posed.graph.labels[end.vertex],
      light: lighting([end.vertex]),
    };
  }
  return undefined;
}

const holds = (typed: string | undefined, value: bigint): boolean =>
  /^[-+]?\d+$/.test(typed ?? "") && BigInt(typed ?? "") === value;

const badCells = ({ cells }: Posed, work: Work): TracedRow[] =>
  cells.filter(({ value }, place) => !holds(work.cells?.[place], value));

const cellName = (scores: readonly number[]): string => `(${scores.join(", ")})`;

/** The scores that a set had before it took the arc. */
function beforeArc(posed: Posed, { residues }: TracedRow): number[] {
  const [tail, head] = endsOf(posed);
  const change = (end?: TracedVertex): number => Number(end === head) - Number(end === tail);
  return residues.map((score, i) => (score + posed.k + change(posed.after.bag[i])) % posed.k);
}

function sum({ withoutArc, withArc, value }: TracedRow): string {
  const taken = withArc?.value ?? 0n;
  const subtracted = taken < 0n ? `(${integer(taken)})` : integer(taken);
  return `${integer(withoutArc?.value ?? 0n)} − ${subtracted} = ${integer(value)}`;
}

function windowHints(
  posed: Posed,
  work: Work,
  bad: NonNullable<ReturnType<typeof badWindow>>,
): Note[] {
  const { place, end, name, light } = bad;
  const windows = [0, 1].map((i) => (i === place ? end.window : (work.windows?.[i] ?? [])));
  const target = posed.w[end.vertex];
  return [
    {
      light,
      text: `Take any of the arcs so far at ${name}, the new one too: they can score ${asSet(end.reachable)}.`,
    },
    {
      light,
      text: `The arcs to come can bring ${name} to its target ${target} only from ${asSet(end.completable)}.`,
    },
    {
      light,
      text: `The window of ${name} has the scores that are in both sets: ${asSet(end.window)}.`,
      move: { windows },
    },
  ];
}

function cellHints(posed: Posed, work: Work, row: TracedRow): Note[] {
  const [cell, source] = [cellName(row.residues), cellName(beforeArc(posed, row))];
  const cells = posed.cells.map((each, i) =>
    each === row ? String(row.value) : (work.cells?.[i] ?? ""),
  );
  return [
    {
      text: `A set with the scores ${cell} had ${cell} before if it leaves the arc out, and ${source} if it takes it.`,
    },
    {
      text: `The cell ${cell} is the old ${cell} minus the old ${source}: ${sum(row)}.`,
      move: { cells },
    },
  ];
}

export const sweep: Task<"sweep"> = {
  name: "Take one step of the sweep",
  takes: { name: "step", label: "Arcs already swept", otherwise: "any" },
  asks(posed) {
    const [tail, head] = endsOf(posed).map(({ vertex }) => posed.graph.labels[vertex]);
    return `The sweep takes the arc ${tail} → ${head}. Fill in the windows, and then the table.`;
  },
  async judge(posed, work) {
    const bad = badWindow(posed, work);
    if (bad) {
      const { end, extra, name, light } = bad;
      if (extra === undefined) {
        return wrong(
          `The window of ${name} lacks a score that its arcs can reach and complete.`,
          light,
        );
      }
      const why = end.reachable.includes(extra)
        ? `from there, the arcs to come cannot bring it to its target ${posed.w[end.vertex]}`
        : "the arcs so far cannot reach it";
      return wrong(`${extra} is not in the window of ${name}: ${why}.`, light);
    }
    if (!work.cells) return { ...wrong("The table is still empty."), move: { cells: [] } };
    const [row, ...others] = badCells(posed, work);
    if (!row)
      return { solved: true, text: "The windows and the cells are those of the real sweep." };
    const typed = work.cells[posed.cells.indexOf(row)];
    const added = (row.withoutArc?.value ?? 0n) + (row.withArc?.value ?? 0n);
    const why = holds(typed, added) ? ": the sets that take the arc are subtracted, not added" : "";
    const more =
      others.length > 0
        ? ` Of the others, ${others.length} ${others.length > 1 ? "are" : "is"} not right yet.`
        : "";
    return wrong(
      `The cell ${cellName(row.residues)} is ${typed ? `not ${typed}` : "empty"}${why}.${more}`,
    );
  },
  async hints(posed, work) {
    const bad = badWindow(posed, work);
    if (bad) return windowHints(posed, work, bad);
    if (!work.cells) return [{ text: "The windows are right. Press Check.", move: { cells: [] } }];
    const [row] = badCells(posed, work);
    return row ? cellHints(posed, work, row) : [{ text: "All of it is right. Press Check." }];
  },
  solution: async (posed) => ({
    text: [
      "Each cell is the old one with the arc left out, minus the old one with the arc taken.",
      ...posed.cells.map((row) => `${cellName(row.residues)}: ${sum(row)}`),
    ].join("\n"),
    move: {
      windows: endsOf(posed).map(({ window }) => window),
      cells: posed.cells.map(({ value }) => String(value)),
    },
  }),
  Board,
};
