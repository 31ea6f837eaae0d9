// A corrected file takes over what the user has added to the graph that it replaces.
import { counted } from "../../wasm/words/numbers.ts";
import { withGraph, withoutFilled } from "../state/edits.ts";
import type { Draft, Instance } from "../state/instance.ts";
import { origin, type Source } from "../state/origin.ts";
import { instance, load } from "../state/store.ts";
import { notify } from "../ui/notices.ts";
import { keptPositions } from "./placement.ts";

/** Of the last file that was opened. Unlike the origin, it outlasts edits of the graph. */
let lastName: string | undefined;

export function setLastName(name: string): void {
  lastName = name;
}

const share = (old: readonly string[], now: readonly string[]): number => {
  const had = new Set(old);
  return now.filter((each) => had.has(each)).length / Math.max(old.length, now.length, 1);
};

const edgesOf = ({ labels, arcs }: Draft): string[] =>
  arcs.map((arc) => JSON.stringify(arc.map((v) => labels[v]).sort()));

/** Any two graphs may share numbers and letters as labels, so then the edges have to tell. */
function isSameData(old: Instance, next: Draft, file: "same" | "namesake" | "other") {
  const vertices = share(old.labels, next.labels);
  if (vertices === 0 || file === "same") return vertices > 0;
  const areNames = !next.labels.every((label) => /^[\p{L}]?[\W_\d]*$/u.test(label));
  if (areNames) return file === "namesake" || vertices >= 0.5;
  return share(edgesOf(old), edgesOf(next)) >= (file === "namesake" ? 0.5 : 0.8);
}

/** What the user has added, as far as it is on these vertices. */
function additions(from: Instance, isOn: (label: string) => boolean, isGeneral: boolean): string {
  const { labels, lists, painted, paintedEdges = [], colors, caption } = withoutFilled(from);
  const count = (test: (v: number) => unknown): number =>
    labels.filter((label, v) => isOn(label) && test(v)).length;
  const ownEdges = paintedEdges.filter(([u, v, , filled]) => !filled && isOn(u) && isOn(v));
  const counts = {
    pin: count((v) => lists?.[v]?.length === 1),
    list: count((v) => lists?.[v] && lists[v].length !== 1),
    "painted color": count((v) => painted?.[v] != null) + ownEdges.length,
  };
  const parts = [
    ...(isGeneral && colors ? ["the names of the colors"] : []),
    ...Object.entries(counts).flatMap(([what, many]) => (many > 0 ? counted(many, what) : [])),
    ...(isGeneral && caption ? ["the caption"] : []),
  ];
  return parts.join(", ").replace(/, ([^,]*)$/, " and $1");
}

/**
 * The draft with what `old` has on its vertices, and that in words. A file with lists of its own
 * sets another problem, and takes only the names and the places.
 */
function corrected(old: Instance, next: Draft) {
  const from = next.lists ? { ...old, lists: null, painted: null, paintedEdges: [] } : old;
  const graph = { labels: next.labels, arcs: next.arcs };
  const { lists, painted } = withGraph(withoutFilled(from), graph);
  const ownEdges = from.paintedEdges?.filter(([, , , filled]) => !filled);
  const staying = new Set(next.labels);
  const gone = old.labels.filter((label) => !staying.has(label));
  const names = old.labels.filter((label, v) => !staying.has(label) && old.lists?.[v]);
  const lost = additions(old, (label) => Boolean(next.lists) || !staying.has(label), false);
  const draft: Draft = {
    ...next,
    ...{ colors: old.colors, lists: next.lists ?? lists, painted },
    paintedEdges: ownEdges?.length ? ownEdges : undefined,
    caption: next.caption || old.caption,
    positions: next.positions?.length ? next.positions : keptPositions(graph, old),
  };
  const such = names[0] ?? gone[0];
  const why = next.lists
    ? "The file's own lists replace"
    : `Lost with the vertices that are gone${such ? `, such as ${such}` : ""}:`;
  return {
    draft,
    kept: additions(from, (label) => staying.has(label), true),
    lost: lost && `${why} ${lost}.`,
    sharesVertices: gone.length < old.labels.length,
  };
}

/** Whether the file takes over the user's additions is a guess, so a button does the opposite. */
export function inheriting(opened: Source, fresh: Draft) {
  const [old, before] = [instance.peek(), origin.peek()];
  const isNamesake = opened.choices.filename !== undefined && lastName === opened.name;
  const file = before?.source === opened.source ? "same" : isNamesake ? "namesake" : "other";
  const { draft, kept, lost, sharesVertices } = corrected(old, fresh);
  if (old.example || (!sharesVertices && file === "other")) return { draft: fresh };
  const switchTo = (other: Draft, label: string, done: string) => ({
    label,
    async run() {
      const { positions } = instance.peek();
      if (await load({ ...other, positions })) notify(done);
    },
  });
  const said = kept && `Kept from the graph before: ${kept}.`;
  if (isSameData(old, fresh, file)) {
    const actions = kept ? [switchTo(fresh, "Drop them", `Dropped ${kept}.`)] : [];
    return { draft, details: [said, lost].filter(Boolean), actions };
  }
  if (!kept) return { draft: fresh };
  const details = [`This looks like another graph, so it does not take over ${kept}.`];
  return { draft: fresh, details, actions: [switchTo(draft, "Keep them", said)] };
}
