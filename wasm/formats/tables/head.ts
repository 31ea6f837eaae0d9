// What stands above the rows of a list: titles, and the names of its columns.
import type { ReadChoices } from "../../types.ts";
import { kinds, type Table } from "./table.ts";
import { momentOf } from "./times.ts";

export interface Head {
  titles: number;
  header?: Table;
  /** The columns that the header names as the ends of an edge. */
  ends?: [number, number] | undefined;
  /** The first column numbers the rows. */
  indexed?: boolean;
  /** The header has no cell above so many columns on the left. */
  shift?: number;
  /** The user has named its columns. */
  told?: boolean;
  body: Table;
}

const maxTitles = 8;
const maxColumns = 100;

export const titlePattern =
  /^(\S+ )?(graph|network|example|figure|exercise|(adjacency|edge) list)( \d+| [a-z]\d?)?$/iu;

/** "From Node ID" becomes "from", and "vertex_1" becomes "1". */
export const essence = (name: string): string =>
  ["node", "vertex", "name", "label", "id"].reduce(
    (word, noun) => word.replace(new RegExp(`(?<=.)${noun}$|^${noun}(?=..)`), ""),
    name
      .slice(0, 60)
      .toLowerCase()
      .replace(/[^\p{L}\d]/gu, ""),
  );

const tailName =
  /^(source|src|from|start|tail|origin|parent|home(team)?|winner|u|i|von|quelle|de|origen)$/;
const headName =
  /^(target|tgt|dst|dest|destination|to|end|head|child|away(team)?|loser|v|j|nach|ziel|vers|destino)$/;

/** Two names that differ only in a last 1 and 2, or A and B, as no labels below them do. */
function areTwins(table: Table, c: number): boolean {
  const [first = "", second] = [c, c + 1].map((column) => table.cell(0, column).toLowerCase());
  const stem = /^([a-z].*)1$|^([a-z].{3,})a$/.exec(first)?.slice(1).join("");
  if (!stem || second !== stem + (first.endsWith("1") ? "2" : "b")) return false;
  const below = table.slice(1, 300);
  const differs = (r: number, column: number): boolean =>
    !below.cell(r, column).toLowerCase().startsWith(stem);
  return below.size > 0 && below.everyCell(differs, c, c + 2);
}

/** The columns that the first row names as the two ends of an edge. */
function namedEnds(table: Table): [number, number] | undefined {
  // A sentence may have "source" and "to" in it, but the lines below it are ragged.
  const isRagged = () => table.some((r) => r > 0 && table.width(r) !== table.width(1));
  if (
    table.kind(0) !== kinds.plain ||
    (!table.traits.delimited && table.width(0) > 4 && isRagged())
  )
    return undefined;
  const names = table.row(0).map(essence);
  let [tail = -1, head = -1] = [tailName, headName].map((pattern) =>
    names.findIndex((name) => pattern.test(name)),
  );
  if (tail < 0 || head < 0) {
    tail = names.findIndex((_, c) => areTwins(table, c));
    head = tail + 1;
  }
  if (tail < 0) return undefined;
  // "u v" and "start end" may as well be an edge: among other single letters, or if one recurs.
  if (table.cell(0, tail).length === 1 && /^[a-z]?$/i.test(table.cell(1, tail))) return undefined;
  const [from, to] = [table.id(0, tail), table.id(0, head)];
  const isOther = (r: number): boolean =>
    (table.id(r, tail) === from) === (table.id(r, head) === to) &&
    table.id(r, tail) !== to &&
    table.id(r, head) !== from;
  return table.every(isOther) ? [tail, head] : undefined;
}

/** Whether one of the first two cells of the first row stands in a later row too. */
export const recurs = (table: Table): boolean =>
  [0, 1].some((c) => table.slice(1).holds(table.id(0, c), maxColumns));

export function isNumericColumn(table: Table, c: number): boolean {
  const isNumber = (r: number): boolean => table.isNumber(r, c);
  return table.everyCell(isNumber, c, c + 1) && table.some(isNumber);
}

/** Words above a column of numbers, or pandas's 0 and 1 above columns of words. */
function standsOut(table: Table): boolean {
  const below = table.slice(1);
  if (table.traits.delimited && table.cell(0, 0) === "0" && table.cell(0, 1) === "1")
    return below.id(0, 1) > 0 && !below.isNumber(0, 0) && !below.isNumber(0, 1);
  if (table.width(0) < 2 || table.isNumber(0, 0) || table.isNumber(0, 1)) return false;
  const isName = (cell: string, c: number): boolean =>
    !table.isNumber(0, c) && !/^(-|\.|inf|nan?|null|none|)$/i.test(cell);
  const names = table.row(0);
  return names.some((cell, c) => isName(cell, c) && isNumericColumn(below, c));
}

const countsRows = (body: Table): boolean =>
  body.integer(0, 0) <= 1 && body.every((r) => body.integer(r, 0) === body.integer(0, 0) + r);

/** A phrase above rows of another kind, of one other width, or of numbers. */
function isTitle(table: Table): boolean {
  const [kind, width, last] = [table.kind(0), table.width(0), table.size - 1];
  if (kind >= kinds.path || last < 1 || table.slice(0, 1).everyCell((r, c) => table.isNumber(r, c)))
    return false;
  if (
    !table.traits.bare &&
    (kind === kinds.plain || width === 1) &&
    titlePattern.test(table.row(0).join(" "))
  )
    return !table.slice(1).holds(table.id(0, 0));
  if (recurs(table)) return false;
  if (kind === kinds.list) return table.kind(last) !== kinds.list;
  if (width === 1) {
    const isPhrase = table.cell(0, 0).includes(" ");
    return table.width(Math.min(last, 3)) > 1 && (isPhrase || isNumericColumn(table.slice(1), 0));
  }
  if (table.kind(1) !== kinds.plain) return width > 2;
  const usual = table.width(last);
  if (last < 2 || usual < 2 || usual >= width || table.isNumber(0, 2)) return false;
  const rows = table.slice(Math.min(last - 1, 3));
  return (
    (table.cell(0, 0).length > 1 || table.cell(0, 1).length > 1) &&
    rows.every((r) => rows.width(r) === usual) &&
    !table.slice(1).holds(table.id(0, 2), 2)
  );
}

/** The column with this name, whatever its case and spaces; −1 if there is none. */
export function placeIn(header: Table, name: string): number {
  const plain = (text: string): string =>
    text
      .normalize("NFKC")
      .replace(/[\s_]+/g, "")
      .toLowerCase();
  const names = header.row(0, Infinity);
  return names.includes(name) ? names.indexOf(name) : names.map(plain).indexOf(plain(name));
}

/** Words that all differ, and of which none comes again below. */
function mayNameColumns(table: Table): boolean {
  const [names, below] = [table.row(0), table.slice(1).uses()];
  return (
    table.kind(0) === kinds.plain &&
    table.size > 2 &&
    names.some((name, c) => name.length > 2 || momentOf(table.cell(1, c))) &&
    new Set(names).size === names.length &&
    names.every(
      (name, c) => name && !table.isNumber(0, c) && !momentOf(name) && below[table.id(0, c)] === 0,
    )
  );
}

/** With `presumes`, a first row is a header as soon as it may be one. */
export function findHead(
  table: Table,
  { header: chosen, columns }: ReadChoices,
  presumes = false,
): Head {
  if (chosen === "none" || table.traits.literal) return { titles: 0, body: table };
  const headed = (titles: number) => ({
    titles,
    header: table.slice(titles, titles + 1),
    body: table.slice(titles + 1),
  });
  const wanted = columns?.filter((column) => typeof column === "string") ?? [];
  for (let r = 0; r < Math.min(table.size, maxTitles) && wanted.length > 0; r++) {
    if (wanted.some((name) => placeIn(table.slice(r), name) >= 0))
      return { ...headed(r), told: true };
  }
  const mayBeNamed = table.width(0) < 2 || !recurs(table) ? maxTitles : 1;
  for (let r = 0; r < Math.min(table.size, mayBeNamed) && chosen !== "counts"; r++) {
    const ends = namedEnds(table.slice(r));
    if (!ends) continue;
    // R numbers the rows in a column that its header leaves out.
    const { body } = headed(r);
    const isLonger = body.every((below) => body.width(below) === table.width(r) + 1);
    const shift = Number(isLonger && countsRows(body) && (body.size > 9 || !body.isNumber(0, 1)));
    return { ...headed(r), shift, ends: [ends[0] + shift, ends[1] + shift] };
  }
  // pandas and R leave the cell above their row numbers blank. pandas may number the columns too.
  const numbersColumns = table.cell(0, 1) === "0" && table.cell(0, 2) === "1";
  if (table.id(0, 0) === 0 && table.width(0) > 2 && (numbersColumns || countsRows(table.slice(1))))
    return { ...headed(0), ends: [1, 2], indexed: true };
  let titles = 0;
  while (titles < maxTitles && isTitle(table.slice(titles))) titles++;
  const rest = table.slice(titles);
  const found = chosen
    ? chosen === "names"
    : rest.kind(0) === kinds.plain &&
      ((standsOut(rest) && !recurs(rest)) || (presumes && mayNameColumns(rest)));
  return found ? headed(titles) : { titles, body: rest };
}

/** Says what was passed over: as a premise, or with another verb as a fact. */
export function describeHead(table: Table, { titles, header, indexed }: Head, is = "is"): string[] {
  const last = table.line(titles - 1);
  return [
    titles === 1 ? `line ${last} ${is} a title` : titles > 1 && `lines up to ${last} are titles`,
    header && `line ${header.line(0)} ${is} a header`,
    indexed && "column 1 numbers the rows",
  ].filter((clause) => typeof clause === "string");
}
