// What a table's columns hold, and whether that makes its rows edges.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { asWritten, type Reading } from "../arbiter.ts";
import { excerpt } from "../text.ts";
import { type Head, placeIn } from "./head.ts";
import { kinds, type Table } from "./table.ts";
import { momentOf } from "./times.ts";

export interface Column {
  index: number;
  /** For messages: its name in quotation marks, or its number. */
  title: string;
  holds: "names" | "integers" | "measurements" | "times";
  /** How often it has each word. */
  uses: Int32Array;
  distinct: number;
  /** No word comes twice. */
  isKey: boolean;
}

const sampled = 200;

export const nameIn = ({ header, shift = 0 }: Head, c: number): string =>
  header?.cell(0, c - shift) ?? "";

export const titleOf = (head: Head, c: number): string =>
  nameIn(head, c) && !/^\d+$/.test(nameIn(head, c))
    ? excerpt(nameIn(head, c))
    : String(c + 1 + head.body.margin);

export function widthOf(body: Table): number {
  let widest = 0;
  for (let r = 0; r < body.size; r++) widest = Math.max(widest, body.width(r));
  return widest;
}

/** Rather than lines of words, or lists. */
export const hasColumns = (table: Table): boolean =>
  widthOf(table) > 1 &&
  table.every(
    (r) =>
      table.kind(r) === kinds.plain &&
      (table.traits.delimited === true || table.width(r) === table.width(0)),
  );

export function listColumns(head: Head): string {
  const count = widthOf(head.body) || (head.header?.width(0) ?? 0);
  const titles = Array.from({ length: Math.min(count, 30) }, (_, c) => {
    const sample = nameIn(head, c)
      ? excerpt(nameIn(head, c))
      : `(${excerpt(head.body.cell(0, c))}, …)`;
    return `${c + 1 + head.body.margin} ${sample}`;
  });
  return count === 0
    ? "The file is empty."
    : `The columns are ${titles.join(", ")}${count > 30 ? ", …" : ""}.`;
}

/** The indices of the columns that were chosen. */
export function chosenColumns(head: Head, { columns }: ReadChoices): number[] | undefined {
  const width = Math.max(widthOf(head.body), head.header?.width(0) ?? 0);
  return columns?.map((given) => {
    const named = typeof given === "string" && head.header ? placeIn(head.header, given) : -1;
    const c =
      typeof given === "number"
        ? given - 1 - head.body.margin
        : named + (named < 0 ? 0 : (head.shift ?? 0));
    if (c >= 0 && c < width) return c;
    const which = typeof given === "number" ? given : excerpt(given);
    const isName =
      typeof given === "number" && head.header && placeIn(head.header, `${given}`) >= 0;
    const advice = isName ? " A name that is a number needs quotation marks." : "";
    throw inputError(
      `There is no column ${which} with anything in it.${advice} ${listColumns(head)}`,
    );
  });
}

export function columnOf(head: Head, index: number): Column {
  const [sample, uses] = [head.body.slice(0, sampled), head.body.uses(index, index + 1)];
  // Gaps in data are often spelled out.
  const cells = Array.from({ length: sample.size }, (_, r) =>
    sample.cell(r, index).normalize("NFKC"),
  ).filter((cell) => !/^(|-|\?|n\/?a|nan|null)$/i.test(cell));
  const all = (test: (cell: string) => unknown): boolean =>
    cells.filter(test).length > 0.9 * cells.length;
  const holds = all((cell) => /^[-+]?\d+(\.0*|(\.\d+)?e\+\d+)?$/i.test(cell))
    ? "integers"
    : all(
          (cell) =>
            momentOf(cell)?.scale === "number" ||
            /^[-+$€£]{0,2}\d[\d,]*(\.\d+)? ?[%€]?$/.test(cell),
        )
      ? "measurements"
      : all(
            (cell) =>
              momentOf(cell) ?? momentOf(cell, true) ?? /^\d{4}-(0\d|1[012]|Q\d)$/.test(cell),
          )
        ? "times"
        : "names";
  const distinct = uses.reduce((sum, count) => sum + Math.sign(count), 0);
  return {
    index,
    title: titleOf(head, index),
    holds,
    uses,
    distinct,
    isKey: uses.every((count) => count < 2),
  };
}

/** Of the words of the one with fewer, the share that the other has too. */
export function overlap(one: Int32Array, other: Int32Array): number {
  let [ones, others, both] = [0, 0, 0];
  for (let id = 1; id < one.length; id++) {
    ones += Math.sign(one[id] ?? 0);
    others += Math.sign(other[id] ?? 0);
    both += Math.sign((one[id] ?? 0) * (other[id] ?? 0));
  }
  return both / (Math.min(ones, others) || 1);
}

/** Whether each word of column `from` always has the same word beside it in column `to`. */
export function determines(body: Table, from: number, to: number): boolean {
  const beside = new Int32Array(body.source.words.length).fill(-1);
  return body.every((r) => {
    const [id, other] = [body.id(r, from), body.id(r, to)];
    if (beside[id] === -1) beside[id] = other;
    return id === 0 || beside[id] === other;
  });
}

/** Whether the labels are what people call vertices: letters, or most of the numbers from 0 or 1. */
function areVertexNames(body: Table, columns: number): boolean {
  const { words, values } = body.source;
  const used = [...body.uses(0, columns).entries()].filter(([, count]) => count).map(([id]) => id);
  const isSmall = (id: number): boolean =>
    Number.isInteger(values[id]) && Math.abs(values[id] ?? 0) <= 2 * used.length + 8;
  return used.every((id) => isSmall(id) || /^\p{L}_?\d*$/u.test(words[id] ?? ""));
}

const countsUp = (body: Table, c: number): boolean =>
  body.size > 2 && body.every((r) => body.integer(r, c) === body.integer(0, c) + r);

/** One column may have both, as in 9:00-10:30. */
export function spanIn(body: Table, r: number, start: number, end: number): [string, string] {
  const cell = body.cell(r, start);
  if (start !== end) return [cell, body.cell(r, end)];
  const [from = "", ...rest] = cell.split(/ [-–] | to |–/.test(cell) ? / [-–] | to |–/ : "-");
  return [from.trim(), rest.join("-").trim()];
}

/** But for a few slips. Rows without an end say nothing. */
export function areSpans(body: Table, start: number, end: number): boolean {
  const rows = Array.from({ length: Math.min(body.size, sampled) }, (_, r) =>
    spanIn(body, r, start, end),
  ).filter(([, to]) => to || start === end);
  return [false, true].some((monthFirst) => {
    const fitting = rows.filter((texts) => {
      const [from, to] = texts.map((text) => momentOf(text, monthFirst));
      return from !== undefined && from.scale === to?.scale && from.value <= to.value;
    });
    return fitting.length > 0.7 * rows.length;
  });
}

/** Sentences, addresses or markup, in the first `columns` columns. */
export function holdsText(body: Table, columns = Infinity): boolean {
  const isName = (r: number, c: number): boolean =>
    !/:\/\/|[<>©`]|(\S+ ){5}/.test(body.cell(r, c).slice(0, 300));
  return !body.traits.literal && !body.slice(0, sampled).everyCell(isName, 0, columns);
}

type Doubt = Pick<Reading, "objection" | "doubt">;

/**
 * What speaks against the rows being edges between these columns. `head` takes a first row for a
 * header if it may be one, and `isNamed` is set if that calls the columns the ends.
 */
export function weighEnds(head: Head, tail: number, to: number, isNamed: boolean): Doubt {
  const { body, header } = head;
  if (body.size === 0) return {};
  const [p, q] = [columnOf(head, tail), columnOf(head, to)];
  const [shared, width, both] = [
    overlap(p.uses, q.uses),
    widthOf(body),
    `Columns ${p.title} and ${q.title}`,
  ];
  const object = (objection: string): Doubt => ({
    objection: `${objection}, so the rows are not plainly edges.`,
  });
  const odd = [p, q].find(({ holds }) => holds === "times" || holds === "measurements");
  const isWide = width > 3 || (width === 3 && header !== undefined);
  if (
    odd &&
    (header || body.size > 2) &&
    !(shared > 0.5 && odd.holds !== "times" && (isNamed || (!header && !isWide)))
  )
    return object(`Column ${odd.title} holds ${odd.holds}`);
  if (isNamed) {
    const first = columnOf(head, 0);
    const isOfNames = tail > 0 && first.isKey && first.holds === "names";
    if (
      isOfNames &&
      p.holds === "integers" &&
      /^(?!.*(node|vert|id|end))\D{3,}1$/i.test(nameIn(head, tail))
    )
      return object(`${both} may hold amounts`);
    if (!/^(start|from)/i.test(nameIn(head, tail)) || !areSpans(body, tail, to)) return {};
    const isStart = /^start/i.test(nameIn(head, tail));
    if (isOfNames || (tail > 0 && first.isKey && isStart))
      return object(`${both} may be when something starts and ends`);
    return isStart && shared < 0.5
      ? { doubt: `columns ${p.title} and ${q.title} hold vertices, and not times` }
      : {};
  }
  const isPlain =
    areVertexNames(body, Math.max(tail, to) + 1) && !(isWide && header && shared < 0.5);
  if (isWide && body.integer(0, tail) <= 1 && countsUp(body, tail))
    return object(`Column ${p.title} numbers the rows`);
  const loops = body.slice(0, sampled);
  if (body.size > 2 && loops.every((r) => loops.id(r, tail) === loops.id(r, to)))
    return object(`${both} are the same`);
  if (shared < 0.5 && holdsText(body, Math.max(tail, to) + 1)) return object(`${both} hold text`);
  const areNumbers = p.holds === "integers" && q.holds === "integers";
  // Amounts have many values in common too, and now and then the same in one row.
  const namesAmounts = [tail, to].every((c) => /^(?!.*(node|vert|id$))\D+$/i.test(nameIn(head, c)));
  if (areNumbers && isWide && namesAmounts && body.some((r) => body.id(r, tail) === body.id(r, to)))
    return object(`${both} may hold amounts`);
  const needed = areNumbers ? (header || isWide ? 0.5 : 0.1) : isWide ? 0.2 : 0;
  if (shared > needed || isPlain) return {};
  if (header || body.size > 2) {
    const areApart = object(`${both} have little in common`);
    if (isWide || (areNumbers && (header || (countsUp(body, tail) && !q.isKey)))) return areApart;
    const vary = p.distinct > 1 && q.distinct > 1;
    if (p.holds !== q.holds && (header || (vary && (p.isKey || q.isKey)))) return areApart;
    if (
      vary &&
      !areNumbers &&
      !body.traits.bare &&
      determines(body, tail, to) &&
      determines(body, to, tail)
    )
      return object(`${both} map one to one, as an id and its name do`);
  }
  return { doubt: "each row is an edge between two kinds of thing, as in a bipartite graph" };
}

/** Likewise for rows that begin with a vertex, or have nothing else. */
export function weighLists(body: Table, isGuessed: boolean): Doubt {
  if (body.size === 0 || areVertexNames(body, Infinity)) return {};
  if (body.every((r) => body.width(r) < 2)) {
    return body.traits.bare || body.traits.literal
      ? { doubt: "the file lists vertices, and the graph has no edges" }
      : { objection: "The file has no edges." };
  }
  const heads = body.uses(0, 1);
  const shared = overlap(heads, body.uses(1));
  const isKind = (test: (kind: number) => boolean): boolean =>
    body.every((r) => body.width(r) < 2 || test(body.kind(r)));
  const [isDrawn, isListed] = [
    isKind((kind) => kind > kinds.list),
    isKind((kind) => kind === kinds.list),
  ];
  // Notes have lines of all kinds, keys that come again, addresses and sentences.
  const isMixed =
    !isDrawn && !isListed && body.some((r) => body.kind(r) === kinds.plain && body.width(r) > 2);
  const repeatsKeys =
    !isDrawn && heads.some((uses) => uses > 1) && body.some((r) => body.kind(r) === kinds.list);
  const isText = holdsText(body);
  if (
    shared < (isGuessed && !isText ? 0.3 : 0.5) &&
    (isGuessed || isMixed || repeatsKeys || isText)
  )
    return { objection: "The lines have little in common, so they are not plainly a graph." };
  const hasValues = !body
    .slice(0, sampled)
    .everyCell((r, c) => body.isNumber(r, c) === body.isNumber(0, 0));
  if (
    (shared >= 0.3 && !isMixed && !isText && !hasValues) ||
    (isDrawn && body.every((r) => body.width(r) > 1))
  )
    return {};
  return {
    doubt:
      isListed && shared === 0
        ? "each line is a vertex and its neighbors, as in a bipartite graph"
        : asWritten,
  };
}

export const usedColumns = (head: Head, columns: readonly number[]): string[] =>
  [...new Set(columns)].map((c) => nameIn(head, c) || String(c + 1 + head.body.margin));
