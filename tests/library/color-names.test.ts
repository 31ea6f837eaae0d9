import fc from "fast-check";
import { colorName, convert, formatColoring, joinColors, parseColors, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { complete, range } from "../graphs.ts";

test.each([
  ["Mon; Tue; Wed", ["Mon", "Tue", "Wed"]],
  ["Mon;Tue;Wed;", ["Mon", "Tue", "Wed"]],
  ["Mon\tTue\tWed", ["Mon", "Tue", "Wed"]],
  ["Mon, 9:00\r\nMon, 14:00\r\n", ["Mon, 9:00", "Mon, 14:00"]],
  ["Mon, 9:00; Mon, 14:00; Tue", ["Mon, 9:00", "Mon, 14:00", "Tue"]],
  ["\n  Mon, Tue,\n  Wed\n", ["Mon", "Tue", "Wed"]],
  ["a;b,c", ["a;b", "c"]],
  ['["a", b"]', ['["a"', 'b"]']],
])("%j is a list of names, in a flag and a link too", async (text, names) => {
  expect(parseColors(text)).toEqual(names);
  expect((await readLink(`#edges=a-b&colors=${encodeURIComponent(text)}`)).colors).toEqual(names);
  expect(cli(["solve", "-", "--colors", text, "--json"], "a-b").json[0].colors).toEqual(names);
});

test("any names survive being joined", () => {
  const name = fc.string({ unit: fc.constantFrom(...'a,; \t\n"[]'), minLength: 1 });
  const trimmed = name.map((text) => text.trim()).filter(Boolean);
  fc.assert(
    fc.property(fc.uniqueArray(trimmed, { minLength: 1, maxLength: 4 }), (names) => {
      expect(parseColors(joinColors(names))).toEqual(names);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(joinColors(["Mon", "Tue"])).toBe("Mon, Tue");
  expect(joinColors(["Mon, 9:00", "Tue"])).toBe("Mon, 9:00; Tue");
});

test("no two colors are called alike, however few were named", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(9).map(String), { minLength: 1 }), (names) => {
      expect(new Set(range(14).map((color) => colorName(color, names))).size).toBe(14);
    }),
    { seed: 1 },
  );
});

test("with the names 1, 2 and 3, files call five colors 1 to 5", async () => {
  const [graph, coloring, colors] = [complete(5), range(5), ["1", "2", "3"]];
  const five = ["1", "2", "3", "4", "5"];
  const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((it) => it[1]);
  expect(found(formatColoring(graph.labels, coloring, "csv", colors), /,(\d)$/gm)).toEqual(five);
  expect(JSON.parse(formatColoring(graph.labels, coloring, "json", colors)).colors).toEqual(five);
  const { text } = await convert(graph, { to: "dot", coloring, colors });
  expect(found(text, /colorname="(\d)"/g)).toEqual(five);
});
