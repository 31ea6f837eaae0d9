import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "pathcolor";
import { expect, test } from "vitest";
import { changeSetting, openGraph, run, setColors } from "../browser/harness.ts";
import { expectProperColoring, useSite } from "../browser/use-site.ts";

const open = useSite();

test.each([
  ["myciel3.col", 3, 20_000, "not-colorable"],
  ["myciel3.col", 4, 20_000, "colorable"],
  ["mug88_1.col", 3, 1000, "not-colorable"],
  ["myciel4.col", 4, 1000, "not-colorable"],
])(
  "the page, starting on the sampler, answers %s at k = %i and S = %i with %s",
  async (name, k, most, verdict) => {
    const file = readFileSync(join(process.env.PATHCOLOR_DATA, "dimacs", name));
    const page = await open();
    await openGraph(page, name, file);
    await setColors(page, k);
    await changeSetting(page, "Most colorings", most);
    expect(await run(page)).toBe(verdict);
    if (verdict === "colorable") await expectProperColoring(page, (await read(file)).graphs[0], k);
  },
);
