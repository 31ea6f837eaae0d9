// Reads the table of options: values with their defaults, and the names and types of its subsets.
import { type Row, table } from "./table.ts";

export { type Row, table };

type Table = typeof table;
export type OptionName = keyof Table;
export type ValueOf<Name extends OptionName> = ReturnType<Table[Name]["kind"]["check"]>;
export type Given<Names extends OptionName> = { [Name in Names]?: ValueOf<Name> };

type Place = NonNullable<Row["link"]>;

/** The options that have this place in a link. */
export type InLink<Where extends Place> = {
  [Name in OptionName]: Table[Name] extends { link: Where } ? Name : never;
}[OptionName];

export type InGroup<Group extends Row["group"]> = {
  [Name in OptionName]: Table[Name] extends { group: Group } ? Name : never;
}[OptionName];

export const rowOf = (name: OptionName): Row => table[name];
export const optionNames = Object.keys(table) as OptionName[];

export const inGroup = <Group extends Row["group"]>(group: Group) =>
  optionNames.filter((name) => rowOf(name).group === group) as InGroup<Group>[];

export const inLink = <Where extends Place>(...places: Where[]) =>
  optionNames.filter((name) => places.includes(rowOf(name).link as Where)) as InLink<Where>[];

/** The attributes of <path-color>, which sets `embed` and `fit` by itself. */
export const attributes = inLink("graph", "field", "display").filter(
  (name) => name !== "embed" && name !== "fit",
);

/** The value, or else the default. Throws if it is not allowed, or is missing and has no default. */
export function option<Name extends OptionName>(name: Name, value?: unknown): ValueOf<Name> {
  const { kind, fallback } = rowOf(name);
  return kind.check(name, value ?? fallback) as ValueOf<Name>;
}

/** Those of these options that are given, checked. */
export function givenOptions<Name extends OptionName>(
  names: readonly Name[],
  values: Partial<Record<Name, unknown>>,
): Given<Name> {
  const given = names.filter((name) => values[name] != null);
  return Object.fromEntries(given.map((name) => [name, option(name, values[name])])) as Given<Name>;
}

/** A value as a link writes it. */
export function asText(value: unknown): string {
  if (typeof value === "number" && value > 0 && value < 1e-3) return value.toExponential();
  return String(typeof value === "boolean" ? Number(value) : value);
}

/** The default as the help and the docs put it; empty if there is none. */
export function defaultText(name: OptionName): string {
  const { otherwise, fallback } = rowOf(name);
  return otherwise ?? asText(fallback ?? "");
}
