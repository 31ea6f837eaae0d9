import { chromatic, convert, link, previewTable, read, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";

const url = "https://example.org/pathcolor/#edges=a-b-c-a,c-d&k=3";

test.each([
  `${url}\n`,
  url.replace(/.*#/, "#"),
  `Try this one (${url}).`,
  `<${url.replace("c-a", "c\r\n-a")}>`,
  Buffer.from(`\ufeff${url}\r\n`, "utf16le"),
  "https://example.org/#g6=Cx&k=3",
])("a link is read as a file: %s", async (source) => {
  const { format, graphs, saved } = await read(source);
  expect([format, graphs[0].arcs.length, saved]).toEqual(["link", 4, [{ k: 3 }]]);
  expect((await chromatic(source)).upper).toBe(3);
  expect(await previewTable(source)).toBeNull();
});

test("its lists, premises and other fields stay", async () => {
  const options = { colors: "Mon,Tue", pin: "a=Tue", painted: [null, 0], caption: "Ours" };
  const made = await link("a b\na b\nb b\n", options);
  const file = await read(made.url);
  expect(file.graphs[0].lists).toEqual([[1], null]);
  expect(file.assumed.join()).toContain("loop at b");
  expect(file.assumedOfEdges.join()).toContain("repeated edges");
  expect(JSON.parse((await convert(made.url, { to: "json" })).text)).toMatchObject({
    colors: ["Mon", "Tue"],
    coloring: [null, 0],
    caption: "Ours",
  });
  const again = cli(["link", "-"], made.url).stdout.trim();
  expect(await readLink(again)).toEqual(await readLink(made.url));
});

test.each([
  `# from ${url}\nx y\n`,
  `graph { x -- y [URL="${url}"] }`,
  `x y # ${url}`,
  "#edges=1\nx y\n",
  `source,target\n"https://a.org/#example=1",https://b.org/`,
])("a file that only cites a link is read as before: %j", async (text) => {
  const { format, graphs } = await read(text);
  expect([format === "link", graphs[0].labels.length]).toEqual([false, 2]);
});

test.each([
  ["https://example.org/#example=petersen", 'example "petersen"'],
  ["https://example.org/#v1=eJyrVs", "cut off"],
  [`${url}\n${url}\n`, "several links"],
])("%j is refused with its cause", async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test("a command takes a link in the place of its file", () => {
  expect(cli(["info", url, "--json"]).json[0]).toMatchObject({ edges: 4, format: "link" });
});
