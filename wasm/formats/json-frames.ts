// Tables in JSON: lists of records, and the other layouts in which pandas writes a data frame.
import { checkPartCount } from "./limits.ts";

type Rows = [header: unknown[], rows: unknown[][]];
export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;
export const areNumbers = (keys: string[]): boolean => keys.every((key) => /^\d+$/.test(key));

/** The keys of records that all have the same ones, and only plain values. */
function sharedKeys(records: unknown[]): string[] | undefined {
  const keys = Object.keys(records[0] ?? {});
  const fits = (record: unknown): boolean =>
    !isScalar(record) &&
    Object.keys(record as Fields).length === keys.length &&
    keys.every((key) => Object.hasOwn(record as Fields, key) && isScalar((record as Fields)[key]));
  return keys.length > 0 && records.every(fits) ? keys : undefined;
}

/** A list is several entries in one cell, and a record within a record goes by its name. */
function cellOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(cellOf).join(", ");
  return isFields(value) ? cellOf(value.id ?? value.name ?? Object.values(value)) : value;
}

function recordRows(records: Fields[], skipped?: string): Rows | undefined {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) if (key !== skipped) keys.add(key);
  checkPartCount((keys.size * records.length) / 4);
  const header = [...keys];
  const row = (record: Fields) =>
    header.map((key) => (Object.hasOwn(record, key) ? cellOf(record[key]) : null));
  return header.length > 1 ? [header, records.map(row)] : undefined;
}

export function rowsOf(value: unknown): Rows | undefined {
  const { columns, index, data, schema } = isFields(value) ? value : ({} as Fields);
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const isMatrix = columns.length > 2 && `${columns}` === `${index}`;
    return isMatrix
      ? [[null, ...columns], data.map((row, r) => [columns[r], ...row])]
      : [columns, data];
  }
  if (isScalar(value)) return undefined;
  const records = Object.values(value as Fields) as Fields[];
  if (Array.isArray(value)) return records.every(isFields) ? recordRows(records) : undefined;
  // The one list of an answer from a server.
  const lists = records.filter(
    (each) => Array.isArray(each) && each.length > 0,
  ) as unknown as unknown[][];
  const isManifest = "name" in (value as Fields) && "version" in (value as Fields);
  if (
    !isManifest &&
    lists.length === 1 &&
    lists[0]?.every(isFields) &&
    records.every((each) => !Array.isArray(each) || each === lists[0])
  )
    return recordRows(lists[0], schema ? "index" : undefined);
  const outer = Object.keys(value as Fields);
  const inner = sharedKeys(records);
  if (!inner) return undefined;
  const byRecord = (): unknown[][] => records.map((record) => inner.map((key) => record[key]));
  const byColumn = (): [string[], unknown[][]] => [
    outer,
    inner.map((key) => records.map((record) => record[key])),
  ];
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
