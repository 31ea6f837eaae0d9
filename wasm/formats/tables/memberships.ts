// Who belongs to what, as students to exams. The graph is that of conflicts: two things are
// adjacent if they have something of the other kind in common.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { type Graphs, type Reading, ranks } from "../arbiter.ts";
import { assume, type Notes } from "../graph-file.ts";
import { excerpt } from "../text.ts";
import { columnOf, hasColumns, holdsText, nameIn, titleOf, widthOf } from "./columns.ts";
import { Conflicts, entriesIn } from "./conflicts.ts";
import { essence, type Head, recurs } from "./head.ts";
import { type Context, withSplitCells } from "./lists.ts";
import { checkLabels } from "./rows.ts";
import { Cells, kinds, type Table } from "./table.ts";

/** The first cell of a row is tied to the others. With "rows", all of them are one group. */
type Side = "first" | "rest" | "rows";

export function readConflicts(table: Table, side: Side, notes: Notes): Graphs {
  const conflicts = new Conflicts();
  // The rows of a literal have no lines.
  const placeOf = (r: number): string => (table.line(r) ? `line ${table.line(r)}` : `row ${r + 1}`);
  const vertex = (r: number, c: number): number =>
    conflicts.vertex(table.cell(r, c), table.line(r));
  const join = (r: number, c: number, name: string): void => conflicts.join(vertex(r, c), name);
  table.everyCell((r, c) => {
    const declares = table.kind(r) === kinds.vertices;
    if (side === "rows") join(r, c, placeOf(r));
    else if (declares ? side === "rest" : side === "first" && c === 0) vertex(r, c);
    else if (c > 0 && !declares) {
      const [member, group] = side === "rest" ? [c, 0] : [0, c];
      join(r, member, table.cell(r, group) || placeOf(r));
    }
    return true;
  });
  return { format: side === "rows" ? "groups" : "memberships", graphs: [conflicts.finish(notes)] };
}

/**
 * Merged cells are exported as blanks below their text. They stand on the left, or each has a text of
 * its own. Other blanks beside a member mean that it has no group.
 */
function areMerged(head: Head, own: number, other: number): boolean {
  const { body } = head;
  return (
    body.id(0, other) > 0 &&
    body.every((r) => body.id(r, own) > 0) &&
    (other < own || (columnOf(head, other).isKey && !columnOf(head, own).isKey))
  );
}

/**
 * These columns as lists, each headed by an entry of the first. A blank there repeats the row above.
 * Without `isHeaded`, all entries of a row are one list.
 */
export function listsIn(
  head: Head,
  [own = 0, ...others]: number[],
  notes: Notes,
  isHeaded = true,
): Table {
  const { body, header } = head;
  const isPlural = (c: number): boolean =>
    others.length === 1 && /((?<![su])s|list)\W*$|\s\w+\s/i.test(nameIn(head, c));
  const [firstsAt, ...entries] = [own, ...others].map((c) =>
    entriesIn(body, c, notes, c !== own && isPlural(c)),
  );
  const cells = new Cells();
  const [other = 0] = others;
  const merged = isHeaded && others.length === 1 && areMerged(head, own, other) ? other : own;
  let [firsts, rest, repeated] = [[] as string[], [] as string[], 0];
  for (let r = 0; r < body.size; r++) {
    // Joined files repeat their header.
    if (header?.id(0, own) && header.id(0, own) === body.id(r, own)) continue;
    const isBlank = isHeaded && body.id(r, merged) === 0;
    if (!isBlank || merged === own) rest = entries.flatMap((entriesAt) => entriesAt(r));
    if (!isBlank || merged !== own) firsts = firstsAt?.(r) ?? [];
    if (isBlank && rest.length > 0) repeated ||= body.line(r);
    const lists = isHeaded ? firsts.map((first) => [first, ...rest]) : [[...firsts, ...rest]];
    if (lists.length === 0 && rest.length > 0)
      throw inputError(`Column ${titleOf(head, own)} is blank.`, body.line(r));
    for (const list of lists) {
      cells.row(kinds.list, body.line(r));
      for (const entry of list) cells.add(entry, true);
    }
  }
  const blank = `blank in column ${titleOf(head, merged)}, as on line ${repeated}, repeats the row above`;
  if (repeated && merged > own) assume(notes, `a ${blank}`);
  else if (repeated) notes.warnings.push(`A ${blank}.`);
  return cells.table();
}

/** Each side as the vertices, or the one that was chosen. The `preferred` one keeps the rank. */
export function conflictReadings(
  table: Table,
  rank: number,
  choices: ReadChoices,
  preferred?: Side,
): Reading[] {
  const r = Number(table.kind(0) === kinds.vertices);
  const sides = choices.vertices ? [choices.vertices] : (["rest", "first"] as const);
  return sides.map((vertices) => {
    const [own, other] = (vertices === "rest" ? [1, 0] : [0, 1]).map((c) =>
      excerpt(table.cell(c > 0 ? 0 : r, c)),
    );
    const premise = choices.vertices
      ? ""
      : `entries such as ${own} are to be colored, and two conflict if they have one such as ${other} in common`;
    return {
      ...{ premise, doubt: premise },
      rank: choices.vertices || (preferred ?? vertices) === vertices ? rank : ranks.possible,
      objection:
        !choices.format && holdsText(table)
          ? "The lines hold text, so they are not plainly a graph."
          : undefined,
      options: { format: "memberships", vertices },
      findsHead: true,
      build(notes) {
        const file = readConflicts(table, vertices, notes);
        if (!choices.format) checkLabels(table, file.graphs[0]?.labels ?? []);
        return file;
      },
    };
  });
}

const person =
  /student|pupil|person|people|member|participant|attendee|candidate|learner|teacher|employee|^(full|first|last|your)?(name)?$|e?mail/;
const event =
  /exam|course|subject|class|module|committee|meeting|session|workshop|choice|elective|lecture|club|team|group/;

/** The columns of a person and what they attend, or the other way round, if the header tells. */
export function rolesIn({
  header,
  body,
  ends,
}: Head): { columns: number[]; side: "first" | "rest" } | undefined {
  const isHeading =
    header?.kind(0) === kinds.plain && header.row(0).every((name) => name.length < 100);
  if (!header || !isHeading || (body.size > 0 && !hasColumns(body))) return undefined;
  const names = header.row(0).map(essence);
  const stem = (c: number): string =>
    names[c]?.replace(/\d+(st|nd|rd|th)?|first|second|third|fourth|fifth|(?<=.)[a-f]$/g, "") ?? "";
  const isNamed = (c: number): boolean => header.id(0, c) > 0 && !header.isNumber(0, c);
  const firstEvent = names.findIndex((name) => event.test(name) && !/member|student/.test(name));
  const firstPerson = names.findIndex(
    (name, c) => c !== firstEvent && isNamed(c) && person.test(name),
  );
  if (firstEvent < 0 || firstPerson < 0) return undefined;
  // "Course 1" and "Course 2" are of a kind, but not "Course ID" and "Course name".
  const alike = (first: number): number[] =>
    names.flatMap((name, c) =>
      c === first || (name !== names[first] && stem(c) === stem(first)) ? [c] : [],
    );
  const [events, people] = [alike(firstEvent), alike(firstPerson)];
  const byPerson = people.length === 1 && (events.length > 1 || firstPerson < firstEvent);
  const [[own = 0], others] = byPerson ? [people, events] : [events, people];
  // Two columns of a kind are the ends of an edge, unless each row is of someone else before them.
  const isOwn = own < (others[0] ?? 0) && body.uses(own, own + 1).every((uses) => uses < 2);
  if (ends && !(others.includes(ends[0] ?? 0) && (others.length > 2 || isOwn))) return undefined;
  const [firsts, areIds] = [body.uses(0, 1), body.isNumber(0, 0) && body.isNumber(0, 1)];
  if (!areIds && body.some((r) => firsts[body.id(r, 1)] !== 0)) return undefined;
  // A header that is short of columns leaves the last one open.
  const further = others.at(-1) === names.length - 1 ? widthOf(body) - names.length : 0;
  const rest = Array.from({ length: Math.min(further, 100) }, (_, i) => names.length + i);
  return { columns: [own, ...others, ...rest], side: byPerson ? "rest" : "first" };
}

/** The first of several columns has lessons or the like, whose names may come again. */
export const namesEvents = (head: Head): boolean =>
  widthOf(head.body) > 2 &&
  /^(lesson|event|talk|activity|subject)s?$/.test(essence(nameIn(head, 0)));

/** The header names the roles. Only for students and their exams is it plain which are colored. */
function headedReadings(
  head: Head,
  { columns, side }: NonNullable<ReturnType<typeof rolesIn>>,
  choices: ReadChoices,
): Reading[] {
  const [own = 0, other = 1] = columns;
  const isPlain = /^(student|pupil|candidate)s?(n[or]|number|code)?\d*$/.test(
    essence(nameIn(head, side === "rest" ? own : other)),
  );
  const { isKey, holds } = columnOf(head, 0);
  const namesRows =
    !isPlain &&
    !choices.format &&
    (namesEvents(head) ||
      (!columns.includes(0) &&
        isKey &&
        holds === "names" &&
        !/time|date|mail/i.test(nameIn(head, 0))));
  return (choices.vertices ? [choices.vertices] : (["rest", "first"] as const)).map((vertices) => {
    const [colored, shared] = (vertices === "rest" ? [other, own] : [own, other]).map((c) =>
      titleOf(head, c),
    );
    const premise = choices.vertices
      ? ""
      : `the entries of column ${colored} are to be colored, and two conflict if they share one of column ${shared}`;
    return {
      ...{ premise, isPlain, doubt: isPlain ? undefined : premise },
      rank: choices.vertices || vertices === side ? ranks.stronger : ranks.possible,
      objection: namesRows
        ? `Column ${titleOf(head, 0)} may name what is to be colored.`
        : undefined,
      options: { format: "memberships", vertices },
      findsHead: true,
      build(notes) {
        notes.columns = columns.map((c) => nameIn(head, c)).filter(Boolean);
        if (!choices.format)
          notes.assumedOfEdges.push("the edges are the conflicts, and not the rows of the table");
        return readConflicts(listsIn(head, columns, notes), vertices, notes);
      },
    };
  });
}

/** No first cell stands anywhere else, and some of the others are shared. */
function areApart(table: Table): boolean {
  const heads = table.uses(0, 1);
  if (!table.everyCell((r, c) => heads[table.id(r, c)] === 0, 1)) return false;
  return table.uses(1).some((uses) => uses > 1);
}

/** Whether both sides are plain numbers, or both single letters, as a bipartite graph has them. */
const areAlike = (table: Table): boolean =>
  [/^\d+$/, /^\p{L}$/u].some((form) => table.everyCell((r, c) => form.test(table.cell(r, c))));

function isComplete(table: Table): boolean {
  const sum = (uses: Int32Array, each: (count: number) => number): number =>
    uses.reduce((total, count) => total + each(count), 0);
  const [heads, others] = [table.uses(0, 1), table.uses(1)];
  return sum(heads, Math.sign) * sum(others, Math.sign) === sum(others, Number);
}

function pairRank(body: Table): number {
  const numbered = (c: number): boolean => body.every((r) => /\d/.test(body.cell(r, c)));
  const wordy = (c: number): boolean => body.every((r) => /^\D{2,}$/.test(body.cell(r, c)));
  const differ = (numbered(0) && wordy(1)) || (numbered(1) && wordy(0));
  if (differ && !body.traits.bare && body.size > 5) return ranks.likely;
  return body.traits.bare || areAlike(body) ? ranks.remote : ranks.possible;
}

export function membershipReadings(context: Context, others: Reading[]): Reading[] {
  const { body, header, ends, evidence, choices, hint } = context;
  const forced = choices.format === "memberships";
  const rival = others.reduce((best, { rank }) => Math.max(best, rank), ranks.likely as number);
  // A first row that has nothing to do with the others may be a header that nothing gave away.
  const mayBeHeader = !header && !choices.header && !body.traits.literal && body.size > 3;
  const isHeaded = mayBeHeader && body.kind(0) === kinds.plain && !recurs(body);
  const [names, rows] = isHeaded ? [body.slice(0, 1), body.slice(1)] : [header, body];
  const told =
    names &&
    !(body.traits.bare && body.size < 5) &&
    rolesIn({ ...context, header: names, body: rows });
  if (told) return headedReadings({ ...context, header: names, body: rows }, told, choices);
  if (ends && !forced) return [];
  const split = withSplitCells({ ...context, body: rows });
  const { widest, distinctHeads } = evidence;
  const areLabels =
    (evidence.labelLike || rows.kind(0) === kinds.list) &&
    rows.everyCell((r, c) => rows.isNumber(r, c) === rows.isNumber(r, 1), 2);
  const table = split ?? (isHeaded && widest > 2 && !rows.traits.delimited ? body : rows);
  if (forced) return conflictReadings(table, ranks.certain, choices);
  if (table.size < 3 || table.some((r) => table.kind(r) > kinds.list) || !areApart(table))
    return [];
  if (hint === "groups") return conflictReadings(table, ranks.stronger, choices, "rest");
  if (!split && widest < 3) {
    if (distinctHeads) return [];
    const isNamed = (header || isHeaded) && body.size > 4 && !isComplete(table);
    const named = isNamed && Math.max(...(names?.row(0) ?? []).map(({ length }) => length)) > 2;
    return conflictReadings(table, named && !areAlike(body) ? rival : pairRank(table), choices);
  }
  if (!split && (!distinctHeads || !areLabels)) return [];
  const isGraph = areAlike(table) || isComplete(table);
  return conflictReadings(table, isGraph ? ranks.possible : rival, choices);
}

/** One group a row, as the Toronto benchmark lists each student's exams. */
export function groupReadings(context: Context): Reading[] {
  const { body, header, presumed, evidence, choices, hint } = context;
  const { widest, uneven, distinctHeads, closed, labelLike, known, further } = evidence;
  const premise = "the cells of each row are all in conflict with each other";
  const inRank = (rank: number): Reading[] => {
    const build = (notes: Notes): Graphs => {
      const file = readConflicts(body, "rows", notes);
      if (rank < ranks.certain) checkLabels(body, file.graphs[0]?.labels ?? []);
      return file;
    };
    // The columns of a table with a header hold different kinds of thing.
    const objection =
      rank < ranks.certain && presumed.header && !uneven
        ? "The rows are not plainly edges."
        : undefined;
    return [{ rank, premise, options: { format: "groups" }, build, objection }];
  };
  if (choices.format === "groups") return inRank(ranks.certain);
  if (body.some((r) => body.kind(r) !== kinds.plain)) return [];
  if (hint === "groups" && body.everyCell((r, c) => body.isNumber(r, c)))
    return inRank(ranks.certain);
  if (widest < 3 || !labelLike || (distinctHeads && closed)) return [];
  const isPadded = (r: number, c: number): boolean =>
    body.integer(r, c) >= 0 && body.cell(r, c).length === body.cell(0, 0).length;
  const padded = body.everyCell(isPadded) && body.some((r) => /^0\d/.test(body.cell(r, 0)));
  if (padded && (uneven || widest > 3)) return inRank(ranks.certain);
  const isNumeric = body.isNumber(0, 0);
  // A third number is most often a weight.
  const suits = 3 * known >= further && (isNumeric ? uneven && widest > 3 : !header || uneven);
  if (!distinctHeads && suits) return inRank(ranks.likely);
  if (uneven && !distinctHeads && !header) return inRank(ranks.possible);
  return uneven || !isNumeric ? inRank(ranks.remote) : [];
}
