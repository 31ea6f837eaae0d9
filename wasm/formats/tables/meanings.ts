// A table and a meaning give a graph. The meaning is a format, with a role for each chosen column.
import { inputError } from "../../errors.ts";
import type { ReadChoices, TablePreview } from "../../types.ts";
import { type Graphs, type Reading, ranks } from "../arbiter.ts";
import type { Notes } from "../graph-file.ts";
import {
  areSpans,
  type Column,
  columnOf,
  determines,
  hasColumns,
  listColumns,
  nameIn,
  overlap,
  titleOf,
  usedColumns,
  widthOf,
} from "./columns.ts";
import { type Head, placeIn } from "./head.ts";
import { listsIn, namesEvents, readConflicts, rolesIn } from "./memberships.ts";
import { readRows } from "./rows.ts";
import { dayColumns, readEvents, readIntervals } from "./schedules.ts";

interface Meaning {
  /** What the columns are, for messages. */
  roles: string;
  least: number;
  most?: number;
  read(head: Head, columns: number[], notes: Notes, choices: ReadChoices): Graphs;
  /** What it takes to be so, given the titles of the columns. */
  says(titles: string[], choices: ReadChoices): string;
}

const meanings: Record<string, Meaning> = {
  edgelist: {
    ...{ roles: "the two ends of an edge", least: 2, most: 2 },
    read: ({ body, header }, [tail = 0, head = 1], notes) =>
      readRows(body, { ends: [tail, head], header, vouched: true }, notes),
    says: ([tail, head]) => `columns ${tail} and ${head} are the ends of an edge`,
  },
  adjlist: {
    ...{ roles: "a vertex and its neighbors", least: 2 },
    read: (head, columns, notes) =>
      readRows(listsIn(head, columns, notes), { vouched: true }, notes),
    says: ([own, ...rest]) => `column ${own} has a vertex, and ${rest.join(", ")} its neighbors`,
  },
  memberships: {
    ...{ roles: "a member and a group", least: 2 },
    read: (head, columns, notes, { vertices = "rest" }) =>
      readConflicts(listsIn(head, columns, notes), vertices, notes),
    says([member, group], { vertices }) {
      const [own, shared] = vertices === "first" ? [member, group] : [group, member];
      return `the entries of column ${own} are to be colored, and two conflict if they share one of column ${shared}`;
    },
  },
  groups: {
    ...{ roles: "the members of a group", least: 2 },
    read: (head, columns, notes) =>
      readConflicts(listsIn(head, columns, notes, false), "rows", notes),
    says: (titles) => `in each row, the entries of columns ${titles.join(", ")} all conflict`,
  },
  intervals: {
    ...{ roles: "a name, a start and an end", least: 3 },
    read: (head, columns, notes) => ({
      format: "intervals",
      graphs: [readIntervals(head, columns, notes)],
    }),
    says: ([, start, end, ...same]) =>
      `two rows conflict if they overlap, ${start === end ? `in column ${start}` : `from ${start} to ${end}`}${same.length > 0 ? `, with the same ${same.join(" and ")}` : ""}`,
  },
  events: {
    ...{ roles: "a name and what else must not be shared", least: 2 },
    read: (head, columns, notes) => ({
      format: "events",
      graphs: [readEvents(head, columns, notes)],
    }),
    says: ([, ...others]) =>
      `two rows conflict if they share an entry of column ${others.join(" or ")}`,
  },
};

const mostColumns = 30;

function columnsOf(head: Head): Column[] {
  return Array.from({ length: Math.min(mostColumns, widthOf(head.body)) }, (_, c) =>
    columnOf(head, c),
  );
}

/** For each meaning, the columns that would suit it, if any do. */
function suited(head: Head): Record<string, number[] | undefined> {
  const { body } = head;
  const all = columnsOf(head).filter(({ distinct }) => distinct > 0);
  const labels = all.filter(({ holds }) => holds === "names" || holds === "integers");
  const pairs = (some: Column[]) =>
    some.flatMap((p, i) => some.slice(i + 1).map((q) => [p, q] as const));
  const indices = (some: readonly Column[] | undefined) => some?.map(({ index }) => index);
  const isWordy = (p: Column): number => Number(p.holds === "names");
  const key = [...all].sort((p, q) => isWordy(q) - isWordy(p)).find(({ isKey }) => isKey);
  const times = all.filter(({ holds }) => holds !== "names");
  // Where a calendar has dates beside its times, the dates tell the day.
  const dated = dayColumns(head);
  const clocks = times.filter(({ index }) => !/date|day/i.test(nameIn(head, index)));
  const span = [...pairs(clocks), ...pairs(times), ...all.map((p) => [p, p] as const)].find(
    ([p, q]) =>
      (p === q ||
        p.holds === "times" ||
        /start|begin|from|arriv|in$/i.test(nameIn(head, p.index))) &&
      areSpans(body, p.index, q.index),
  );
  const days = all.filter((p) => dated.includes(p.index) && !span?.includes(p)).slice(0, 1);
  const name = labels.find((p) => !span?.includes(p) && !days.includes(p));
  const links = ([p, q]: readonly [Column, Column]): number =>
    (overlap(p.uses, q.uses) * Math.min(p.distinct, q.distinct)) /
      Math.max(p.distinct, q.distinct) +
    isWordy(p) / 100;
  const [ends] = pairs(labels)
    .filter((pair) => links(pair) > 0.3)
    .sort((a, b) => links(b) - links(a));
  const repeating = labels.filter(({ isKey }) => !isKey);
  const tie = pairs(repeating).find(
    ([p, q]) => !determines(body, p.index, q.index) && !determines(body, q.index, p.index),
  );
  const lessons = namesEvents(head) ? all[0] : undefined;
  const title = lessons ?? (key && !ends?.includes(key) ? key : ends?.[0]);
  const shared = repeating.filter(
    (p) => p !== lessons && (p.holds === "names" || labels.every((q) => q === key || !isWordy(q))),
  );
  const hasBlanks = ends && body.some((r) => body.id(r, ends[0].index) === 0);
  const events = title && shared.length > 0 ? indices([title, ...(ends ?? shared)]) : undefined;
  return {
    intervals: span && indices([name ?? span[0], ...span, ...days]),
    [hasBlanks ? "adjlist" : "edgelist"]: indices(ends),
    // Rows that begin with names of their own are more likely events than memberships.
    ...(title?.index === 0 && title.holds === "names" && !ends && { events }),
    memberships: rolesIn(head)?.columns ?? (ends ? undefined : indices(tie)),
    events,
  };
}

export function meaningReading(
  head: Head,
  format: string,
  given: number[] | undefined,
  choices: ReadChoices,
): Reading {
  const meaning = meanings[format === "csv" ? "edgelist" : format];
  if (!meaning) throw inputError(`The format ${format} has no columns to choose.`);
  if (head.body.size === 0) throw inputError("The table has no rows.");
  const { roles, least, most = Infinity } = meaning;
  const width = widthOf(head.body);
  const isAll = format === "events" || width === least;
  const columns =
    given ??
    (format === "events" ? undefined : suited(head)[format]) ??
    (isAll ? inOrder(head, format) : []);
  if (columns.length < least || columns.length > most)
    throw inputError(`The format ${format} needs columns for ${roles}. ${listColumns(head)}`);
  const titles = columns.map((c) => titleOf(head, c));
  const isOpen = given ? format === "memberships" && !choices.vertices : width > columns.length;
  const premise = given
    ? meaning.says(titles, choices)
    : `only the columns ${[...new Set(titles)].join(", ")} count`;
  return {
    ...{ rank: ranks.likely, premise: "", options: {}, doubt: isOpen ? premise : undefined },
    build(notes) {
      notes.columns = usedColumns(head, columns);
      return meaning.read(head, columns, notes, choices);
    },
  };
}

/** Events whose first column names none, as with home and away, are named by what they share. */
function inOrder(head: Head, format: string): number[] {
  const all = [...Array(widthOf(head.body)).keys()];
  const [first, second] = [columnOf(head, 0), columnOf(head, 1)];
  return format === "events" &&
    overlap(first.uses, second.uses) > 0 &&
    first.holds === second.holds &&
    (!first.isKey || all.length === 2)
    ? [0, ...all]
    : all;
}

/** One of each meaning that fits. */
export function examples(head: Head): Reading[] {
  const { body, header } = head;
  if (body.size < 2 || !hasColumns(body)) return [];
  const choiceOf = (c: number): number | string => {
    const name = nameIn(head, c);
    const isClear =
      header && !head.shift && /^[^,\n]*\p{L}[^,\n]*$/u.test(name) && placeIn(header, name) === c;
    return isClear ? name : c + 1 + body.margin;
  };
  return Object.entries(suited(head)).flatMap(([format, given]) => {
    if (!given) return [];
    const columns = given.map(choiceOf);
    const isNamed = columns.some((column) => typeof column === "string");
    const sides = format === "memberships" ? (["rest", "first"] as const) : [undefined];
    return sides.map((vertices) => {
      const options: ReadChoices = {
        ...{ format, columns },
        ...(vertices && { vertices }),
        ...(!isNamed && { header: header ? "names" : "none" }),
      };
      const premise =
        meanings[format]?.says(
          given.map((c) => titleOf(head, c)),
          options,
        ) ?? "";
      return {
        ...meaningReading(head, format, given, options),
        rank: ranks.remote,
        premise,
        options,
      };
    });
  });
}

const previewed = { rows: 8, columns: 100 };

export function gridOf(head: Head): Omit<TablePreview, "meanings"> {
  const { body, header } = head;
  const width = Math.min(
    previewed.columns,
    body.margin + Math.max(widthOf(body), header?.width(0) ?? 0),
  );
  const row = (cell: (c: number) => string): string[] =>
    Array.from({ length: width }, (_, c) =>
      c < body.margin ? "" : cell(c - body.margin).slice(0, 200),
    );
  return {
    header: header ? row((c) => (c < (head.shift ?? 0) ? "" : nameIn(head, c))) : null,
    rows: Array.from({ length: Math.min(body.size, previewed.rows) }, (_, r) =>
      row((c) => body.cell(r, c)),
    ),
    size: body.size,
  };
}
