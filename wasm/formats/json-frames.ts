// The layouts in which pandas writes a data frame as JSON.
import { Cells, kinds, type Table } from "./tables/table.ts";

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;
const areNumbers = (keys: string[]): boolean => keys.every((key) => /^\d+$/.test(key));

/** The keys of records that all have the same ones, and only plain values. */
function sharedKeys(records: unknown[]): string[] | undefined {
  const keys = Object.keys(records[0] ?? {});
  const fits = (record: unknown): boolean =>
    !isScalar(record) &&
    Object.keys(record as Fields).length === keys.length &&
    keys.every((key) => Object.hasOwn(record as Fields, key) && isScalar((record as Fields)[key]));
  return keys.length > 0 && records.every(fits) ? keys : undefined;
}

/** The header, and the rows. */
function rowsOf(value: unknown): [unknown[], unknown[][]] | undefined {
  const { columns, index, data, schema } = isFields(value) ? value : ({} as Fields);
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const isMatrix = columns.length > 2 && `${columns}` === `${index}`;
    return isMatrix
      ? [[null, ...columns], data.map((row, r) => [columns[r], ...row])]
      : [columns, data];
  }
  const source = schema && Array.isArray(data) ? data : value;
  if (isScalar(source)) return undefined;
  const records = Object.values(source as Fields) as Fields[];
  const outer = Object.keys(source as Fields);
  const inner = sharedKeys(records)?.filter((key) => !schema || key !== "index");
  if (!inner) return undefined;
  const byRecord = (): unknown[][] => records.map((record) => inner.map((key) => record[key]));
  const byColumn = (): [string[], unknown[][]] => [
    outer,
    inner.map((key) => records.map((record) => record[key])),
  ];
  if (Array.isArray(source))
    return isFields(records[0]) && inner.length > 1 ? [inner, byRecord()] : undefined;
  if (Array.isArray(records[0])) {
    // Neighbors by vertex differ from columns in that none comes twice.
    const repeats = records.some((column) => new Set(Object.values(column)).size < inner.length);
    return repeats && outer.length > 1 ? byColumn() : undefined;
  }
  if (
    outer.length > 2 &&
    outer.length === inner.length &&
    outer.every((key, r) => inner.includes(key) && !records[r]?.[key])
  )
    return [[null, ...inner], byRecord().map((row, r) => [outer[r], ...row])];
  if (Math.min(outer.length, inner.length) < 2) return undefined;
  // Rows have numbers, and outnumber the columns.
  if (areNumbers(inner) && (!areNumbers(outer) || inner.length >= outer.length)) return byColumn();
  return areNumbers(outer) && (!areNumbers(inner) || outer.length > inner.length)
    ? [inner, byRecord()]
    : undefined;
}

/** The table, with a header if `named`. */
export function frameOf(value: unknown): { table: Table; named: boolean } | undefined {
  const [header, rows] = rowsOf(value) ?? [];
  if (!header || !rows) return undefined;
  const named = !areNumbers(header.map(String));
  const cells = new Cells({ delimited: true });
  for (const row of named ? [header, ...rows] : rows) {
    cells.row(kinds.plain, cells.rows.length / 4 + 1);
    for (const cell of row) cells.add(cell == null ? undefined : String(cell), true);
  }
  return { table: cells.table(), named };
}
