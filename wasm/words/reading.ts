// What was read, as the terminal and the page say it.
import { readableFormats } from "../formats/catalog.ts";
import { excerpt } from "../formats/text.ts";
import type { Graph } from "../types.ts";
import { counted, whole } from "./numbers.ts";

const mostColumns = 6;

export const sizeOf = ({ labels, arcs }: Graph): string =>
  `${counted(labels.length, "vertex", "vertices")}, ${counted(arcs.length, "edge")}`;

function columnsUsed(columns: readonly string[]): string {
  const names = columns.map((name) => (/^\d+$/.test(name) ? name : excerpt(name)));
  const more = names.length - mostColumns;
  const all = more > 1 ? [...names.slice(0, mostColumns), `${whole(more)} more`] : names;
  const last = all.pop();
  return all.length > 0 ? `columns ${all.join(", ")} and ${last}` : `column ${last}`;
}

/** Such as `exams.csv (CSV): 6 vertices, 9 edges, from columns "a" and "b"`. `index` takes one graph. */
export function whatWasRead(
  name: string,
  { format, graphs, columns }: { format: string; graphs: readonly Graph[]; columns?: string[] },
  index = graphs.length === 1 ? 0 : -1,
): string {
  const title = readableFormats.find((each) => each.name === format)?.title ?? format;
  const graph = graphs[index];
  const isOneOf = graph && graphs.length > 1;
  const which = isOneOf ? `graph ${whole(index + 1)} of ${whole(graphs.length)} in ` : "";
  const size = graph ? sizeOf(graph) : counted(graphs.length, "graph");
  return `${which}${name} (${title}): ${size}${columns?.length ? `, from ${columnsUsed(columns)}` : ""}`;
}
