// Writes the least that makes an .xlsx file.
import { strToU8, zipSync } from "fflate";

const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Styles 1, 2 and 3 are a date, a time, and both. */
export function workbook(sheets: Record<string, string>, { strings = "", settings = "" } = {}) {
  const names = Object.keys(sheets);
  const relation = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="${relations}/${type}" Target="${id}.xml"/>`;
  const parts = {
    workbook: `<workbook ${main} xmlns:r="${relations}">${settings}<sheets>${names
      .map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`)
      .join("")}</sheets></workbook>`,
    strings: `<sst ${main}>${strings}</sst>`,
    styles: `<styleSheet ${main}><cellXfs>${[0, 14, 20, 22]
      .map((id) => `<xf numFmtId="${id}"/>`)
      .join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [`s${i}`, `<worksheet ${main}>${sheets[name]}</worksheet>`]),
    ),
  };
  return zipSync({
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships>${names.map((_, i) => relation(`s${i}`, "worksheet")).join("")}${relation("strings", "sharedStrings")}${relation("styles", "styles")}</Relationships>`,
    ),
    ...Object.fromEntries(
      Object.entries(parts).map(([name, xml]) => [`xl/${name}.xml`, strToU8(xml)]),
    ),
  });
}

const cell = (text: string): string =>
  text.startsWith("<") ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const sheet = (...rows: string[][]): string =>
  `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`;
