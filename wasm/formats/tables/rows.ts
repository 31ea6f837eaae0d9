// Turns rows into a graph, once their layout is known, and declines what is no list of labels.
import { inputError, question } from "../../errors.ts";
import type { Graphs } from "../arbiter.ts";
import { Builder } from "../builder.ts";
import { assume, type Notes } from "../graph-file.ts";
import { excerpt } from "../text.ts";
import { withoutEndMark, withoutFillers } from "./neighbors.ts";
import { isTerse, kinds, type Table } from "./table.ts";

export interface Layout {
  /** A row's first cell is a vertex, and those from this column on are its neighbors. */
  neighborsFrom?: number;
  /** Otherwise these columns of a plain row are the ends of an edge. */
  ends?: readonly [number, number];
  /** Joined files repeat their header. */
  header?: Table | undefined;
  /** The columns name different vertices, even where they hold the same number. */
  twoSided?: boolean;
  /** The user or a header vouches that the cells are labels. */
  vouched?: boolean;
  /** Labels that look alike stay apart. */
  verbatim?: boolean;
}

const count = (label: string, marks: RegExp): number => label.match(marks)?.length ?? 0;

const isLeftover = (label: string): boolean =>
  /^([-=|:]+|[-=]>|\.{2,})$|.[=,;]$|^- | = |^[VE]\(\w\)|<\/\w+>|\/\/$/.test(label) ||
  count(label, /[([{]/g) !== count(label, /[)\]}]/g);

const functionWord =
  /^(the|is|are|was|were|be|has|have|and|of|to|with|for|that|this|it|we|you|please|not|here|der|die|das|und|ist|le|la|les|et|est|el|los|que|de)$/;

const settingWord =
  /^(true|false|yes|no|on|off|auto|name|title|version|type|mode|language|license|author|description|host|user|status)$/;

function isSentence(words: string[], isUnlinked: boolean): boolean {
  const lower = words.filter((word) => /^\p{Ll}{2,}[.,;!?]?$/u.test(word));
  if (words.length < 4 || 2 * lower.length <= words.length) return false;
  return isUnlinked || lower.some((word) => functionWord.test(word) || /[.!?]$/.test(word));
}

/** Almost any text is some list of words. In a graph, though, the labels recur. */
function checkIsNoProse(table: Table, columns: number): void {
  const sample = table.slice(0, 200);
  const isUnlinked =
    sample.size > 1 && !table.traits.delimited && sample.uses().every((uses) => uses < 2);
  const heads = new Set<number>();
  let sentences = 0;
  let line = 0;
  for (let r = 0; r < sample.size; r++) {
    heads.add(sample.id(r, 0));
    const cells = sample.row(r).slice(0, table.traits.delimited ? columns : 100);
    if (!isSentence(cells.join(" ").split(" ", 100), isUnlinked)) continue;
    sentences++;
    line ||= sample.line(r);
  }
  const closed = sample.everyCell((r, c) => heads.has(sample.id(r, c)), 1, columns);
  const recurring = (): boolean => table.uses(0, columns).some((uses) => uses > 1);
  const phrases = table.traits.delimited || table.kind(table.size - 1) !== kinds.plain;
  if (3 * sentences >= sample.size && line > 0 && !(phrases ? recurring() : closed))
    throw inputError("This is prose or code, not a graph.", line);
  const isKey = (r: number): boolean =>
    table.kind(r) === kinds.list && !isTerse(table.cell(r, 0)) && /^\p{Ll}/u.test(table.cell(r, 0));
  // Names that never recur are read with a premise. Settings have other keys and values than names.
  const areNames = (): boolean =>
    table.everyCell(
      (r, c) =>
        /^\p{L}[\p{L}\d_ ]*$/u.test(table.cell(r, c)) && !settingWord.test(table.cell(r, c)),
    );
  if (table.size > 1 && !table.traits.literal && table.every(isKey) && !recurring() && !areNames())
    throw question(
      "These look like keys with their values, not a graph.",
      [{ description: "Each line is a vertex and its neighbors", options: { format: "adjlist" } }],
      table.line(0),
    );
}

/** Declines labels that are prose, or what is left of a notation that no reader understood. */
export function checkLabels(table: Table, labels: string[], columns = Infinity): void {
  const { ids, quoted } = table.source;
  const lone = table.every((r) => table.width(r) === 1);
  const label = labels.find(
    (label) =>
      !quoted[ids.get(label) ?? 0] && (isLeftover(label) || (lone && /[/:=(<@]/.test(label))),
  );
  if (label !== undefined) {
    let r = 0;
    while (!table.row(r, Infinity).includes(label)) r++;
    const cause = `${excerpt(label)} is neither a label nor part of a notation for graphs. If it is a label, quote it.`;
    throw inputError(cause, table.line(r));
  }
  if (!table.traits.bare) checkIsNoProse(table, columns);
}

export function addRows(table: Table, layout: Layout, notes: Notes): Builder {
  const { neighborsFrom, ends: [tailColumn, headColumn] = [0, 1], header, twoSided } = layout;
  const builder = new Builder(formatOf(table, layout) === "adjlist", layout.verbatim);
  const known: number[] = [];
  const vertex = (r: number, c: number): number => {
    const id = table.id(r, c);
    if (id === 0) return -1;
    if (twoSided) return builder.vertex((c === tailColumn ? "a" : "b") + table.cell(r, c));
    known[id] ??= builder.vertex(table.cell(r, c), table.line(r));
    return known[id];
  };
  const gaps: number[] = [];
  for (let r = 0; r < table.size; r++) {
    const kind = table.kind(r);
    const width = table.width(r);
    const isHeader = header?.width(0) === width;
    if (isHeader && header.everyCell((_, c) => header.id(0, c) === table.id(r, c))) continue;
    if (width > 1 && kind !== kinds.vertices) builder.beginArcs();
    if (kind === kinds.plain && neighborsFrom === undefined) {
      const tail = vertex(r, width === 1 && !table.traits.delimited ? 0 : tailColumn);
      const head = width === 1 ? -1 : vertex(r, headColumn);
      if (tail >= 0 && head >= 0) builder.arc(tail, head);
      else if (width > 1 || tail < 0) gaps.push(table.line(r));
      continue;
    }
    let tail = vertex(r, 0);
    if (tail < 0) throw inputError("The list names no vertex.", table.line(r));
    for (let c = kind === kinds.plain ? (neighborsFrom ?? 1) : 1; c < width; c++) {
      const head = vertex(r, c);
      if (head < 0 || kind === kinds.vertices) continue;
      if (kind === kinds.back) builder.arc(head, tail);
      else builder.arc(tail, head);
      if (kind === kinds.path && neighborsFrom === undefined) tail = head;
    }
  }
  if (gaps.length > 0 && gaps.length === table.size) {
    const columns = `${tailColumn + 1} and ${headColumn + 1}`;
    throw inputError(`No row has a label in both columns ${columns}.`, gaps[0]);
  }
  if (gaps.length > 0) {
    const more = gaps.length > 1 ? ` and ${gaps.length - 1} more` : "";
    notes.warnings.push(`Rows with a blank end give no edge: line ${gaps[0]}${more}.`);
    // Merged cells are exported so.
    const isMerged = (r: number): boolean =>
      table.id(r, tailColumn) === 0 && table.id(r, headColumn) > 0;
    if (table.some(isMerged)) notes.assumed.push("a blank first end does not repeat the row above");
  }
  return builder;
}

export function formatOf(table: Table, { neighborsFrom }: Layout = {}): string {
  let lists = 0;
  for (let r = 0; r < table.size; r++) lists += Number(table.kind(r) === kinds.list);
  if (neighborsFrom !== undefined || 2 * lists > table.size) return "adjlist";
  return table.traits.delimited ? "csv" : "edgelist";
}

/** Adds the numbered vertices that no row names. Returns false if the rows name others. */
export function fillUp(builder: Builder, count: number, usual: number, line = 0): boolean {
  return builder.fill(count, usual, line) || builder.fill(count, 1 - usual, line);
}

export function readRows(rows: Table, layout: Layout, notes: Notes): Graphs {
  const table = withoutFillers(withoutEndMark(rows, notes), notes, layout.neighborsFrom);
  const builder = addRows(table, layout, notes);
  const format = formatOf(table, layout);
  const columns = format === "adjlist" ? Infinity : Math.max(...(layout.ends ?? [1])) + 1;
  if (!layout.vouched) checkLabels(table, builder.labels, columns);
  const { count, edges, firstNumber = 0 } = table.traits;
  const named = builder.labels.length;
  if (count !== undefined && count !== named) {
    const fits = fillUp(builder, count, firstNumber);
    if (fits) notes.warnings.push(`The graph is declared to have ${count} vertices.`);
    else assume(notes, `the graph has the ${named} vertices that are named, not ${count}`);
  }
  const graph = builder.finish(notes);
  const found = graph.ends.length / 2;
  if (edges !== undefined && ![found, 2 * found, table.size].includes(edges))
    assume(notes, `the graph has the ${found} edges that are listed, not ${edges}`);
  return { format, graphs: [graph] };
}
