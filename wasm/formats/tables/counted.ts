// Layouts that begin with counts: the input of programming contests, METIS, GAL and nauty's
// showg. The counts must account for every row.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { type Graphs, type Reading, ranks } from "../arbiter.ts";
import { Builder } from "../builder.ts";
import { assume, type LabeledGraph, type Notes } from "../graph-file.ts";
import { checkGraphCount, checkVertexCount } from "../limits.ts";
import { excerpt } from "../text.ts";
import type { Context } from "./lists.ts";
import { addRows, checkLabels, fillUp, formatOf } from "./rows.ts";
import { Balance, kinds, type Table } from "./table.ts";

const options: ReadChoices = { header: "counts" };

const isCounts = (table: Table, r: number): boolean =>
  table.width(r) > 0 &&
  table.kind(r) === kinds.plain &&
  table.slice(r, r + 1).everyCell((_, c) => table.integer(r, c) >= 0);

/** A graph's edges below its counts. */
interface Case {
  n: number;
  line: number;
  edges: Table;
  /** Several edges share a row. */
  flowing?: boolean;
}

function everyEnd({ edges, flowing }: Case, test: (end: number) => boolean): boolean {
  const isEnd = (r: number, c: number): boolean =>
    c < 2 || flowing || edges.kind(r) !== kinds.plain;
  return edges.everyCell((r, c) => !isEnd(r, c) || test(edges.integer(r, c)));
}

const isInRange = (one: Case): boolean =>
  [0, 1].some((first) => everyEnd(one, (end) => end >= first && end < one.n + first));

/** "n m" on one row or on two, or "n n m" as in Matrix Market. */
function countsAt(table: Table, r: number): { n: number; m: number; from: number } | undefined {
  const stacked = table.width(r) === 1;
  if (!isCounts(table, r) || (stacked && (table.width(r + 1) !== 1 || !isCounts(table, r + 1))))
    return undefined;
  const n = table.integer(r, 0);
  const isSquare = table.width(r) === 3 && table.integer(r, 1) === n;
  const m = stacked ? table.integer(r + 1, 0) : table.integer(r, isSquare ? 2 : 1);
  return { n, m, from: r + 1 + Number(stacked) };
}

/** Each edge has a row of its own, or one for each direction, or shares a row with others. */
type Spacing = "once" | "twice" | "flowing";

/** The cases from row r on, if they reach the end of the table or a last row of zeros. */
function casesFrom(table: Table, start: number, spacing: Spacing): Case[] | undefined {
  const cases: Case[] = [];
  const isEnd = (r: number): boolean =>
    r === table.size ||
    (r === table.size - 1 && table.row(r).every((cell) => /^(0|-1)$/.test(cell)));
  for (let r = start; !isEnd(r); ) {
    const counts = countsAt(table, r);
    if (!counts || counts.n === 0 || cases.length > 10_000) return undefined;
    if (cases.length > 0 && table.width(r) > 2) return undefined;
    const { n, m, from } = counts;
    let to = from + (spacing === "twice" ? 2 * m : m);
    if (spacing === "flowing") {
      let left = 2 * m;
      for (to = from; left > 0 && to < table.size && table.width(to) % 2 === 0; to++)
        left -= table.width(to);
      if (left !== 0) return undefined;
    }
    const edges = table.slice(from, to);
    const one = { n, line: table.line(r), edges, flowing: spacing === "flowing" };
    if (to > table.size || edges.some((e) => edges.width(e) < 2)) return undefined;
    const isNamed = r === 0 && to === table.size && !everyEnd(one, Number.isInteger);
    if (!(isNamed ? everyEnd(one, (end) => !(end > n)) : isInRange(one))) return undefined;
    const balance = new Balance();
    if (spacing === "twice" && edges.every((e) => balance.add(edges.id(e, 0), edges.id(e, 1))))
      if (!balance.isMutual) return undefined;
    cases.push(one);
    r = to;
  }
  return cases.length > 0 ? cases : undefined;
}

function readCase({ n, line, edges, flowing }: Case, first: number, notes: Notes): LabeledGraph {
  checkVertexCount(n, line);
  const builder = flowing ? new Builder() : addRows(edges, {}, notes);
  for (let r = 0; flowing && r < edges.size; r++) {
    for (let c = 0; c < edges.width(r); c += 2)
      builder.arc(builder.vertex(edges.cell(r, c)), builder.vertex(edges.cell(r, c + 1)));
  }
  if (fillUp(builder, n, edges.traits.firstNumber ?? first, line)) return builder.finish(notes);
  const { labels } = builder;
  const stray = labels.find((label) => Number(label) > n);
  if (stray !== undefined || labels.length > n) {
    const cause = `There is no vertex ${excerpt(stray ?? labels[n] ?? "")}: the file declares ${n} vertices.`;
    throw inputError(cause, line);
  }
  checkLabels(edges, labels, 2);
  if (labels.length < n)
    assume(notes, `the graph has the ${labels.length} named vertices, not ${n}`);
  return builder.finish(notes);
}

function caseReading(rank: number, premise: string, cases: Case[]): Reading {
  const build = (notes: Notes): Graphs => {
    const elements = cases.reduce((sum, { n, edges }) => sum + n + edges.size, 0);
    if (cases.length > 1) checkGraphCount(cases.length, elements);
    const first = Number(cases.every((one) => everyEnd(one, (end) => end !== 0)));
    const graphs = cases.map((one) => readCase(one, first, notes));
    return { format: cases[0] ? formatOf(cases[0].edges) : "edgelist", graphs };
  };
  return { rank, premise, options, build };
}

/** Whether we could have written the rows as an edge list, which then has to stay one. */
function couldBeOurs(table: Table): boolean {
  const [seen, uses] = [new Set<number>(), table.uses()];
  const isNew = (r: number): boolean => {
    const [u, v] = [table.id(r, 0), table.id(r, 1)];
    const key = Math.min(u, v) * 2 ** 26 + Math.max(u, v);
    return v === 0 ? uses[u] === 1 : u !== v && seen.size < seen.add(key).size;
  };
  const isPair = (r: number): boolean =>
    table.width(r) === 2 || (table.width(r) === 1 && table.width(r + 1) < 2);
  return table.every((r) => !table.gap(r) && isPair(r) && isNew(r));
}

function edgeReading(table: Table, forced: boolean): Reading | undefined {
  const [line, first] = [table.line(0), table.integer(0, 0)];
  const counts = countsAt(table, 0);
  const sizes = `line ${line} gives the number of vertices (${first})`;
  const both = `${sizes} and of edges (${counts?.m})`;
  const isShowg = table.traits.firstNumber !== undefined;
  // Any long list of small numbers falls into many cases in some way, so the fewest win.
  const fewest = (start: number, count?: number): Case[] | undefined =>
    (["once", "twice", "flowing"] as const)
      .map((spacing) => casesFrom(table, start, spacing) ?? [])
      .filter((cases) => cases.length === (count ?? cases.length))
      .filter((cases) => cases.some(({ edges }) => isShowg || edges.size > 0))
      .sort((a, b) => a.length - b.length)[0];
  const tests = table.width(0) === 1 && fewest(1, first);
  if (tests) {
    const premise = `line ${line} counts the graphs, and each begins with its numbers of vertices and edges`;
    return caseReading(ranks.stronger, premise, tests);
  }
  const cases = fewest(0);
  if (cases) {
    const isOne = cases.length === 1 && cases[0]?.edges.size === table.size - (counts?.from ?? 0);
    const isMarked = table.some((r) => table.gap(r) > 0 || table.width(r) !== 2);
    const isLong = cases.length * 4 <= table.size;
    const isMeant = isOne || (!couldBeOurs(table) && (isMarked || isLong));
    const rank = isShowg ? ranks.certain : isMeant ? ranks.stronger : ranks.remote;
    const premise = "each graph begins with its numbers of vertices and edges";
    return caseReading(rank, cases.length > 1 ? premise : both, cases);
  }
  const from = counts && table.width(counts.from) > 1 ? counts.from : 1;
  const one: Case = { n: first, line, edges: table.slice(from) };
  const { edges } = one;
  const fits = edges.size > 0 && isInRange(one);
  if (from === 1 && table.width(0) === 1) {
    const isListed = edges.every((r) => edges.width(r) > 1 || edges.kind(r) !== kinds.plain);
    if (!forced && !(fits && isListed)) return undefined;
    // If as many edges follow, the number may as well count those.
    const isOpen = edges.size === first && edges.kind(0) === kinds.plain;
    return caseReading(isOpen && everyEnd(one, Boolean) ? ranks.likely : ranks.stronger, sizes, [
      one,
    ]);
  }
  const m = counts?.m ?? 0;
  // Contests often end with a line that asks something about the graph.
  const asked = { ...one, edges: edges.slice(0, m) };
  const hasQuery = edges.size === m + 1 && m > 2 && isInRange(asked) && !couldBeOurs(table);
  if (hasQuery && asked.edges.every((r) => edges.width(r) > 1 && edges.width(r) !== edges.width(m)))
    return caseReading(ranks.stronger, `${both}, and the last line is no part of the graph`, [
      asked,
    ]);
  const isNear = fits && edges.size > 2 && Math.abs(m - edges.size) <= 1 + edges.size / 10;
  if (!forced && !isNear) return undefined;
  return caseReading(ranks.possible, `${both}, though ${edges.size} follow`, [one]);
}

/** What a row of neighbors holds besides them. */
interface RowForm {
  /** It begins with its vertex. */
  own?: boolean;
  /** Then comes the number of neighbors. */
  degree?: boolean;
  /** It ends with 0 or -1. */
  closed?: boolean;
  /** METIS has weights of the vertex first, and may have one after each neighbor. */
  lead?: number;
  step?: number;
}

const contestForms: RowForm[] = [
  { own: true, degree: true },
  { degree: true },
  { closed: true },
  { own: true },
  {},
];

/** Calls `visit` for each neighbor. False if the rows are not those of n vertices in this form. */
function eachNeighbor(
  rows: Table,
  n: number,
  first: number,
  { own, degree, closed, lead = 0, step = 1 }: RowForm,
  visit: (tail: number, head: number) => void,
): boolean {
  const from = lead + Number(own ?? 0) + Number(degree ?? 0);
  // A vertex without neighbors may have a blank line.
  const isFull = rows.size === n;
  let tail = -1;
  return (
    (isFull || (rows.size < n && !own && !degree)) &&
    rows.every((r) => {
      tail += 1 + (isFull ? 0 : rows.gap(r));
      const to = rows.width(r) - Number(closed ?? 0);
      if (tail >= n || to < from || (to - from) % step || rows.kind(r) !== kinds.plain)
        return false;
      if (own && rows.integer(r, 0) !== tail + first) return false;
      if (degree && rows.integer(r, from - 1) !== to - from) return false;
      if (closed && rows.integer(r, to) !== -1 && rows.integer(r, to) !== first - 1) return false;
      for (let c = from; c < to; c += step) {
        const head = rows.integer(r, c) - first;
        if (!(head >= 0 && head < n) || head === tail) return false;
        visit(tail, head);
      }
      return true;
    })
  );
}

function rowReading(table: Table, declared: boolean): Reading | undefined {
  const [n, m, rows] = [table.integer(0, 0), table.integer(0, 1), table.slice(1)];
  const [, sizes, weights, edgeWeights] =
    /^([01])([01])([01])$/.exec(table.cell(0, 2).padStart(3, "0")) ?? [];
  if (sizes === undefined || table.width(0) > 4) return undefined;
  const lead = Number(sizes) + Number(weights) * (table.integer(0, 3) || 1);
  const metis = { lead, step: 1 + Number(edgeWeights) };
  const forms = table.width(0) === 1 ? contestForms : [metis, ...contestForms.slice(0, -1)];
  const uneven = rows.some((r) => rows.width(r) !== rows.width(0));
  const areEdges = rows.every((r) => rows.width(r) === 2);
  let best: Reading | undefined;
  for (const form of forms) {
    for (const first of [1, 0]) {
      const balance = new Balance();
      if (!eachNeighbor(rows, n, first, form, (tail, head) => balance.add(tail, head))) continue;
      const { isMutual, pairs } = balance;
      const isMetis = form === metis && first === 1;
      if (!Number.isNaN(m) && pairs !== (isMutual || isMetis ? 2 * m : m)) continue;
      const isShaped = uneven && rows.size === n && rows.some((r) => rows.width(r) > 2);
      if (isMutual ? areEdges && !isMetis && couldBeOurs(table) : !isShaped && !declared) continue;
      const reading: Reading = {
        rank: isMutual && (isMetis || !areEdges) ? ranks.certain : ranks.stronger,
        premise: `line ${table.line(0)} counts the vertices, and each later line has the neighbors of the next one, from ${first}`,
        options: { format: "metis" },
        build(notes) {
          const builder = new Builder(true);
          builder.fill(n, first, table.line(0));
          eachNeighbor(rows, n, first, form, (tail, head) => builder.arc(tail, head));
          return {
            format: table.width(0) > 2 || declared ? "metis" : "adjlist",
            graphs: [builder.finish(notes)],
          };
        },
      };
      if (isMutual) return reading;
      best ??= reading;
    }
  }
  return best;
}

/**
 * A row "vertex degree", and then its neighbors: in GAL on one row, and in NetworkX's multiline
 * form on a row each. `count` is the declared number of vertices.
 */
function recordReading(rows: Table, count: number | undefined): Reading | undefined {
  const records: [row: number, end: number][] = [];
  for (let r = 0; r < rows.size; ) {
    const degree = rows.integer(r, 1);
    if (rows.width(r) !== 2 || !(degree >= 0) || records.length === count) return undefined;
    const below = rows.slice(r + 1, r + 1 + (count === undefined ? degree : Math.sign(degree)));
    const fits = below.every((b) => below.width(b) === (count === undefined ? 1 : degree));
    if (!fits || below.size < Math.min(degree, count === undefined ? degree : 1)) return undefined;
    records.push([r, r + 1 + below.size]);
    r += 1 + below.size;
  }
  const own = new Set(records.map(([r]) => rows.id(r, 0)));
  const isClosed = ([r, end]: [number, number]): boolean =>
    rows.slice(r + 1, end).everyCell((b, c) => own.has(rows.id(r + 1 + b, c)));
  if (own.size !== (count ?? records.length) || own.size === rows.size || !records.every(isClosed))
    return undefined;
  const build = (notes: Notes): Graphs => {
    const builder = new Builder(true);
    const vertex = (r: number, c: number): number => builder.vertex(rows.cell(r, c), rows.line(r));
    if (count === undefined) builder.beginArcs();
    else for (const [r] of records) vertex(r, 0);
    for (const [r, end] of records) {
      const tail = vertex(r, 0);
      for (let b = r + 1; b < end; b++)
        for (let c = 0; c < rows.width(b); c++) builder.arc(tail, vertex(b, c));
    }
    return { format: count === undefined ? "adjlist" : "gal", graphs: [builder.finish(notes)] };
  };
  return { rank: ranks.certain, premise: "", options: {}, build };
}

export function countedReadings(table: Table, { body, ends, choices, hint }: Context): Reading[] {
  const { format, header } = choices;
  const { literal, count: declared, edges: m } = table.traits;
  if (
    literal ||
    (declared ?? m) !== undefined ||
    (ends && !format) ||
    (header && header !== "counts")
  )
    return [];
  const [width, name] = [table.width(0), format ?? hint];
  const count = table.integer(0, width > 2 && table.integer(0, 0) === 0 ? 1 : 0);
  const isGal = count > 0 && (width === 1 || table.integer(0, 0) === 0);
  const mayBeLists = format !== "edgelist";
  const records =
    mayBeLists &&
    ((isGal && recordReading(table.slice(1), count)) ||
      (!couldBeOurs(table.slice(0, 50)) && recordReading(table, undefined)));
  if (records) return [records];
  if (format === "gal") throw inputError("The counts of this GAL file do not match its rows.");
  const rows = mayBeLists && isCounts(body, 0) ? rowReading(body, name === "metis") : undefined;
  if (rows && (rows.rank === ranks.certain || name === "metis")) return [rows];
  if (format === "metis") throw inputError("The counts of this METIS file do not match its rows.");
  if (!isCounts(body, 0) && header) {
    throw inputError("The line does not give the numbers of vertices and edges.", body.line(0));
  }
  const edges = isCounts(body, 0) ? edgeReading(body, header === "counts") : undefined;
  // Rows of different widths are no edges, whatever their number.
  if (rows && (header || body.slice(1).some((r) => body.width(r + 1) !== body.width(1))))
    return edges?.rank === ranks.stronger && body.width(0) > 1 ? [edges] : [rows];
  return [edges, header ? undefined : rows].filter((reading) => reading !== undefined);
}
