// Sets the exercise in which the reader takes one arc of the sweep.
import { inputError } from "../../errors.ts";
import type { TracedRow, TraceStep } from "../../questions/trace.ts";
import type { DecompositionInput } from "../../types.ts";
import { functions } from "../functions.ts";
import { bare, type Limits, type Problem } from "./problem.ts";

export interface SweepChoices {
  /** The arcs that are already swept. */
  step?: number;
  w?: readonly number[];
  decomposition?: DecompositionInput;
}

const mostResidues = 12;
const mostCells = 64;
const mostAsked = 8;
const draws = 4;

/** How many of the two cells that make this one are not 0. */
const terms = ({ withoutArc, withArc }: TracedRow): number =>
  Number(Boolean(withoutArc?.value)) + Number(Boolean(withArc?.value));

const fits = ({ cells }: TraceStep): boolean => cells > 0 && cells <= mostCells;

/** A good arc has a real subtraction and a window that its target narrows, in a small table. */
function interest(before: TraceStep, after: TraceStep): number {
  const subtracts = after.rows.some((row) => terms(row) === 2);
  const narrows = after.bag.some((v) => v.window.length < v.reachable.length);
  const telling = Math.min(4, after.rows.filter(({ value }) => value !== 0n).length);
  const excess = Math.max(0, before.cells - mostAsked, after.cells - mostAsked);
  return 4 * Number(subtracts) + 2 * Number(narrows) + telling - excess;
}

export async function setSweep({ graph, k }: Problem, limits: Limits, asked: SweepChoices) {
  const { step, decomposition } = asked;
  const last = graph.arcs.length - 1;
  if (last < 0) throw inputError("A sweep needs an edge.");
  if (k < 2 || k > mostResidues)
    throw inputError(`A sweep by hand needs k from 2 to ${mostResidues}.`);
  if (step !== undefined && step > last) {
    throw inputError(`step must be at most ${last}, so that an arc is left to take.`);
  }
  const options = { ...limits, k, ...(decomposition && { decomposition }) };
  const moves = [];
  for (let trial = 0; trial < (asked.w ? 1 : draws); trial++) {
    const w =
      asked.w ??
      (await functions.drawTrial(bare(graph), { ...options, trial, draw: "subgraph" })).w;
    const at = (step: number, around: number) =>
      functions.trace(bare(graph), { ...options, w, step, around, rows: mostCells });
    const first = await at(step ?? 0, step === undefined ? 64 : 0);
    const moments = [first, ...(step === undefined ? first.around : [await at(step + 1, 0)])];
    for (const before of moments) {
      const after = moments.find((moment) => moment.step === before.step + 1);
      if (after) moves.push({ w, arcs: first.arcs, before, after });
    }
  }
  const [best] = moves
    .filter(({ before, after }) => fits(before) && fits(after))
    .sort((a, b) => interest(b.before, b.after) - interest(a.before, a.after));
  if (!best) {
    throw inputError(
      moves.some(({ after }) => after.cells === 0)
        ? "With this w a window is empty, so the table has no cells. Choose another w."
        : `At this step the table has over ${mostCells} cells, too many to read. Choose another step, or leave it out.`,
    );
  }
  const { rows } = best.after;
  const chosen = [...rows].sort((a, b) => terms(b) - terms(a)).slice(0, mostAsked);
  return { ...best, step: best.before.step, cells: rows.filter((row) => chosen.includes(row)) };
}
