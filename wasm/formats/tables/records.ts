// A table that comes as rows of values, from JSON or from a workbook.
import { Cells, kinds, type Table } from "./table.ts";

/** A row's line is its number. Blank rows and blank cells at the end are passed over, as in CSV. */
export function tableOfRows(rows: Iterable<readonly unknown[]>): Table {
  const cells = new Cells({ delimited: true });
  let [line, gap] = [0, 0];
  for (const row of rows) {
    const texts = row.map((cell) => (cell == null ? "" : String(cell).trim()));
    while (texts.at(-1) === "") texts.pop();
    line++;
    if (texts.length > 0) cells.row(kinds.plain, line, gap);
    gap = texts.length > 0 ? 0 : gap + 1;
    for (const text of texts) cells.add(text || undefined, true);
  }
  return cells.table();
}
