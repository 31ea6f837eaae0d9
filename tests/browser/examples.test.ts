import { count, solve } from "pathcolor";
import { expect, test } from "vitest";
import { exampleDraft, examples } from "../../web/examples/catalog.ts";
import { button, chooseFromMenu, run } from "./harness.ts";
import { expectSize, useSite } from "./use-site.ts";

const open = useSite();

// What each example's text says: its verdict, and where it names them, the colorings.
const claims = {
  petersen: { verdict: "colorable", colorings: { 3: 120n } },
  strip: { verdict: "colorable" },
  cubic: { verdict: "colorable" },
  paper: { verdict: "colorable" },
  moser: { verdict: "none-or-many", colorings: { 3: 0n, 4: 384n } },
  grotzsch: { verdict: "none-or-many", colorings: { 3: 0n, 4: 12_480n } },
  unique: { verdict: "colorable", colorings: { 3: 6n } },
  triangles: { verdict: "colorable", colorings: { 3: 216n } },
  dodecahedron: { verdict: "colorable", colorings: { 3: 7200n } },
  flower: { verdict: "not-colorable" },
  snark: { verdict: "not-colorable", colorings: { 3: 0n } },
  mycielski: { verdict: "not-colorable", colorings: { 3: 0n } },
  map: { verdict: "colorable", colorings: { 3: 0n } },
  timetable: { verdict: "colorable", colorings: { 3: 0n } },
  board: { verdict: "colorable" },
  sudoku: { verdict: "colorable", colorings: { 9: 1n } },
  exams: { verdict: "colorable" },
  queens: { verdict: "colorable" },
};

const inMenu = examples.filter(({ group }) => group);

const solveDraft = ({ labels, arcs, k = 3, method = "sampler", settings, question }) =>
  solve({ labels, arcs }, { k, ...(question ? { edges: true } : { method }), ...settings });

test("every example runs to the result that its text describes", async () => {
  const page = await open();
  for (const { id, name } of inMenu) {
    await chooseFromMenu(page, "Examples", name);
    // What the sampler leaves open, the page goes on to settle.
    expect(await run(page), id).toBe(claims[id].verdict.replace("none-or-many", "not-colorable"));
  }
  await chooseFromMenu(page, "Examples", "Queen");
  await button(page, "Larger").click();
  await expectSize(page, 49, 476);
});

test("the examples have the colorings that their texts name", async () => {
  for (const id of Object.keys(claims)) {
    const { labels, arcs, lists } = exampleDraft(id);
    for (const [k, colorings] of Object.entries(claims[id].colorings ?? {})) {
      expect((await count({ labels, arcs, lists }, { k: Number(k) })).colorings, id).toBe(
        colorings,
      );
    }
  }
});

test("a family's text holds at its smallest and largest size", async () => {
  for (const { id, size } of inMenu.filter((example) => example.size)) {
    const atMost = id === "triangles" ? "none-or-many" : claims[id].verdict;
    expect((await solveDraft(exampleDraft(id, size.min))).verdict, id).toBe(claims[id].verdict);
    expect((await solveDraft(exampleDraft(id, size.max))).verdict, id).toBe(atMost);
  }
});
