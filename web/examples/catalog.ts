import type { Draft } from "../state/instance.ts";
import type { ViewId } from "../state/ui.ts";
import { families, type Size, sudoku } from "./families.ts";
import * as shapes from "./shapes.ts";

export interface Example {
  id: string;
  /** Without one, only links reach it. */
  group?: string;
  name: string;
  /** A few words for the menu. */
  gist?: string;
  /** What to notice. True at every size. */
  text: string;
  /** The view that makes its point, which the menu opens. */
  view?: ViewId;
  size?: Size;
  build(size: number): Draft;
}

const first = "Start here";
const byHand = "Work it by hand";
const sampler = "The sampler's reach";
const beyond = "Other methods";

export const forSpecialists = [sampler, beyond];

export const examples: readonly Example[] = [
  {
    id: "petersen",
    group: first,
    name: "Petersen graph",
    gist: "a first puzzle",
    text: "Three colors are enough, in 120 ways. Can you find one?",
    build: shapes.petersen,
  },
  {
    id: "strip",
    group: first,
    name: "A long, narrow grid",
    gist: "small bags, however long",
    view: "decomposition",
    text: "Taken column by column, it never needs more than 4 vertices in mind at once. Make it longer: there are more bags, but none is larger.",
    size: { label: "Columns", initial: 4, min: 2, max: 40 },
    build(columns) {
      const grid = shapes.strip(columns);
      return { ...grid, decomposition: { order: grid.labels }, method: "natural" };
    },
  },
  {
    id: "paper",
    group: first,
    name: "The paper's example",
    gist: "a window, step by step",
    view: "step",
    text: "With k = 5 and w(v) = 1, the arcs of v come in the order +\u00a0+\u00a0−\u00a0+\u00a0−\u00a0−. Step through four arcs: only the scores 1, 2 and 3 are left in its window.",
    build() {
      const star = shapes.paperStar();
      const [decomposition, w] = [{ order: star.labels }, [1, 4, 4, 1, 0, 0, 0]];
      return { ...star, k: 5, decomposition, w, settings: { draw: "subgraph" } };
    },
  },
  {
    id: "moser",
    group: first,
    name: "Moser spindle",
    gist: "no 3-coloring, no hit",
    text: "It has no 3-coloring, so every trial misses. Misses alone cannot tell none from very many, so another method settles it. Run it to see why not. With 4 colors it is colorable.",
    build: shapes.moserSpindle,
  },
  {
    id: "grotzsch",
    group: first,
    name: "Grötzsch graph",
    gist: "no triangle, yet 4 colors",
    text: "It has no triangle and still needs 4 colors. With 3, κ(w) is 0 for every w, so the sampler never hits; the census in Sampling checks them all.",
    build: () => shapes.mycielski(5, 2),
  },
  {
    id: "sudoku",
    group: byHand,
    name: "Sudoku",
    gist: "digits as colors",
    view: "answer",
    text: "Each cell is a vertex, joined to all others in its row, column and box. The given digits are fixed colors, and there is one solution. Draw shows the edges.",
    build: () =>
      sudoku(
        3,
        "..94..... 853....9. 4.2..1... 5...9641. .8.....2. .3682...9 ...1..9.3 .6....782 .....36..",
      ),
  },
  {
    id: "exams",
    group: byHand,
    name: "Exam timetable",
    gist: "named days, a fixed exam",
    view: "answer",
    text: "An edge joins exams that share a student, so they need different days. Calculus is fixed to Monday, and Biology and Logic have only two days each to choose from.",
    build: shapes.examWeek,
  },
  {
    id: "unique",
    group: sampler,
    name: "Uniquely colorable",
    gist: "the sampler at its best",
    text: "One triangle fixes all the rest, so there are only 6 colorings. However large it grows, at least 1 trial in 6 hits, and Run finds the coloring.",
    size: { label: "Rows", initial: 5, min: 2, max: 8 },
    build: (rows) => ({ ...shapes.triangularLattice(rows), settings: { maxColorings: 6 } }),
  },
  {
    id: "triangles",
    group: sampler,
    name: "Disjoint triangles",
    gist: "easy, yet the sampler's limit",
    view: "sampling",
    text: "Easy to color, but each triangle multiplies the colorings by 6 and the uniform hit rate by 6/27. Watch it in Sampling. A few triangles get a hit; a dozen hardly ever do.",
    size: { label: "Triangles", initial: 3, min: 1, max: 36 },
    build: shapes.triangles,
  },
  {
    id: "dodecahedron",
    group: sampler,
    name: "Dodecahedron",
    gist: "Δ ≤ 2k − 3: the paper's gain",
    view: "compare",
    text: "Every degree is 3, so a window holds at most 2 of the 3 scores: see in Compare how the table shrinks. It is 3-colorable in 7,200 ways.",
    build: () => ({ ...shapes.dodecahedron(), settings: { maxColorings: 7200 } }),
  },
  {
    id: "cubic",
    group: sampler,
    name: "A random cubic graph",
    gist: "the sweep beats the natural DP",
    view: "compare",
    text: "It has 140 vertices with 3 edges each, and so large bags. Each vertex of a bag doubles the paper's table, and triples one of colors. Start the race in Compare: the weighted sweep, which is the paper's for every w at once, beats the natural DP. Colorings abound, which slows the sampler and helps search.",
    build: () => ({ ...shapes.ringWithChords(140), method: "weighted" }),
  },
  {
    id: "flower",
    group: beyond,
    name: "Flower snark",
    gist: "color its edges",
    text: "Three edges meet at every vertex, and yet three colors are too few for the edges. Four are enough: by Vizing's theorem, one spare color always is.",
    size: { label: "Size", initial: 2, min: 2, max: 20 },
    build: (size) => ({ ...shapes.flowerSnark(2 * size + 1), question: "edge-colorable" }),
  },
  {
    id: "snark",
    group: beyond,
    name: "A snark's line graph",
    gist: "the weighted sweep",
    text: "The edges of a flower snark have no 3-coloring, so its line graph has none. The weighted sweep tries every w at once, and so can say “not colorable”.",
    size: { label: "Size", initial: 2, min: 2, max: 20 },
    build: (size) => ({ ...shapes.flowerLineGraph(2 * size + 1), method: "weighted" }),
  },
  {
    id: "mycielski",
    group: beyond,
    name: "Long Mycielski graph",
    gist: "hard for SAT solvers",
    text: "Not 3-colorable, for a reason that runs through every ring. By 30 rings that is hard for a SAT solver, but the width stops growing and the sweep only gets longer.",
    size: { label: "Rings", initial: 6, min: 3, max: 40 },
    build: (rings) => ({ ...shapes.mycielski(9, rings), method: "weighted" }),
  },
  {
    id: "map",
    group: byHand,
    name: "Map of South America",
    gist: "four colors suffice",
    text: "An edge is a shared border, and 4 colors suffice. Three do not: Argentina, Bolivia, Brazil and Paraguay all border each other.",
    build: () => ({ ...shapes.southAmerica(), k: 4, method: "natural" }),
  },
  {
    id: "timetable",
    name: "Exam timetable",
    text: "An edge joins exams that share a student, and a color is a time slot. Four slots are enough. Three are not, because Calculus clashes with a ring of five exams.",
    build: () => ({ ...shapes.exams(), k: 4, method: "auto" }),
  },
  {
    id: "queens",
    group: beyond,
    name: "Queen graph",
    gist: "too wide to sweep",
    text: "Squares are joined if a queen can move between them (edges along one line overlap). The bags are far too large for a table: choose the sampler in Settings to see how far. Search finds a coloring at once.",
    size: { label: "Board", initial: 6, min: 5, max: 8 },
    build: (side) => ({ ...shapes.queens(side), k: side | 1, method: "search" }),
  },
  ...Object.entries(families).map(([id, { name, text, sizes, build }]) => ({
    ...{ id, name, text, build },
    size: sizes[0],
    ...(id === "board" && { group: byHand, gist: "type your own" }),
  })),
];

export const findExample = (id: string | undefined): Example | undefined =>
  examples.find((example) => example.id === id);

/** The example at the nearest size that it has, or undefined for an unknown id. */
export function exampleDraft(id: string, wanted?: number): Draft | undefined {
  const example = findExample(id);
  if (!example?.size) return example && { ...example.build(0), example: { id } };
  const { initial, min, max } = example.size;
  const size = Math.max(min, Math.min(max, Math.round(wanted || initial)));
  return { ...example.build(size), example: { id, size } };
}
