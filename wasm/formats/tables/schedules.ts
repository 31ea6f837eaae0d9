// Tables in which each row is something to be scheduled: by when it is, or by whom it needs.
import { inputError } from "../../errors.ts";
import { folded } from "../builder.ts";
import { assume, type LabeledGraph, type Notes, newNotes } from "../graph-file.ts";
import { excerpt } from "../text.ts";
import { columnOf, nameIn, overlap, spanIn, titleOf } from "./columns.ts";
import { Conflicts, entriesIn } from "./conflicts.ts";
import { essence, type Head } from "./head.ts";
import type { Table } from "./table.ts";
import { momentOf, weekdaysOf } from "./times.ts";

/** A vertex for each row, whose index it has. Rows with one name get numbers. */
function vertexPerRow(
  body: Table,
  nameOf: (r: number) => string,
): [Conflicts, repeated: string | undefined] {
  const [conflicts, counts] = [new Conflicts(), new Map<string, number>()];
  let repeated: string | undefined;
  for (let r = 0; r < body.size; r++) {
    const name = nameOf(r).replace(/\s+/g, " ") || `line ${body.line(r)}`;
    let label = name;
    while (conflicts.has(label)) {
      repeated ??= name;
      counts.set(name, (counts.get(name) ?? 1) + 1);
      label = `${name} (${counts.get(name)})`;
    }
    conflicts.vertex(label, body.line(r));
  }
  return [conflicts, repeated];
}

/**
 * By the first column, and where that is not enough by the others. If it has another role too, rows
 * have no names but what they hold.
 */
function named(body: Table, [name = 0, ...others]: number[], notes: Notes): Conflicts {
  const cells = (r: number): string[] => others.map((c) => body.cell(r, c)).filter(Boolean);
  const uses = body.uses(name, name + 1);
  let shared: string | undefined;
  const [conflicts, repeated] = vertexPerRow(body, (r) => {
    if (others.includes(name)) return cells(r).join(" – ");
    if ((uses[body.id(r, name)] ?? 0) < 2) return body.cell(r, name);
    shared ??= body.cell(r, name);
    return `${body.cell(r, name)} (${cells(r).slice(0, 3).join(", ")})`;
  });
  shared ??= others.includes(name) ? undefined : repeated;
  if (shared)
    assume(notes, `rows with one name, such as ${excerpt(shared)}, may get different colors`);
  return conflicts;
}

/** Each row's start and end. If either order of day and month would do, the two must agree. */
function spansOf(head: Head, start: number, end: number) {
  const { body } = head;
  if (/duration|length|dauer/i.test(nameIn(head, end)))
    throw inputError(`Column ${titleOf(head, end)} says how long, and not when each row ends.`);
  function inOrder(monthFirst: boolean) {
    const { scale } = momentOf(spanIn(body, 0, start, end)[0], monthFirst) ?? {};
    return Array.from({ length: body.size }, (_, r) => {
      const texts = spanIn(body, r, start, end);
      const [from = 0, to = 0] = [start, end].map((c, i) => {
        const moment = momentOf(texts[i] ?? "", monthFirst);
        if (moment && moment.scale === scale) return moment.value;
        const wanted = scale ?? "number, time or date";
        throw inputError(
          `${excerpt(body.cell(r, c))} in column ${titleOf(head, c)} is no ${wanted}.`,
          body.line(r),
        );
      });
      if (from <= to) return { r, from, to };
      throw inputError(
        `It ends at ${excerpt(texts[1])}, before it starts at ${excerpt(texts[0])}.`,
        body.line(r),
      );
    });
  }
  let refusal: unknown;
  const [first, second] = [false, true].flatMap((monthFirst) => {
    try {
      return [inOrder(monthFirst)];
    } catch (error) {
      refusal ??= error;
      return [];
    }
  });
  if (!first) throw refusal;
  const isOpen = second?.some(({ from, to }, r) => from !== first[r]?.from || to !== first[r]?.to);
  return { spans: first, isOpen };
}

/** Those that say on which day a row is, unless all are on one. */
export const dayColumns = (head: Head): number[] =>
  (head.header?.row(0) ?? [])
    .map((_, c) => c)
    .filter(
      (c) => /\b((week)?day|date)s?\b/i.test(nameIn(head, c)) && columnOf(head, c).distinct > 1,
    );

/** What each row has in a column, however days are spelled. A day may stand only by its first row. */
function valuesIn(head: Head, c: number, notes: Notes): (r: number) => string[] {
  const { body } = head;
  const areDays =
    dayColumns(head).includes(c) ||
    body.every((r) => body.id(r, c) === 0 || weekdaysOf(body.cell(r, c)) !== undefined);
  const entries = entriesIn(body, c, areDays ? newNotes() : notes);
  const plain = (text: string): string =>
    String(momentOf(text)?.value ?? folded(text).toLowerCase());
  let above = [""];
  const values = Array.from({ length: body.size }, (_, r) => {
    const cell = body.cell(r, c);
    const days = areDays ? weekdaysOf(cell)?.map((day) => `day ${day}`) : undefined;
    if (cell) above = days ?? (momentOf(cell) ? [cell] : entries(r)).map(plain);
    return above;
  });
  return (r) => values[r] ?? [];
}

/** Rows conflict if they overlap, and agree in the further columns. Ends may touch. */
export function readIntervals(
  head: Head,
  [name = 0, start = 1, end = 2, ...same]: number[],
  notes: Notes,
): LabeledGraph {
  const { body } = head;
  const conflicts = named(body, [name, ...same, start, ...(name === start ? [end] : [])], notes);
  const { spans, isOpen } = spansOf(head, start, end);
  if (isOpen)
    assume(notes, `dates such as ${excerpt(body.cell(0, start))} have the day before the month`);
  const isUsed = (c: number): boolean =>
    [name, start, end, ...same].some((used) =>
      body.every((r) => body.id(r, c) === body.id(r, used)),
    );
  const day = dayColumns(head).find((c) => !isUsed(c));
  if (day !== undefined) assume(notes, `rows overlap whatever column ${titleOf(head, day)} says`);
  const instant = spans.find(({ from, to }) => from === to);
  if (instant)
    assume(
      notes,
      `a row that ends as it starts, as on line ${body.line(instant.r)}, takes no time`,
    );

  const [key = () => [""], ...further] = same.map((c) => valuesIn(head, c, notes));
  const running = new Map<string, typeof spans>();
  for (const span of spans.sort((a, b) => a.from - b.from || a.to - b.to)) {
    const met = new Set<number>();
    for (const value of new Set(key(span.r))) {
      const others = running.get(value)?.filter(({ to }) => to > span.from) ?? [];
      for (const { r } of others) met.add(r);
      running.set(value, [...others, span]);
    }
    for (const r of met) {
      if (further.every((at) => at(r).some((value) => at(span.r).includes(value))))
        conflicts.conflict(Math.min(r, span.r), Math.max(r, span.r), body.cell(span.r, start));
    }
  }
  return conflicts.finish(notes);
}

const sides =
  /home|away|host|guest|visit(or|ing)|white|black|left|right|first|second|source|target|from|to$|\d+|(?<=...)[ab]$/g;

/** Rows conflict if they agree in one of the other columns, or in two of one kind. */
export function readEvents(
  head: Head,
  [name = 0, ...others]: number[],
  notes: Notes,
): LabeledGraph {
  const { body } = head;
  const conflicts = named(body, [name, ...others], notes);
  const columns = others.slice(0, 100).map((c) => columnOf(head, c));
  const count =
    head.header?.row(0).findIndex((title) => /periods|hours|per week/i.test(title)) ?? -1;
  if (count > 0 && !others.includes(count) && body.some((r) => body.integer(r, count) > 1))
    assume(notes, `each row takes place once, whatever column ${titleOf(head, count)} says`);
  const kindOf = [...others.keys()];
  const stem = (c: number): string | undefined =>
    nameIn(head, c) ? essence(nameIn(head, c)).replace(sides, "") : undefined;
  for (const [i, one] of columns.entries()) {
    for (const [j, other] of columns.slice(0, i).entries()) {
      const areTwins = stem(one.index) !== undefined && stem(one.index) === stem(other.index);
      if (!areTwins && overlap(one.uses, other.uses) === 0) continue;
      // Room 1 is not class 1.
      const areOneKind = areTwins || one.holds === "names" || !head.header;
      const [from, to] = [kindOf[i], kindOf[j] ?? 0];
      if (areOneKind) for (const [at, kind] of kindOf.entries()) if (kind === from) kindOf[at] = to;
      if (!areTwins)
        assume(
          notes,
          `columns ${other.title} and ${one.title} hold ${areOneKind ? "one kind" : "different kinds"} of thing`,
        );
    }
  }
  for (const [i, c] of others.entries()) {
    const entries = entriesIn(body, c, notes);
    for (let r = 0; r < body.size; r++)
      for (const entry of entries(r)) conflicts.join(r, entry, kindOf[i]);
  }
  return conflicts.finish(notes);
}
