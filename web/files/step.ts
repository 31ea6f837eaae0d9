// What the user has said in the import step, and the choices that it comes to.
import type { ReadChoices, TablePreview } from "../../wasm/index.ts";
import { given } from "../../wasm/links/content.ts";
import { columnsOf, type MeaningId, meaningOf, meanings, type Roles, rolesOf } from "./meanings.ts";

export interface Step {
  table: TablePreview;
  /** The choices that hold under every meaning. */
  general: ReadChoices;
  id: MeaningId;
  /** Null leaves the columns to the reader. */
  roles: Roles | null;
  vertices: "first" | "rest";
  /** As it is typed. */
  within: string;
}

export function stepFrom(table: TablePreview, options: ReadChoices): Step {
  const { format, columns, vertices = "rest", within = "", ...general } = options;
  const id = meaningOf(format) ?? "edgelist";
  const roles = columns ? rolesOf(id, table, columns) : null;
  if (table.sheets) general.sheet ??= table.sheets[0];
  return { table, general, id, roles, vertices, within: String(within) };
}

export function withMeaning({ table, general }: Step, id: MeaningId): Step {
  const example = table.meanings.find(({ options }) => meaningOf(options.format) === id)?.options;
  const step = { ...stepFrom(table, { ...example, format: id }), general };
  return example || "takesRows" in meanings[id] ? step : { ...step, roles: rolesOf(id, table) };
}

export const hasHeader = ({ general, table }: Step): boolean =>
  general.header !== "none" && table.header !== null;

/** A sentence, if something is missing. */
export function choicesOf(step: Step): ReadChoices | string {
  const { general, id, roles, vertices, within } = step;
  if (id === "matrix") {
    const distance = within.trim() ? Number(within.replace(",", ".")) : undefined;
    if (distance !== undefined && !(distance >= 0)) return "The distance must be a number from 0.";
    return given({ ...general, header: undefined, format: id, within: distance });
  }
  const columns = roles ? columnsOf(id, roles) : undefined;
  if (typeof columns === "string") return columns;
  return given({
    ...general,
    ...{ format: id, columns, header: hasHeader(step) ? "names" : general.header },
    ...(id === "memberships" && { vertices }),
  });
}
