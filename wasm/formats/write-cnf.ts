// The question as DIMACS CNF. It is the plainest encoding, with no clause that needs an argument,
// since its purpose is to confirm an answer without trusting us. Its models are the colorings.
import { inputError } from "../errors.ts";
import { type ColorNames, colorName } from "./color-names.ts";
import type { LabeledGraph } from "./graph-file.ts";
import { printableJson } from "./text.ts";
import { joinLines, mapArcs } from "./write-lines.ts";

// About 150 MB of text.
const maxLines = 10_000_000;

export function writeCnf(graph: LabeledGraph, k: number, names: ColorNames | undefined): string {
  const { labels, ends, lists } = graph;
  const all = Array.from({ length: k }, (_, color) => color);
  const listOf = (v: number): readonly number[] => lists?.[v] ?? all;
  const variable = (v: number, color: number): number => v * k + color + 1;

  const pairs = labels.reduce((sum, _, v) => sum + listOf(v).length ** 2 / 2, 0);
  if (pairs + k * (2 * labels.length + ends.length / 2) > maxLines) {
    throw inputError(`With ${k} colors, the CNF is over the limit of 10 million lines.`);
  }

  let clauses = 0;
  const written = (some: number[][]): string => {
    clauses += some.length;
    return some.map((literals) => `${literals.join(" ")} 0\n`).join("");
  };
  const vertexClauses = labels.map((_, v) => {
    const allowed = listOf(v).map((color) => variable(v, color));
    const own = all.map((color) => variable(v, color));
    return written([
      own,
      ...own.filter((each) => !allowed.includes(each)).map((each) => [-each]),
      ...allowed.flatMap((a, i) => allowed.slice(i + 1).map((b) => [-a, -b])),
    ]);
  });
  const edgeClauses = mapArcs(ends, (u, v) => {
    const shared = listOf(u).filter((color) => lists?.[v]?.includes(color) ?? true);
    return written(shared.map((color) => [-variable(u, color), -variable(v, color)]));
  });
  const colorTexts = all.map((color) => (names ? printableJson(colorName(color, names)) : color));
  const meanings = labels.map((label, v) => {
    const vertex = printableJson(label);
    return all
      .map((c) => `c ${variable(v, c)}: vertex ${vertex} color ${colorTexts[c]}`)
      .join("\n");
  });
  const header = joinLines(
    `c Satisfiable exactly if the graph has a coloring with ${k} colors${lists ? " from its lists" : ""}.`,
    `c Variable ${k} * v + c + 1 says that vertex v has color c, both counted from 0.`,
    meanings,
    `p cnf ${labels.length * k} ${clauses}`,
  );
  return header + vertexClauses.join("") + edgeClauses.join("");
}
