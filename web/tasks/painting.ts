// What the two tasks with the Color tool share.
import { check, colorName, type Graph, hint, PathcolorError } from "../../wasm/index.ts";
import { checkLimits, narrowed, type Problem } from "../../wasm/library/exercise/problem.ts";
import { whole } from "../../wasm/words/numbers.ts";
import { pinOf } from "../state/colors.ts";
import { listed } from "../views/parts.tsx";
import { type Judgement, lighting, type Note, type Work, wrong } from "./task.ts";

export const verticesOf = ({ labels }: Graph, names: readonly string[]): number[] =>
  names.map((name) => labels.indexOf(name));

export const nameOf = ({ colors }: Problem, color: number): string =>
  colors ? colorName(color, colors) : `color ${color}`;

/** Each vertex's pin, or else its paint. */
export const coloringOf = ({ graph }: Problem, { painted }: Work): (number | null)[] =>
  graph.labels.map((_, v) => pinOf(graph.lists?.[v]) ?? painted?.[v] ?? null);

export const isFilled = (problem: Problem, work: Work): boolean =>
  work.painted !== undefined && !coloringOf(problem, work).includes(null);

export const keeping = ({ graph }: Problem): string =>
  graph.lists ? ", and keep to the fixed colors and lists" : "";

export const repainted = (problem: Problem, work: Work, vertex: number, color: number | null) => ({
  painted: problem.graph.labels.map((_, v) => (v === vertex ? color : (work.painted?.[v] ?? null))),
});

/** What is wrong with the reader's coloring, if anything is. */
export async function faultOf(problem: Problem, work: Work): Promise<Judgement | undefined> {
  const { graph, k } = problem;
  const coloring = coloringOf(problem, work);
  const { conflicts, violations, uncolored } = await check(graph, { k, coloring, open: false });
  const about = (names: string[], text: string) => wrong(text, lighting(verticesOf(graph, names)));
  const colorOf = (name: string) => nameOf(problem, coloring[graph.labels.indexOf(name)] ?? 0);
  const [[clash], [stray]] = [conflicts, violations];
  if (clash) {
    const all =
      conflicts.length > 1 ? ` In all, ${whole(conflicts.length)} edges join equal colors.` : "";
    return about(
      clash,
      `${clash.join(" and ")} are joined, and both have ${colorOf(clash[0])}.${all}`,
    );
  }
  if (stray) return about([stray], `${stray} has ${colorOf(stray)}, which is not on its list.`);
  if (uncolored.length === 0) return undefined;
  const have = uncolored.length === 1 ? "has" : "have";
  return about(uncolored, `${listed(uncolored, 6)} ${have} no color yet.`);
}

/** The next step to a coloring that has only the colors of `palette`, as the paint so far has. */
export async function nextStep(problem: Problem, work: Work, palette: number[]): Promise<Note> {
  const { graph } = problem;
  const found = await hint(narrowed(graph, palette), {
    ...checkLimits,
    colors: palette.map((color) => nameOf(problem, color)),
    painted: coloringOf(problem, work).map((c) => (c === null ? null : palette.indexOf(c))),
  });
  if (found.kind === "unknown") throw new PathcolorError(found.limit ?? "internal", found.reason);
  if (found.vertex === null) return { text: `${found.reason} Press Check.` };
  const vertex = graph.labels.indexOf(found.vertex);
  const color = found.kind === "paint" ? (palette[found.color ?? 0] ?? null) : null;
  return {
    text: found.reason,
    light: lighting([vertex], verticesOf(graph, found.because)),
    move: repainted(problem, work, vertex, color),
  };
}
