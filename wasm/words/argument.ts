// Puts the core's checked argument into sentences, with the user's labels and names of colors.
import type { PackedStep } from "../engine/results.ts";
import { type ColorNames, colorName } from "../formats/color-names.ts";

export interface ArgumentStep {
  /** "clique" names the first colors, and "stuck" ends a case: a vertex has no color left. */
  kind: PackedStep["kind"];
  text: string;
  /** The cases that it is in, counting the one that it opens. */
  depth: number;
  /** The labels of the clique, or of the one vertex that the step is about. */
  vertices: string[];
  /** The neighbors whose colors that vertex cannot have. */
  because: string[];
  /** All colors that are given after this step, as [label, color]. */
  coloring: [string, number][];
}

/** "a", "a and b", "a, b and c". */
export function series(items: string[], conjunction: string): string {
  const last = items.at(-1) ?? "";
  return items.length < 2 ? last : `${items.slice(0, -1).join(", ")} ${conjunction} ${last}`;
}

function cliqueText(members: string[], colors: string[]): string {
  if (members.length === 1) return `Call the color of ${members[0]} ${colors[0]}.`;
  const shape = { 2: "are adjacent", 3: "form a triangle" }[members.length] ?? "are all adjacent";
  return `${series(members, "and")} ${shape}, so call their colors ${series(colors, "and")}.`;
}

/** `neighbors` have their colors beside them. */
function vertexText(
  step: PackedStep,
  label: string,
  neighbors: string[],
  names?: ColorNames,
): string {
  const either = (colors: number[]) =>
    series(
      colors.map((color) => colorName(color, names)),
      "or",
    );
  const color = colorName(step.color, names);
  if (step.kind === "case" && step.color !== step.open[0]) return `Case ${label} = ${color}.`;
  if (step.list?.length === 0) return `${label} may take no color at all.`;
  const facts: string[] = [];
  if (step.list)
    facts.push(`${step.list.length === 1 ? "is fixed to" : "may only be"} ${either(step.list)}`);
  if (neighbors.length > 0) facts.push(`is next to ${series(neighbors, "and")}`);
  const known = `${label} ${facts.join(", and ") || "can have any color"}`;
  if (step.kind === "stuck") return `${known}, so it has no color left.`;
  const so = (rest: string) => (neighbors.length > 0 ? `${known}, so it ${rest}.` : `${known}.`);
  if (step.kind === "forced") return so(`must be ${color}`);
  return `${so(`is ${either(step.open)}`)} Case ${label} = ${color}.`;
}

export function inWords(steps: PackedStep[], labels: string[], names?: ColorNames): ArgumentStep[] {
  const labelOf = (vertex: number): string => labels[vertex] ?? "";
  let given: { vertex: number; color: number; depth: number }[] = [];
  const withColor = (vertex: number): string => {
    const color = given.find((each) => each.vertex === vertex)?.color ?? -1;
    return `${labelOf(vertex)} (color ${colorName(color, names)})`;
  };
  return steps.map((step) => {
    const { kind, depth, vertex, color, because } = step;
    // A new case takes back what the one before it gave.
    if (kind === "case") given = given.filter((each) => each.depth < depth);
    if (kind === "clique")
      given = because.map((member, i) => ({ vertex: member, color: i, depth }));
    else if (kind !== "stuck") given.push({ vertex, color, depth });
    const coloring = given.map((each): [string, number] => [labelOf(each.vertex), each.color]);
    const cited = because.map(labelOf);
    if (kind === "clique") {
      const text = cliqueText(
        cited,
        because.map((_, i) => colorName(i, names)),
      );
      return { kind, text, depth, vertices: cited, because: [], coloring };
    }
    const text = vertexText(step, labelOf(vertex), because.map(withColor), names);
    return { kind, text, depth, vertices: [labelOf(vertex)], because: cited, coloring };
  });
}
