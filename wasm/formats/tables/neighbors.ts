// What people write in a list of neighbors besides the neighbors: "and", "none", a closing 0 or
// full stop. A word that has a line of its own is always a vertex.
import { question } from "../../errors.ts";
import { assume, type Notes } from "../graph-file.ts";
import { excerpt } from "../text.ts";
import { Balance, Cells, isTerse, kinds, type Table } from "./table.ts";

export const nones = String.raw`[([]?(?:none|null|nil|empty|n/a|nobody|no one|nothing|[-–—−]+|[∅Ø/])[)\]]?`;
const none = new RegExp(`^${nones}$`, "i");
const suspect = new RegExp(String.raw`^(${nones}|0|[-−]1)$|(^| )(and|&)( |$)|\.$`, "i");
const abbreviation = /(^| )([JS]r|St|Inc|Co|Corp|Ltd|Rep|Is)\.$|\..+\.$|\p{L} \p{Lu}\.$/u;

export const isNone = (word: string): boolean => none.test(word);

/** Whether each row's vertex is named in turn by those that it names, before the last `spare` cells. */
function isMutual(table: Table, spare = 0): boolean {
  const balance = new Balance();
  const add = (r: number, c: number): boolean =>
    c + spare >= table.width(r) || balance.add(table.id(r, 0), table.id(r, c));
  return table.everyCell(add, 1) && balance.isMutual;
}

/** The 0 or -1 that ends every list and stands nowhere else. */
function closerOf(lists: Table): string | undefined {
  const lastOf = (r: number): number => lists.id(r, lists.width(r) - 1);
  const id = lastOf(lists.size - 1);
  const word = lists.source.words[id] ?? "";
  if (!/^(0|[-−]1)$/.test(word) || !lists.every((r) => lastOf(r) === id)) return undefined;
  // In "1: 0" over "2: 0", nothing stands before the 0 that it could close.
  const closes = word !== "0" || (lists.size > 1 && lists.some((r) => lists.width(r) > 2));
  return closes && lists.uses()[id] === lists.size ? word : undefined;
}

/** A last line such as "0 0" or "-1" tells a program that the edges have ended. */
export function withoutEndMark(table: Table, notes: Notes): Table {
  const last = table.size - 1;
  const [mark, rest] = [table.row(last).join(" "), table.slice(0, last)];
  if (last < 2 || table.traits.literal || table.kind(last) !== kinds.plain) return table;
  if (!/^(0|[-−]1)( \1){0,2}$/.test(mark) || rest.holds(table.id(last, 0), Infinity)) return table;
  if (!rest.every((r) => rest.width(r) > 1 && rest.width(r) === rest.width(0))) return table;
  // A 0 alone may as well be a vertex without edges.
  if (mark === "0") {
    assume(notes, `the 0 on line ${table.line(last)} is a vertex, and no end mark`);
    return table;
  }
  notes.warnings.push(`Line ${table.line(last)} was read as an end mark.`);
  return rest;
}

/** Turns a cell of a list into the names in it. Adds the words that name nothing to `dropped`. */
function namer(table: Table, closer: string | undefined, dropped: Set<string>, notes: Notes) {
  const [heads, uses, lasts] = [table.uses(0, 1), table.uses(), new Map<string, number>()];
  const countOf = (counts: Int32Array, word: string): number =>
    counts[table.source.ids.get(word) ?? 0] ?? 0;
  let stops = 0;
  for (let r = 0; r < table.size; r++) {
    const last = table.width(r) > 1 ? table.cell(r, table.width(r) - 1) : "";
    if (last) stops += last.endsWith(".") ? 1 : -1;
    lasts.set(last, (lasts.get(last) ?? 0) + 1);
  }
  const isOnlyLast = (word: string): boolean => countOf(uses, word) === (lasts.get(word) ?? 0);
  const isKnown = (word: string): boolean => isTerse(word) || countOf(uses, word) > 0;
  const usesAnd = [...lasts.keys()].filter((last) => / and /.test(last)).length > 1;
  return (cell: string): string[] => {
    if (countOf(heads, cell) > 0) return [cell];
    const endsSentence = stops > 0 && isOnlyLast(cell) && !abbreviation.test(cell.slice(-20));
    const word = endsSentence ? cell.replace(/ ?\.$/, "") : cell;
    if (word === "" || countOf(heads, word) > 0) return word ? [word] : [];
    if (word === closer || none.test(word) || /^(and|&)$/i.test(word)) {
      dropped.add(word);
      return [];
    }
    if (/^(and|&) /.test(word)) return [word.replace(/^\S+ /, "")];
    const cuts = [...word.slice(0, 200).matchAll(/ (and|&) /g)].map(({ 0: and, index }) => [
      word.slice(0, index),
      word.slice(index + and.length),
    ]);
    if (!cuts[0] || !isOnlyLast(cell) || !isOnlyLast(word)) return [word];
    const parts = cuts.find((cut) => cut.every(isKnown)) ?? cuts.find((cut) => cut.some(isKnown));
    if (!parts && notes.assumed.length < 3)
      assume(notes, `${excerpt(word)} is ${usesAnd ? "two vertices" : "one vertex"}`);
    return parts ?? (usesAnd ? cuts[0] : [word]);
  };
}

/** Plain rows are lists too if their neighbors begin in the column `neighborsFrom`. */
export function withoutFillers(table: Table, notes: Notes, neighborsFrom?: number): Table {
  const { words, quoted } = table.source;
  const isSuspect = words.map((word) => suspect.test(word));
  if (table.traits.literal || !isSuspect.includes(true)) return table;
  const [heads, uses] = [table.uses(0, 1), table.uses()];
  // Counts or a title may stand above the lists.
  const lists = table.slice(Number(table.kind(0) !== table.kind(1)));
  const closer = closerOf(lists);
  // A third column of zeros may hold weights.
  const areClosed =
    closer &&
    lists.some((r) => lists.width(r) !== 3 || lists.kind(r) === kinds.list) &&
    isMutual(lists, 1);
  const isLone = (r: number): boolean =>
    table.traits.delimited === true &&
    table.width(r) === 2 &&
    uses[table.id(r, 0)] === 1 &&
    /^(none|n\/a)$/i.test(table.cell(r, 1));
  const isList = (r: number): boolean =>
    table.kind(r) === kinds.list || neighborsFrom !== undefined || areClosed || isLone(r);
  // In CSV, quotation marks say nothing about a word.
  const isOpen = (r: number, c: number, id = table.id(r, c)): boolean =>
    isSuspect[id] === true &&
    !heads[id] &&
    (!quoted[id] || table.traits.delimited === true) &&
    c >= (neighborsFrom ?? 1) &&
    isList(r);
  if (table.everyCell((r, c) => !isOpen(r, c), 1)) return table;

  const dropped = new Set<string>();
  const namesIn = namer(table, closer, dropped, notes);
  const cells = new Cells(table.traits);
  for (let r = 0; r < table.size; r++) {
    const kind = areClosed && table.width(r) > 1 ? kinds.list : table.kind(r);
    cells.row(kind, table.line(r), table.gap(r));
    table.row(r, Infinity).forEach((cell, c) => {
      const id = table.id(r, c);
      for (const name of isOpen(r, c) ? namesIn(cell) : [cell])
        cells.add(id ? name : undefined, quoted[id]);
    });
  }
  if (dropped.has("0") && !areClosed) assume(notes, "the 0 that ends each list is no vertex");
  else
    for (const word of dropped) notes.warnings.push(`${excerpt(word)} was not taken for a vertex.`);
  return cells.table();
}

/** "A: BCD", where all vertices are single letters. */
export function withLettersApart(table: Table, notes: Notes, isChosen: boolean): Table {
  const isRow = (r: number): boolean => {
    const [own = "", run = "", more] = table.row(r);
    const isRun = /^(\p{Lu}{0,60}|\p{Ll}{0,60})$/u.test(run);
    return /^\p{L}$/u.test(own) && !more && isRun && !/(.).*\1/.test(own + run);
  };
  if (table.size < 2 || table.size > 60 || !table.every(isRow)) return table;
  const rows = Array.from({ length: table.size }, (_, r) => table.row(r));
  const heads = new Set(rows.map(([own]) => own));
  const runs = rows.flatMap(([, run = ""], r) =>
    run.length > 1 && !table.source.quoted[table.id(r, 1)] ? run : [],
  );
  if (!runs[0] || heads.size < table.size) return table;
  const cells = new Cells();
  rows.forEach((row, r) => {
    cells.row(kinds.list, table.line(r));
    for (const letter of row.join("")) cells.add(letter);
  });
  const [apart, run, letters] = [cells.table(), excerpt(runs[0]), [...runs.join("")]];
  const isListed = table.kind(0) === kinds.list;
  const known = letters.filter((letter) => heads.has(letter)).length / letters.length;
  if (known === 1 && (isListed || isMutual(apart))) {
    notes.warnings.push(`Each letter of a word such as ${run} was read as a vertex.`);
    return apart;
  }
  if (known === 1 && !isChosen) assume(notes, `${run} is one vertex`);
  if (!isListed || isChosen || known < 1 / 3) return table;
  throw question(
    `${run} may be one vertex or several. If they are several, put spaces between the letters.`,
    [{ description: "Each word is one vertex", options: { format: "adjlist" } }],
  );
}
