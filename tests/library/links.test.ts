import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { convert, link, PathcolorError, read, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { grid } from "../graphs.ts";
import { anyState, fixedLinks, fixture, fragmentOf, payloadOf, stateIn, v1 } from "../links.ts";
import { megabytes, overLimitLinks, readLinkAlone } from "./over-limit-links.ts";

const [{ link: sample, says: sampleState }] = fixedLinks;
const bare = sample.replace(/&.*/, "");
const triangle = {
  labels: ["a", "b", "c"],
  arcs: [
    [0, 1],
    [1, 2],
    [2, 0],
  ],
};

test.each(fixedLinks)("a version 1 link still opens: $about", async ({ link, says }) => {
  expect(await readLink(`https://example.org/page/${link}`)).toEqual({ ...says, warnings: [] });
});

test("a version 1 saved file still opens", async () => {
  const { labels, arcs, positions } = sampleState;
  expect((await read(fixture("saved.json"))).graphs).toEqual([{ labels, arcs, positions }]);
});

test("random states survive a link, written by us or by zlib", async () => {
  const display = fc.record(
    {
      view: fc.constantFrom("decomposition", "step", "sampling", "compare", "text"),
      tabs: fc.constant(false),
      run: fc.constantFrom(true, "auto"),
      embed: fc.constant(true),
      readonly: fc.constant(true),
      theme: fc.constantFrom("light", "dark"),
    },
    { requiredKeys: [] },
  );
  const survives = fc.asyncProperty(anyState, display, async (state, shown) => {
    expect(await readLink(v1(state))).toEqual({ ...state, warnings: [] });
    const { pixels, ...written } = state;
    const { url } = await link(state, { ...state, ...state.settings, ...shown });
    expect(new URL(url).href).toBe(url);
    expect(stateIn(url)).toEqual(written);
    expect(await readLink(url)).toEqual({ ...written, ...shown, warnings: [] });
  });
  await fc.assert(survives, { seed: 1, numRuns: 200 });
});

test("a graph of several megabytes survives a link, with a warning about its length", async () => {
  const graph = grid(5, 20_000);
  const { url, warnings } = await link(graph);
  expect(warnings).toEqual([expect.stringMatching(/characters.*a file is safer/)]);
  expect(JSON.stringify(await readLink(url))).toBe(JSON.stringify({ ...graph, warnings: [] }));
});

test("a link that is cut off anywhere says so", async () => {
  for (let length = "#v1".length; length < bare.length; length++) {
    await expect(readLink(bare.slice(0, length))).rejects.toThrow("cut off or damaged");
  }
});

test("a link survives what mail and editors do to it", async () => {
  const whole = await readLink(bare);
  for (const mangled of [`${bare}).`, `${bare}==`, bare.replace(/.{70}/g, "$&%0D%0A")]) {
    expect(await readLink(mangled)).toEqual(whole);
  }
  expect(await readLink(`${bare}&amp;embed=1&utm_source=mail`)).toEqual({ ...whole, embed: true });
});

test("parameters override the link's own values, and unknown fields are passed over", async () => {
  const state = { ...triangle, k: 5, w: [4, 0, 1], seed: 2, later: [1] };
  expect(await readLink(`${v1(state)}&k=3&seed=9&method=search&view=nothing`)).toEqual({
    ...{ ...triangle, k: 3, w: [1, 0, 1], seed: 9, method: "search" },
    warnings: [expect.stringContaining("view must be one of")],
  });
});

test.each(["a-b-c-a", "a--b;b->c;c–a,", "a-b%20b-c%20c-a", "a%20-%20b%2C%20b-c%0Ac-a"])(
  "edges=%s is the triangle",
  async (edges) => expect(await readLink(`#edges=${edges}`)).toEqual({ ...triangle, warnings: [] }),
);

test("an edge that a link has twice is a premise for the edges' colors", async () =>
  expect(await readLink("#edges=a-b,b-a,b-c,c-a")).toEqual({
    ...triangle,
    warnings: [],
    assumedOfEdges: [expect.stringMatching(/repeated/)],
  }));

test.each([
  ["#v3=abc", "newer version"],
  ["#edges=a-b,b-", "lacks an end"],
  ["#edges=a-%E2%82", "cut off"],
  ["#g6=IheA@G", "graph6"],
  ["#edges=a-b&g6=Bw", "two graphs"],
  ["#edges=a-b&k=0", "k must be a whole number from 1 to 1000"],
  ["#edges=a-b&k=", "k must be"],
  ["#edges=a-b&method=greedy", "method must be one of"],
  [v1({ labels: ["a", "a"], arcs: [] }), "Two vertices have the label"],
  [v1({ labels: ["a"], arcs: [[0, 1]] }), "arcs[0] must be"],
  [v1({ ...triangle, decomposition: { order: ["z"] } }), "decomposition must be"],
  [v1({ ...triangle, w: [0, 1, 3] }), "from 0 to 2"],
])("a bad link is refused with its cause: %#", async (fragment, cause) => {
  await expect(readLink(fragment)).rejects.toThrow(cause);
});

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 })), {
  minLength: 1,
  maxLength: 3,
});

const mutated = (bytes, changes) =>
  changes.reduce((now, [place, removed, added]) => {
    const at = place % now.length;
    return Buffer.concat([now.subarray(0, at), added, now.subarray(at + removed)]);
  }, Buffer.from(bytes));

/** Undefined for a refusal, which must be a sentence about the input. */
const tryLink = (fragment) =>
  readLink(fragment).catch((error) => {
    expect(error).toBeInstanceOf(PathcolorError);
    expect(error).toMatchObject({ code: "input", message: expect.stringMatching(/\w.*[.?]$/s) });
  });

test("a mutated link is refused or unchanged, and never another graph", async () => {
  const whole = await readLink(bare);
  const text = bare.slice("#v1=".length);
  const holds = fc.asyncProperty(edits, async (changes) => {
    const typed = encodeURIComponent(mutated(text, changes).toString("latin1"));
    for (const fragment of [fragmentOf(mutated(payloadOf(bare), changes)), `#v1=${typed}`]) {
      expect((await tryLink(fragment)) ?? whole).toEqual(whole);
    }
  });
  await fc.assert(holds, { seed: 2, numRuns: 2000 });
});

test("mutated data under a correct checksum is refused, or is a sound state", async () => {
  const fields = [...Object.keys(stateIn(bare)), "example"];
  const value = fc.oneof(
    fc.jsonValue(),
    fc.constant({ toString: 0 }),
    fc.constant([{ toString: 0 }]),
  );
  let accepted = 0;
  const holds = fc.asyncProperty(
    edits,
    fc.constantFrom(...fields),
    value,
    async (changes, field, junk) => {
      const json = mutated(inflateSync(payloadOf(bare)), changes);
      for (const fragment of [
        fragmentOf(deflateSync(json)),
        v1({ ...sampleState, [field]: junk }),
      ]) {
        const state = await tryLink(fragment);
        if (!state) continue;
        accepted++;
        expect(state.arcs.flat().every((v) => typeof state.labels[v] === "string")).toBe(true);
        expect(JSON.stringify(await readLink(v1(state)))).toBe(
          JSON.stringify({ ...state, warnings: [] }),
        );
      }
    },
  );
  await fc.assert(holds, { seed: 3, numRuns: 1500 });
  expect(accepted).toBeGreaterThan(50);
});

const padded = (bytes) => fragmentOf(deflateSync(JSON.stringify(triangle).padEnd(bytes)));

test("the limit is 8 MB once inflated, for reading and for writing", async () => {
  expect(await readLink(padded(megabytes(8)))).toMatchObject(triangle);
  await expect(readLink(padded(megabytes(8) + 1))).rejects.toThrow("limit of 8 MB");
  const graph = { labels: ["a".repeat(megabytes(8))], arcs: [] };
  await expect(link(graph)).rejects.toThrow("Send it as a file");
});

test.each(overLimitLinks)("a link with %s is refused under a 512 MB cap", (_, make, cause) => {
  const { message, peakMegabytes } = readLinkAlone(make());
  expect(message).toContain(cause);
  expect(peakMegabytes).toBeLessThan(512);
});

test("the link command puts the graph and its options under the given address", async () => {
  const base = "https://example.org/a b/?week=2";
  const args = ["link", "-", "-k", "4", "--seed", "6", "--view", "step", "--run", "--json"];
  const [{ url }] = cli([...args, "--base", `${base}#old`], "a-b, b-c, c-a").json;
  expect(url).toMatch(/^https:\/\/example.org\/a%20b\/\?week=2#v1=/);
  expect(await readLink(url)).toMatchObject({
    ...triangle,
    k: 4,
    seed: 6,
    view: "step",
    run: true,
  });
  expect(cli(["link", "-", "--base", "example.org"], "a-b")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("base must be a whole address"),
  });
});

test("a supplied decomposition is checked before it goes into a link", async () => {
  const { url } = await link("a-b, b-c", { decomposition: "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n" });
  expect(stateIn(url).decomposition).toEqual({
    bags: [
      ["a", "b"],
      ["b", "c"],
    ],
  });
  const decomposition = { bags: [["a", "b"], ["c"]] };
  await expect(link("a-b, b-c", { decomposition })).rejects.toThrow(PathcolorError);
});

test("long numbers in a seed or a label survive a link and a JSON file", async () => {
  const graph = { labels: ["a,1234567890123456\u2028\\", "\ud83d\ude00\b"], arcs: [[0, 1]] };
  const seed = 9007199254740940;
  expect(await readLink((await link(graph, { seed })).url)).toMatchObject({ ...graph, seed });
  expect((await read((await convert(graph, { to: "json" })).text)).graphs[0]).toMatchObject(graph);
});
