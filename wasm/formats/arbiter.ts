// Decides among the readings of a text: takes the one that is clearly best and says what it
// assumed, or else asks.

import { inputError, PathcolorError, question } from "../errors.ts";
import type { Alternative, ReadChoices } from "../types.ts";
import { addNotes, assume, type LabeledGraph, type Notes, newNotes } from "./graph-file.ts";
import { isOverLimit } from "./limits.ts";
import { capitalized } from "./text.ts";

/** How much speaks for a reading. */
export const ranks = {
  /** It is only offered. */
  remote: 0,
  /** It makes the winner an assumption. */
  possible: 1,
  /** A plain list of edges. */
  likely: 2,
  /** The shape of the rows speaks for it. */
  strong: 3,
  /** So do counts or words that would otherwise be a coincidence. */
  stronger: 4,
  /** It has no rivals. */
  certain: 5,
} as const;

export interface Graphs {
  format: string;
  graphs: LabeledGraph[];
}

export interface Reading {
  rank: number;
  /** What it takes to be so, as a clause that can follow "if". Empty if that goes without saying. */
  premise: string;
  /** The choices that lead to this reading. */
  options: ReadChoices;
  /** Accounts for all of the text, or declines by throwing an input error. */
  build(notes: Notes): Graphs;
}

/** Unlike a question, it leaves other readings their chance. It may offer one of its own. */
export const isRefusal = (error: unknown): error is PathcolorError =>
  error instanceof PathcolorError && error.code === "input" && error.readings.length < 2;

interface Outcome extends Reading {
  notes: Notes;
  file?: Graphs;
  error?: PathcolorError;
}

function attempt(reading: Reading): Outcome {
  const notes = newNotes();
  try {
    return { ...reading, notes, file: reading.build(notes) };
  } catch (error) {
    if (isRefusal(error)) return { ...reading, notes, error };
    throw error;
  }
}

function isSame(a: LabeledGraph, b: LabeledGraph | undefined): boolean {
  const n = a.labels.length;
  if (n !== b?.labels.length || a.ends.length !== b.ends.length) return false;
  const index = new Map(a.labels.map((label, v) => [label, v]));
  if (!b.labels.every((label) => index.has(label))) return false;
  const [first, second] = [a, b].map(({ labels, ends }) => {
    const image = labels.map((label) => index.get(label) ?? 0);
    return new Float64Array(ends.length / 2)
      .map((_, i) => {
        const u = image[ends[2 * i] ?? 0] ?? 0;
        const v = image[ends[2 * i + 1] ?? 0] ?? 0;
        return Math.min(u, v) * n + Math.max(u, v);
      })
      .sort();
  });
  return first?.every((edge, i) => edge === second?.[i]) === true;
}

const agree = ({ file: a }: Outcome, { file: b }: Outcome): boolean =>
  a?.graphs.length === b?.graphs.length &&
  a?.graphs.every((graph, i) => isSame(graph, b?.graphs[i])) !== false;

function choiceOf({ premise, options, file }: Outcome): Alternative {
  const choice = { description: capitalized(premise), options };
  const graph = file?.graphs[0];
  if (!graph) return choice;
  const { labels, ends } = graph;
  const label = (i: number): string => labels[ends[i] ?? 0] ?? "";
  const firstEdges = Array.from(
    { length: Math.min(5, ends.length / 2) },
    (_, i): [string, string] => [label(2 * i), label(2 * i + 1)],
  );
  return { ...choice, graph: { vertices: labels.length, edges: ends.length / 2, firstEdges } };
}

const byRank = (readings: Reading[]): Reading[] => [...readings].sort((a, b) => b.rank - a.rank);

/** The best of the readings that another choice leads to, if there is any. */
export function variant(
  rank: number,
  premise: string,
  options: ReadChoices,
  read: (options: ReadChoices) => Reading[],
): Reading[] {
  try {
    const [best, next] = byRank(read(options));
    const all = best?.rank === next?.rank ? { ...best?.options, ...options } : options;
    return best ? [{ ...best, rank, premise, options: all }] : [];
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** Of equals that agree, the first wins. */
export function decide(readings: Reading[], notes: Notes): Graphs {
  const sorted = byRank(readings);
  const top = sorted[0]?.rank ?? 0;
  const best = sorted.filter(({ rank }) => rank === top).map(attempt);
  const distinct = (outcomes: Outcome[]): Outcome[] =>
    outcomes.filter((one, i) => !outcomes.slice(0, i).some((other) => agree(one, other)));
  // A graph that is too large is no reason to take the file for another.
  const standing = distinct(best.filter(({ error }) => !error || isOverLimit(error)));
  const [winner = best[0], rival] = standing;
  if (!winner?.file && !rival)
    throw winner?.error ?? inputError("The file does not have the layout that was chosen.");
  const lesser = top === ranks.certain ? [] : sorted.slice(best.length).map(attempt);
  const [, ...others] = distinct([...standing, ...lesser.filter(({ file }) => file)]);
  if (rival || !winner?.file) {
    const choices = [standing[0] as Outcome, ...others].map(choiceOf);
    throw question("The file can be read in several ways, which give different graphs.", choices);
  }

  const { premise } = winner;
  const contested = top < ranks.likely || others.some(({ rank }) => rank > ranks.remote);
  if (premise && contested) assume(notes, premise);
  else if (premise && top > ranks.likely && top < ranks.certain)
    notes.warnings.push(`${capitalized(premise)}.`);
  addNotes(notes, winner.notes);
  notes.alternatives.push(...others.map(choiceOf));
  return winner.file;
}
