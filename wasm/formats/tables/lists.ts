// The layouts in which rows name their vertices: an edge in each, or a vertex and its neighbors.
import type { ReadChoices } from "../../types.ts";
import { asWritten, type Reading, ranks } from "../arbiter.ts";
import { assume, type Notes } from "../graph-file.ts";
import { hasColumns, nameIn, titleOf, usedColumns, weighEnds, weighLists } from "./columns.ts";
import { type Head, isNumericColumn } from "./head.ts";
import { rolesIn } from "./memberships.ts";
import { formatOf, type Layout, readRows } from "./rows.ts";
import { Balance, Cells, kinds, type Table } from "./table.ts";

/** What the rows have in common. */
export interface Evidence {
  widest: number;
  /** Rows with edges differ in width. */
  uneven: boolean;
  /** How often each word begins a row. */
  heads: Int32Array;
  distinctHeads: boolean;
  /** Every cell begins some row. */
  closed: boolean;
  /** Each vertex that a row names, names that row's vertex in turn. */
  mutual: boolean;
  /** The cells after the second, and those of them that are also in the first two columns. */
  further: number;
  known: number;
  /** No further cell repeats its row's ends, or is a number among words. */
  labelLike: boolean;
}

export function weigh(body: Table): Evidence {
  const [heads, ends, balance] = [body.uses(0, 1), body.uses(0, 2), new Balance()];
  const widths = new Set<number>();
  for (let r = 0; r < body.size; r++) widths.add(body.width(r));
  let [closed, labelLike, further, known] = [true, true, 0, 0];
  body.everyCell((r, c) => {
    const id = body.id(r, c);
    closed &&= heads[id] !== 0;
    if (c > 1) {
      const isNumber = body.isNumber(r, c);
      const alike = isNumber === body.isNumber(r, 0) && isNumber === body.integer(r, c) >= 0;
      labelLike &&= id !== body.id(r, 0) && id !== body.id(r, 1) && (alike || ends[id] !== 0);
      further++;
      known += Number(ends[id] !== 0);
    }
    return balance.add(body.id(r, 0), id);
  }, 1);
  const lone = widths.delete(1);
  return {
    widest: [...widths].reduce((a, b) => Math.max(a, b), 1),
    uneven: widths.size > 1 || (lone && closed),
    heads,
    distinctHeads: heads.every((uses) => uses < 2),
    closed,
    mutual: closed && balance.isMutual,
    further,
    known,
    labelLike,
  };
}

export interface Context extends Head {
  evidence: Evidence;
  choices: ReadChoices;
  /** The same, with a first row as the header if it may be one. */
  presumed: Head;
  /** The format that the file's extension stands for. */
  hint: string | undefined;
}

const isVouched = ({ ends, choices: { format, delimiter } }: Context): boolean =>
  Boolean(ends || delimiter || (format && format !== "csv"));

/** "17,a,b": a serial number or a date, and then labels that link up. */
function hasSerialColumn(body: Table): boolean {
  const digitFirst = (r: number, c: number): boolean => /^\d/.test(body.cell(r, c));
  const fits = (r: number): boolean =>
    body.width(r) > 2 && digitFirst(r, 0) && !digitFirst(r, 1) && !digitFirst(r, 2);
  if (!body.every(fits)) return false;
  const tails = body.uses(1, 2);
  return body.some((r) => tails[body.id(r, 2)] !== 0);
}

function warnOfCut(body: Table, notes: Notes): void {
  const last = body.size - 1;
  if (last < 1 || body.width(last) > 1 || body.kind(last) !== kinds.plain) return;
  if (body.slice(0, last).every((r) => body.width(r) > 1))
    notes.warnings.push(
      `Line ${body.line(last)} was read as a vertex, since it has no second end.`,
    );
}

/** A further column of small numbers may say how often each edge is there. */
function noteCounts(head: Head, from: number, notes: Notes): void {
  const { body } = head;
  const isCount = (r: number, c: number): boolean =>
    body.integer(r, c) >= 0 && body.integer(r, c) <= 50;
  for (let c = from; c < Math.min(body.width(0), 30); c++) {
    if (body.everyCell(isCount, c, c + 1) && body.some((r) => body.integer(r, c) > 1))
      notes.assumedOfEdges.push(
        `column ${titleOf(head, c)} does not say how often an edge is there`,
      );
  }
}

/** Whoever lists matches more likely wants rounds for them than colors for the teams. */
function offerRows(context: Context, ends: [number, number], notes: Notes): void {
  if (context.choices.format || !/^home/i.test(nameIn(context, ends[0]))) return;
  assume(notes, "the teams are to be colored, and not their matches");
  notes.alternatives.push({
    description: "The matches are to be colored, and two conflict if they share a team",
    options: {
      format: "events",
      columns: [ends[0], ...ends].map((c) => c + 1 + context.body.margin),
    },
  });
}

export function edgeReadings(context: Context): Reading[] {
  const { body, header, evidence, choices, ends, presumed, indexed } = context;
  const isPlain = (r: number): boolean => body.kind(r) === kinds.plain;
  const isWide = evidence.widest > 2 && body.some((r) => isPlain(r) && body.width(r) > 2);
  const inColumns = (rank: number, tail: number, head: number, options: ReadChoices): Reading => {
    const which =
      ends || tail > 0
        ? `columns ${titleOf(context, tail)} and ${titleOf(context, head)}`
        : "first two columns";
    const hasPaths =
      evidence.widest > 2 && !isWide && body.some((r) => body.kind(r) === kinds.path);
    const usual = hasPaths ? "each line is a path" : asWritten;
    const isTable =
      evidence.widest > 1 &&
      body.every(isPlain) &&
      (evidence.widest < 4 || Boolean(ends) || hasColumns(body));
    return {
      rank,
      premise: isWide ? `the ${which} are the ends of an edge` : usual,
      options,
      ...(!choices.format &&
        (isTable
          ? weighEnds(presumed, tail, head, Boolean(ends) && !indexed)
          : weighLists(body, false))),
      build(notes) {
        const layout: Layout = { ends: [tail, head], header, vouched: isVouched(context) };
        if (choices.header !== "none") warnOfCut(body, notes);
        if (isTable && (isWide || header)) notes.columns = usedColumns(context, [tail, head]);
        if (isWide) {
          notes.warnings.push(
            `The ${which} were read as the ends of an edge, and the rest ignored.`,
          );
          noteCounts(context, Math.max(tail, head) + 1, notes);
        }
        const file = readRows(body, layout, notes);
        if (isTable && !body.traits.literal) offerRows(context, [tail, head], notes);
        return file;
      },
    };
  };
  const options: ReadChoices = { format: "edgelist" };
  const isHeaderAlone =
    body.size === (header ? 0 : 1) &&
    (header ?? rolesIn({ ...context, header: body, body: body.slice(1) }));
  if (isHeaderAlone && !choices.format)
    return [
      {
        ...inColumns(ranks.likely, 0, 1, options),
        objection: "The table has a header, but no rows.",
      },
    ];
  if (!header && body.integer(0, 0) >= 0 && !body.traits.literal) options.header = "none";
  if (ends) return [inColumns(ranks.likely, ...ends, options)];
  const columns = (first: number): ReadChoices => ({
    columns: [first + body.margin, first + 1 + body.margin],
  });
  if (isWide && hasSerialColumn(body))
    return [inColumns(ranks.strong, 1, 2, columns(2)), inColumns(ranks.possible, 0, 1, columns(1))];
  return [inColumns(ranks.likely, 0, 1, options)];
}

function neighborRank({ body, header, ends, evidence, choices }: Context): number | undefined {
  const { widest, distinctHeads, labelLike, uneven, mutual, closed, known, heads } = evidence;
  if (choices.format === "adjlist") return ranks.certain;
  if (widest < 3 || body.every((r) => body.kind(r) === kinds.list)) return undefined;
  if (ends) {
    // "Name,Friend 1,Friend 2" has a vertex first, where "id,node1,node2" has none.
    const isTwinned = `${ends}` === "1,2" && header?.id(0, 0) && /[2b]$/i.test(header.cell(0, 2));
    const linksUp = !body.isNumber(0, 0) && body.some((r) => heads[body.id(r, 1)] !== 0);
    return isTwinned && linksUp ? ranks.strong : undefined;
  }
  if (body.some((r) => body.kind(r) === kinds.path && body.width(r) > 2)) {
    // "0 -> 1 -> 2" is also how textbooks draw a linked list of neighbors.
    if (!distinctHeads || !closed || body.size < 2 || choices.delimiter) return undefined;
    return mutual ? ranks.strong : ranks.possible;
  }
  if (!body.some((r) => body.kind(r) === kinds.plain && body.width(r) > 2)) return undefined;
  if (!distinctHeads) return uneven ? ranks.remote : undefined;
  if (!labelLike) return ranks.remote;
  const wordy = !isNumericColumn(body, 0) && (known > 0 || body.size === 1);
  return uneven || mutual || wordy ? ranks.strong : ranks.possible;
}

const neighborsPremise = "each line is a vertex followed by its neighbors";

export function neighborReadings(context: Context): Reading[] {
  const rank = neighborRank(context);
  if (rank === undefined) return [];
  const layout = { neighborsFrom: 1, vouched: isVouched(context) };
  const build = (notes: Notes) => readRows(context.body, layout, notes);
  const doubts = !context.choices.format && weighLists(context.body, true);
  return [{ rank, premise: neighborsPremise, options: { format: "adjlist" }, build, ...doubts }];
}

/** "a likes b c", as in Cytoscape's SIF: a few words in the middle that are never vertices. */
export function relationReadings({ body, ends, evidence, choices, hint }: Context): Reading[] {
  const { heads, widest } = evidence;
  const declared = (choices.format ?? hint) === "sif";
  const fits = (r: number): boolean =>
    body.kind(r) === kinds.plain &&
    (body.width(r) === 1 || (body.width(r) > 2 && heads[body.id(r, 1)] === 0));
  if (choices.format !== "sif" && (widest < 3 || ends || !body.every(fits))) return [];
  const relations = body.uses(1, 2);
  const isApart = body.everyCell((r, c) => relations[body.id(r, c)] === 0, 2);
  const linksUp = !body.everyCell(
    (r, c) => heads[body.id(r, c)] === 0 || (body.isNumber(r, c) && body.isNumber(r, 1)),
    2,
  );
  const isUsual = body.everyCell((r) => /^(pp|pd|interacts.*)$/.test(body.cell(r, 1)), 1, 2);
  // Without a target that is also a source, the word in the middle may be a hub.
  const isWord = (r: number): boolean =>
    /^\p{Ll}{3,}$/u.test(body.cell(r, 1)) && !body.isNumber(r, 2);
  const isOpen =
    relations.some((uses) => 2 * uses > Math.max(4, body.size)) && body.everyCell(isWord, 1, 2);
  const isLinked = linksUp && relations.some((uses) => uses > 1);
  if (!declared && !(isApart && (isUsual || isLinked || isOpen))) return [];
  return [
    {
      rank: declared || isUsual ? ranks.certain : isLinked ? ranks.stronger : ranks.likely,
      premise: "column 2 is the kind of the edges from column 1 to the others",
      options: { format: "sif" },
      build: (notes) => ({
        ...readRows(body, { neighborsFrom: 2, vouched: declared }, notes),
        format: declared || isUsual || widest > 3 ? "sif" : formatOf(body),
      }),
    },
  ];
}

/** The table with its second column split, if that holds several labels: A,"B, C" or "A | B C". */
export function withSplitCells({ body, ends, evidence }: Context): Table | undefined {
  const { heads, distinctHeads } = evidence;
  const isPlain = (r: number, c: number): boolean => !/[,; ]/.test(body.cell(r, c));
  if (!body.traits.delimited || !distinctHeads || ends || body.everyCell(isPlain, 1, 2))
    return undefined;
  const { ids } = body.source;
  const seconds = body.uses(1, 2);
  const usesOf = (uses: Int32Array, label: string): number => uses[ids.get(label) ?? 0] ?? 0;
  const cells = new Cells({ delimited: true });
  let several = false;
  for (let r = 0; r < body.size; r++) {
    const [head, cell] = [body.cell(r, 0), body.cell(r, 1)];
    const marked = /[,;]/.test(cell) && !body.isNumber(r, 1);
    const parts = (usesOf(heads, cell) > 0 ? [cell] : cell.split(marked ? /[,;]/ : / (?:and |& )?/))
      .map((part) => part.trim())
      .filter(Boolean);
    // In "Paul,Jean Paul" the cell is one name.
    const known = parts.every((part) => usesOf(heads, part) + usesOf(seconds, part) > 0);
    const isList = parts.length < 2 || (marked ? !/[,;]/.test(head) : known);
    if (parts.includes(head) || (marked && !isList)) return undefined;
    several ||= isList && parts.length > 1;
    cells.row(kinds.list, body.line(r)).add(head, true);
    for (const part of isList ? parts : [cell]) cells.add(part, true);
  }
  return several ? cells.table() : undefined;
}

export function splitCellReadings(context: Context): Reading[] {
  const table = withSplitCells(context);
  if (!table || (context.choices.delimiter && !context.choices.format)) return [];
  const [heads, named] = [table.uses(0, 1), table.uses(1)];
  let [neighbors, known, first] = [0, 0, -1];
  table.everyCell((r, c) => {
    const isHead = heads[table.id(r, c)] !== 0;
    if (first < 0 && (isHead || named[table.id(r, 0)] !== 0)) first = r;
    neighbors += Number(first >= 0);
    known += Number(isHead);
    return true;
  }, 1);
  if (known === 0 || 3 * known < neighbors) return [];
  const build = (notes: Notes) => {
    // Titles and a header have nothing to do with the other lines.
    const from = context.choices.header ? 0 : first;
    if (from > 0) assume(notes, `the graph begins on line ${table.line(from)}`);
    return readRows(table.slice(from), {}, notes);
  };
  const premise = "column 2 lists the neighbors of column 1";
  return [
    { rank: ranks.stronger, premise, options: { format: "adjlist" }, build, findsHead: true },
  ];
}
