// Our JSON, and colorings that are not finished, through the library and the command line.
import { convert, formatColoring, link, read, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";

const graph = {
  labels: ["a", "b", "c"],
  arcs: [
    [0, 1],
    [1, 2],
  ],
};
const whole = {
  ...{ format: "pathcolor", version: 1, ...graph },
  ...{ coloring: [1, 0, null], filled: [1], k: 2, colors: ["Mon", "Tue"], spareColors: ["Wed"] },
  ...{ caption: "Week 1", assumed: ["the loop at c is ignored"], seed: 7, question: "fewest" },
};
const text = JSON.stringify(whole);

test("our JSON is written back whole, by the library and by the command", async () => {
  expect(JSON.parse((await convert(text, { to: "json" })).text)).toEqual(whole);
  expect(JSON.parse(cli(["convert", "-", "--to", "json"], text).stdout)).toEqual(whole);
  expect((await read(text)).graphs).toEqual([graph]);
});

test("a link from it has its coloring and premises, but an exercise gets no solution", async () => {
  const { format, version, coloring, ...rest } = whole;
  expect(await readLink(cli(["link", "-"], text).stdout.trim())).toMatchObject({
    ...rest,
    painted: coloring,
  });
  expect((await readLink((await link(text, { task: "color" })).url)).painted).toBeUndefined();
  const { k, colors, spareColors } = await readLink((await link(text, { k: 5 })).url);
  expect([k, colors, spareColors]).toEqual([5, undefined, undefined]);
});

test("a premise survives a conversion to our JSON, so the next verdict is not certain", () => {
  const { stdout } = cli(["convert", "-", "--to", "json"], "a b\nb b\n");
  const [claim] = cli(["solve", "-", "-k", "2"], stdout).stdout.split("\n");
  expect(claim).toMatch(/^2-colorable if the loop at b is ignored/);
  expect(claim).not.toContain("certain");
});

test("a damaged coloring costs a warning, and not the graph", async () => {
  const damaged = JSON.stringify({ ...whole, coloring: [1] });
  const { text: written, warnings } = await convert(damaged, { to: "json" });
  expect(JSON.parse(written)).toMatchObject(graph);
  expect(warnings).toEqual([expect.stringContaining("coloring and settings were ignored")]);
});

test("a partial coloring is written as it is, with a warning", async () => {
  for (const to of ["dot", "graphml"]) {
    const found = await convert(graph, { to, coloring: [1, null, 1] });
    expect(found.text.match(/colorclass=1|"colorclass">/g)).toHaveLength(2);
    expect(found.warnings).toEqual(['The coloring is not complete: the vertex "b" has no color.']);
    expect((await read(found.text)).graphs[0]).toMatchObject(graph);
  }
  expect(formatColoring(graph.labels, [1, null, 1], "csv")).toBe("vertex,color\na,1\nb,\nc,1\n");
});

test("a timetable has a column for each color, in which names stay text", () => {
  expect(formatColoring(["=1+1", "b,c", "d"], [1, 1, 0], "timetable", ["Mon", "Tue", "Wed"])).toBe(
    `Mon,Tue,Wed\nd,"'=1+1",\n,"b,c",\n`,
  );
  expect(cli(["convert", "-", "--to", "timetable"], text).stdout).toBe(
    "Mon,Tue,No color,note\nb,a,c,Week 1\n,,,It was assumed that the loop at c is ignored.\n",
  );
  expect(cli(["convert", "-", "--to", "timetable"], "a b").status).toBe(2);
});

test("a coloring's CSV with notes is read back", async () => {
  const csv = "vertex,color,note\na,Mon,Week 1\nb,Tue,One\nc,Mon,Two\n,,Three\n";
  const { warnings, text: written } = await convert(graph, { to: "json", coloring: csv });
  expect([JSON.parse(written).coloring, warnings]).toEqual([[0, 1, 0], []]);
});
