import {
  count,
  drawTrial,
  kappa,
  kappaForms,
  listHits,
  naturalProfile,
  naturalTrace,
  trace,
} from "pathcolor";
import { expect, test } from "vitest";
import { exampleDraft } from "../../web/examples/catalog.ts";

const bare = ({ labels, arcs }) => ({ labels, arcs });
const petersen = bare(exampleDraft("petersen"));
const spindle = bare(exampleDraft("moser"));
const triangle = {
  labels: ["a", "b", "c"],
  arcs: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
};

/** Every proper coloring of these vertices, by brute force. */
const coloringsOf = (graph, k, vertices) =>
  vertices.reduce(
    (partial, v) =>
      partial
        .flatMap((colors) => Array.from({ length: k }, (_, color) => ({ ...colors, [v]: color })))
        .filter((colors) =>
          graph.arcs.every(([a, b]) => !(a in colors) || colors[a] !== colors[b]),
        ),
    [{}],
  );

test.each([
  ["a triangle", triangle, 2],
  ["a triangle", triangle, 3],
  ["a triangle", triangle, 5],
  ["the Moser spindle", spindle, 3],
  ["the Moser spindle", spindle, 4],
  ["the Petersen graph", petersen, 3],
])("the three forms of κ are the sweep's number on %s, case %#", async (_, graph, k) => {
  const { colorings } = await count(graph, { k });
  for (let trial = 0; trial < 4; trial++) {
    const { w } = await drawTrial(graph, { k, trial, draw: trial ? "subgraph" : "uniform" });
    const forms = await kappaForms(graph, { k, w });
    const expected = Number((await kappa(graph, { k, w })).kappa);
    const signs = forms.sets.map(({ arcs, counts }) => Number(counts) * (-1) ** arcs.length);
    expect([forms.evenMinusOdd, forms.coefficient, signs.reduce((a, b) => a + b, 0)]).toEqual([
      expected,
      expected,
      expected,
    ]);
    expect(Math.hypot(forms.sum.re - expected, forms.sum.im)).toBeLessThan(1e-9);
    expect(forms.colorings.filter(({ clash }) => clash === null)).toHaveLength(Number(colorings));
  }
});

test("a tiny κ lists every candidate, and a large one is refused", async () => {
  const { sets, monomials, colorings } = await kappaForms(triangle, { k: 2, w: [0, 0, 0] });
  expect([sets.length, monomials.length, colorings.length]).toEqual([8, 0, 8]);
  expect(sets.filter(({ counts }) => counts).map(({ arcs }) => arcs)).toEqual([[], [0, 1, 2]]);
  await expect(kappaForms(triangle, { k: 99, w: [0, 0, 0] })).rejects.toMatchObject({
    code: "work-limit",
  });
  await expect(kappaForms(triangle, { k: 3, w: [0] })).rejects.toMatchObject({ code: "input" });
});

test.each([
  ["Petersen graph", petersen],
  ["Moser spindle", spindle],
])(
  "the natural DP's rows on the %s are its partial colorings, up to renaming",
  async (_, graph) => {
    const { order, moments } = await naturalTrace(graph, { k: 3 });
    const { sizes } = await naturalProfile(graph, { k: 3 });
    expect(moments.map(({ size }) => size)).toEqual(sizes.slice(0, moments.length));
    expect(moments.at(-1).size).toBe(graph === petersen ? 1 : 0);
    for (const [i, { open, rows }] of moments.entries()) {
      const renamed = coloringsOf(graph, 3, order.slice(0, i + 1)).map((colors) => {
        const row = open.map((v) => colors[v]);
        return String(row.map((color) => [...new Set(row)].indexOf(color)));
      });
      expect(rows.map(String)).toEqual([...new Set(renamed)].sort());
    }
  },
);

test("the steps around a traced one are those that tracing each gives, also beyond 64 bits", async () => {
  const sides = Array.from({ length: 10 }, (_, i) => i);
  const bipartite = {
    labels: Array.from({ length: 20 }, (_, v) => `v${v}`),
    arcs: sides.flatMap((u) => sides.map((v) => [u, 10 + v])),
  };
  for (const [graph, k, step] of [
    [petersen, 3, 7],
    [bipartite, 2, 98],
  ] as const) {
    const options = { k, w: graph.labels.map(() => 0), rows: 8 };
    const { around } = await trace(graph, { ...options, step, around: 2 });
    expect(around.map((each) => each.step - step)).toEqual([-2, -1, 1, 2]);
    for (const each of around) {
      expect(await trace(graph, { ...options, step: each.step })).toMatchObject(each);
    }
  }
});

test("the listed hits are the trials whose κ is not 0", async () => {
  const expected = [];
  for (let trial = 0; trial < 40; trial++) {
    const { w } = await drawTrial(petersen, { k: 3, trial });
    if ((await kappa(petersen, { k: 3, w })).kappa !== 0n) expected.push(trial);
  }
  expect(expected).not.toEqual([]);
  expect(await listHits(petersen, { k: 3, trials: 40 })).toMatchObject({
    trials: 40,
    hits: expected,
  });
});
