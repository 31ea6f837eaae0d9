// What a table can mean, in the import step's words, and how the roles of its columns become choices.
import type { ReadChoices, TablePreview } from "../../wasm/index.ts";

export interface Meaning {
  title: string;
  says: string;
  /** In the order of `columns`. */
  roles: string[];
  /** The last role takes any number of columns: at least one, or perhaps none. */
  last?: "many" | "optional";
  /** One column may have two of the roles, under this title. */
  both?: { title: string; roles: [string, string] };
  /** Without `columns`, the reader takes whole rows, however long. */
  takesRows?: true;
}

const [name, shared] = ["Name", "Shared"];

export const meanings = {
  edgelist: {
    title: "Pairs",
    says: "Each row is a conflict between two.",
    roles: ["One end", "Other end"],
  },
  adjlist: {
    title: "Neighbors",
    says: "Each row has a name, and those that it conflicts with.",
    roles: [name, "Conflicts with"],
    last: "many",
    takesRows: true,
  },
  memberships: {
    title: "Who attends what",
    says: "Two groups conflict if they share a member, or two members if they share a group.",
    roles: ["Member", "Group"],
    last: "many",
    takesRows: true,
  },
  intervals: {
    title: "Times",
    says: "Each row has a start and an end. Two conflict if they overlap.",
    roles: [name, "Start", "End", "Only if equal"],
    last: "optional",
    both: { title: "Start and end", roles: ["Start", "End"] },
  },
  events: {
    title: "Events",
    says: "Each row is an event. Two conflict if they share something, such as a teacher.",
    roles: [name, shared],
    last: "many",
    // Home and away name a match, and are shared too.
    both: { title: "Name, and shared", roles: [name, shared] },
  },
  groups: {
    title: "Groups",
    says: "All that stand in one row conflict with each other.",
    roles: ["In the group"],
    last: "many",
    takesRows: true,
  },
  matrix: {
    title: "Matrix",
    says: "Each cell tells whether its row and its column conflict, or how far apart they are.",
    roles: [],
    takesRows: true,
  },
} satisfies Record<string, Meaning>;

export type MeaningId = keyof typeof meanings;
/** For each column of the preview. Empty if it is not used. */
export type Roles = readonly string[];

export function meaningOf(format: string | undefined): MeaningId | undefined {
  if (format === "csv") return "edgelist";
  return format && Object.hasOwn(meanings, format) ? (format as MeaningId) : undefined;
}

/** Whether the step's controls lead from the choices that were `made` to these. */
export const isCovered = (options: ReadChoices, made: ReadChoices): boolean =>
  options.header !== "counts" &&
  options.encoding === made.encoding &&
  options.delimiter === made.delimiter &&
  meaningOf(options.format ?? "csv") !== undefined;

export const widthOf = ({ header, rows }: TablePreview): number => (header ?? rows[0] ?? []).length;

function partsOf(id: MeaningId, role: string): string[] {
  const { both }: Meaning = meanings[id];
  return role === both?.title ? both.roles : [role];
}

/** Without `columns`, those that have anything take the roles in their order. */
export function rolesOf(id: MeaningId, table: TablePreview, columns?: ReadChoices["columns"]) {
  const { roles: order, last, both }: Meaning = meanings[id];
  const roles = Array.from({ length: widthOf(table) }, () => "");
  const indexOf = (given: number | string): number => {
    const named = table.header?.findIndex((each) => each.trim() === given) ?? -1;
    return named >= 0 ? named : Number(given) - 1;
  };
  const filled = [...roles.keys()].filter((c) => table.rows.some((row) => row[c]));
  const hasMore = columns ? last !== undefined : last === "many";
  for (const [i, c] of (columns?.map(indexOf) ?? filled).entries()) {
    const role = order[i] ?? (hasMore ? order.at(-1) : "") ?? "";
    const isBoth = both && roles[c] === both.roles[0] && role === both.roles[1];
    if (c in roles) roles[c] = isBoth ? both.title : role;
  }
  return roles;
}

/** A role that only one column can have leaves the column that had it. */
export function withRole(id: MeaningId, roles: Roles, column: number, role: string): Roles {
  const { roles: order, last }: Meaning = meanings[id];
  const taken = partsOf(id, role).filter((part) => !last || part !== order.at(-1));
  return roles.map((had, c) => {
    const [left = "", more] = partsOf(id, had).filter((part) => !taken.includes(part));
    return c === column ? role : more ? had : left;
  });
}

/** The columns, counted from 1, or else a sentence that asks for a missing one. */
export function columnsOf(id: MeaningId, roles: Roles): number[] | string {
  const { roles: order, last }: Meaning = meanings[id];
  const found = order.map((role) =>
    roles.flatMap((had, c) => (partsOf(id, had).includes(role) ? c + 1 : [])),
  );
  // Times without a name are called by their start.
  if (id === "intervals" && found[0]?.length === 0) found[0] = found[1] ?? [];
  const needed = last === "optional" ? order.slice(0, -1) : order;
  const missing = needed.findLast((_, i) => found[i]?.length === 0);
  if (missing) return `Choose the role “${missing}” above a column.`;
  return new Set(found.flat()).size > 1 ? found.flat() : "Give a second column a role.";
}
