// One sheet of an .xlsx workbook as a table. read-excel-file reads the cells. It knows no
// limits and no merged cells, so the sheet is surveyed first.
import { strToU8, zipSync } from "fflate";
import { readSheet } from "read-excel-file/universal";
import { SaxesParser } from "saxes";
import { causeOf, inputError, PathcolorError, question } from "../errors.ts";
import type { ReadChoices } from "../types.ts";
import { decide, type Graphs } from "./arbiter.ts";
import { unpackWorkbook } from "./archive.ts";
import { addNotes, assume, type Notes, newNotes } from "./graph-file.ts";
import { checkCellCount } from "./limits.ts";
import { tableReadings } from "./tables/layouts.ts";
import { tableOfRows } from "./tables/records.ts";
import { excerpt } from "./text.ts";

export interface Sheet {
  rows: string[][];
  /** The names of all sheets that hold data. */
  sheets: string[];
  notes: Notes;
}

export const isSheet = (source: string | object): source is Sheet =>
  typeof source === "object" && "rows" in source;

type Attributes = Record<string, string | undefined>;

function eachTag(xml = "", visit: (name: string, attributes: Attributes, end: number) => void) {
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) =>
    visit(name.slice(name.indexOf(":") + 1), attributes, parser.position),
  );
  parser.write(xml).close();
}

/** Row and column, from 1. */
function placeOf(address = ""): [number, number] {
  const [, letters = "", row] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (!row) throw new Error(`${excerpt(address)} is no cell`);
  return [Number(row), [...letters].reduce((sum, c) => 26 * sum + c.charCodeAt(0) - 64, 0)];
}

const lettersOf = (column: number): string =>
  column > 0
    ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26))
    : "";

/** After the tag of a formula. Scripts that write formulas do not compute them. */
const cachedValue = /^[^<]*(<\/[\w:]+>\s*)?<(\w+:)?v>[^<]/;

/** Also writes out the addresses that a sheet may leave out, since the library needs them. */
function survey(xml: string, notes: Notes) {
  const [merges, pieces] = [[] as string[], [] as string[]];
  let [row, column, width, copied] = [0, 0, 1, 0];
  let [type, unknown]: (string | undefined)[] = [];
  eachTag(xml, (name, { r, t, ref = "" }, end) => {
    if (name === "mergeCell") merges.push(ref);
    if (name === "row") [row, column] = [r ? Number(r) : row + 1, 0];
    if (name === "c") [row, column] = r ? placeOf(r) : [row, column + 1];
    if (name === "c" && !r) {
      const at = end - (xml[end - 2] === "/" ? 2 : 1);
      pieces.push(`${xml.slice(copied, at)} r="${lettersOf(column)}${row}"`);
      copied = at;
    }
    if (name === "c") type = t;
    const isValue = name === "v" || name === "is";
    if (isValue) width = Math.max(width, column);
    checkCellCount(isValue ? row * width : row);
    const isOpen = name === "f" && type !== "str" && !cachedValue.test(xml.slice(end));
    if (isOpen || (isValue && type === "e")) unknown ??= lettersOf(column) + row;
  });
  if (unknown) assume(notes, `formulas without a value, as in ${unknown}, are blank cells`);
  return { xml: pieces.join("") + xml.slice(copied), merges };
}

/** A time of day is stored as a date at the start of the workbook's calendar. */
function textOf(value: unknown, origin: number): string {
  if (typeof value === "boolean") return String(value).toUpperCase();
  if (!(value instanceof Date)) return String(value ?? "");
  const time = 1000 * Math.round(value.getTime() / 1000);
  const [day, clock = ""] = new Date(time).toISOString().split(/T|(?::00)?\.000Z/);
  const hours = Math.floor((time - origin) / 3_600_000);
  if (hours >= 0 && hours < 1000) return String(hours).padStart(2, "0") + clock.slice(2);
  return clock === "00:00" ? `${day}` : `${day} ${clock}`;
}

/** A merged cell stands in each of its rows. Across columns it stays one cell, as a title does. */
function fillDown(rows: string[][], merges: string[]): void {
  let filled = 0;
  for (const range of merges) {
    const [first, last = first] = range.split(":");
    const [[top, column], [bottom]] = [placeOf(first), placeOf(last)];
    const text = rows[top - 1]?.[column - 1];
    for (const row of text ? rows.slice(top, bottom) : []) {
      checkCellCount(++filled);
      row[column - 1] = text ?? "";
    }
  }
}

function listSheets(parts: Map<string, string>) {
  const paths = new Map<string | undefined, string>();
  eachTag(parts.get("xl/_rels/workbook.xml.rels"), (_, { Id, Target = "" }) =>
    paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  );
  const value = /<(\w+:)?[vt]( [^<>]*[^/<>])?>[^<]/;
  const filled = new Set([...parts].flatMap(([path, xml]) => (value.test(xml) ? path : [])));
  const all: { name: string; path: string; isHidden: boolean; isFilled: boolean }[] = [];
  let origin = Date.UTC(1899, 11, 30);
  eachTag(parts.get("xl/workbook.xml"), (tag, { name = "", state, date1904, ...rest }) => {
    if (date1904 === "1") origin = Date.UTC(1904, 0, 1);
    if (tag !== "sheet") return;
    const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1]) ?? "";
    all.push({ name, path, isHidden: /hidden/i.test(state ?? ""), isFilled: filled.has(path) });
  });
  return { all, origin };
}

async function open(bytes: Uint8Array, chosen: ReadChoices["sheet"]): Promise<Sheet> {
  const notes = newNotes();
  const parts = unpackWorkbook(bytes);
  const { all, origin } = listSheets(parts);
  const filled = all.filter(({ isFilled }) => isFilled);
  filled.sort((a, b) => Number(a.isHidden) - Number(b.isHidden));
  const sheets = filled.map(({ name }) => name);
  const sheet =
    chosen === undefined
      ? filled[0]
      : (all.find(({ name }) => name.trim().toLowerCase() === `${chosen}`.toLowerCase()) ??
        all[Number(chosen) - 1]);
  if (sheets.length === 0) throw inputError("The workbook is empty.");
  if (!sheet?.isFilled) {
    const fault = sheet
      ? `The sheet ${excerpt(sheet.name)} is empty`
      : `There is no sheet ${excerpt(`${chosen}`)}`;
    throw inputError(`${fault}. Data is in ${sheets.slice(0, 20).map(excerpt).join(", ")}.`);
  }
  if (chosen === undefined && sheets.length > 1) {
    assume(notes, `the sheet ${excerpt(sheet.name)} is meant`);
    for (const name of sheets.filter((name) => name !== sheet.name).slice(0, 10))
      notes.alternatives.push({
        description: `The sheet ${excerpt(name)} is meant`,
        options: { sheet: name },
      });
  }
  const { xml, merges } = survey(parts.get(sheet.path) ?? "", notes);
  for (const { path } of all) parts.delete(path);
  // The library unpacks a stored archive on this thread, and starts workers for a compressed one.
  const files = [...parts.set(sheet.path, xml)].map(([path, text]) => [path, strToU8(text)]);
  const stored = zipSync(Object.fromEntries(files), { level: 0 });
  const values = await readSheet(stored.buffer, all.indexOf(sheet) + 1);
  const rows = values.map((row) => row.map((value) => textOf(value, origin)));
  fillDown(rows, merges);
  return { rows, sheets, notes };
}

/** The sheet that was chosen, or else the first that holds data. */
export const openSheet = (bytes: Uint8Array, chosen: ReadChoices["sheet"]): Promise<Sheet> =>
  open(bytes, chosen).catch((error) => {
    if (error instanceof PathcolorError) throw error;
    throw inputError("The workbook or archive is damaged. Save it again, as .xlsx or CSV.");
  });

export function readCells(sheet: Sheet, given: ReadChoices, notes: Notes): Graphs {
  const { format, ...others } = given;
  const { alternatives } = sheet.notes;
  addNotes(notes, sheet.notes);
  try {
    const table = tableOfRows(sheet.rows);
    const file = decide(tableReadings(table, format === "xlsx" ? others : given), notes);
    return file.format === "csv" ? { ...file, format: "xlsx" } : file;
  } catch (error) {
    if (!(error instanceof PathcolorError) || alternatives.length === 0) throw error;
    throw question(causeOf(error), [...error.readings, ...alternatives], error.line);
  }
}
