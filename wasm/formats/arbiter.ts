// Decides among the readings of a text: takes the one that is clearly best and says what it
// assumed, or else asks.

import { inputError, PathcolorError, question } from "../errors.ts";
import type { Alternative, ReadChoices, TablePreview } from "../types.ts";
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

export const asWritten = "each row gives its edges as they are written";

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
  /** A premise that is stated even where no other reading is offered. */
  doubt?: string | undefined;
  /** The file says so itself, and no other reading makes that an assumption. */
  isPlain?: boolean;
  /** It passes over a header by itself. */
  findsHead?: boolean;
  /** Why it is asked about, even if it is the best. */
  objection?: string | undefined;
  /** Of the table that it reads: a sentence on its columns, what else they could mean, and its first rows. */
  table?: { columns(): string; examples(): Reading[]; grid(): Omit<TablePreview, "meanings"> };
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

const distinct = (outcomes: Outcome[]): Outcome[] =>
  outcomes.filter((one, i) => !outcomes.slice(0, i).some((other) => agree(one, other)));

/** Those that give a graph with edges. Times make sense even if none overlap. */
function examplesOf({ table }: Reading): Outcome[] {
  return (table?.examples() ?? [])
    .map(attempt)
    .filter(({ file }) => file?.graphs[0]?.ends.length || file?.format === "intervals");
}

/** An example spells out its columns, and so stands for a reading that agrees with it. */
function previewOf(sorted: Reading[]): TablePreview | undefined {
  const [first] = sorted;
  if (!first?.table) return undefined;
  const fitting = examplesOf(first);
  const own = sorted.map(attempt).filter(({ file }) => file);
  const spelled = own.map((one) => fitting.find((example) => agree(one, example)) ?? one);
  const all = first.objection ? [...fitting, ...spelled] : [...spelled, ...fitting];
  const near = own.flatMap(({ notes }) => notes.alternatives);
  return { ...first.table.grid(), meanings: [...distinct(all).map(choiceOf), ...near] };
}

/** Of equals that agree, the first wins. */
export function decide(readings: Reading[], notes: Notes): Graphs {
  const sorted = byRank(readings);
  notes.preview ??= () => previewOf(sorted);
  const top = sorted[0]?.rank ?? 0;
  const best = sorted.filter(({ rank }) => rank === top).map(attempt);
  // A graph that is too large is no reason to take the file for another.
  const standing = distinct(best.filter(({ error }) => !error || isOverLimit(error)));
  const [winner = best[0], rival] = standing;
  if (!winner || (!winner.file && !rival && !(winner.objection && examplesOf(winner).length > 0)))
    throw winner?.error ?? inputError("The file does not have the layout that was chosen.");
  const lesser = top === ranks.certain ? [] : sorted.slice(best.length).map(attempt);
  const offered = distinct([...standing, ...lesser.filter(({ file }) => file)]);
  const { premise, doubt, file, table, options } = winner;
  const isBare = premise && options.vertices && file?.graphs[0]?.ends.length === 0;
  const objection = isBare ? "Nothing in the table conflicts." : winner.objection;
  if (rival || objection || !file) {
    const fitting = examplesOf(winner);
    // Beside a table's real meanings, far-fetched guesses would only be in the way.
    const near = offered.filter(
      (one) => one === winner || (one.rank > ranks.remote && !one.objection),
    );
    const choices = distinct([...fitting, ...(objection ? near : offered)]);
    const cause = objection ?? "The file can be read in several ways, which give different graphs.";
    throw question(`${cause} ${table?.columns() ?? ""}`.trimEnd(), choices.map(choiceOf));
  }

  const others = offered.slice(1);
  const contested =
    !winner.isPlain && (top < ranks.likely || others.some(({ rank }) => rank > ranks.remote));
  if (doubt && !(contested && premise.includes(doubt) && premise !== asWritten))
    assume(notes, doubt);
  if (premise && contested && !(doubt && premise === asWritten)) assume(notes, premise);
  else if (premise && top > ranks.likely && top < ranks.certain)
    notes.warnings.push(`${capitalized(premise)}.`);
  notes.alternatives.push(...others.map(choiceOf));
  addNotes(notes, winner.notes);
  return file;
}
