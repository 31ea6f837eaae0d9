import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { attributes } from "../../wasm/options/index.ts";
import { seriousViolations } from "./accessibility.ts";
import { button, phone, surface } from "./harness.ts";
import { eventually, useSite } from "./use-site.ts";

const open = useSite();

test("the lesson has at most 900 words, and only the element's public attributes", () => {
  const html = readFileSync("dist/site/lesson.html", "utf8");
  expect(
    html
      .replace(/<[^>]*>/g, " ")
      .trim()
      .split(/\s+/).length,
  ).toBeLessThanOrEqual(900);
  expect(html.match(/<(script|iframe|style)[^>]*>/g)).toEqual(['<script src="embed.js" defer>']);
  const used = html
    .match(/(?<=<path-color)[^>]*/g)
    .flatMap((tag) => tag.replace(/="[^"]*"/g, "").match(/\S+/g));
  expect([...attributes, "title", "loading"]).toEqual(expect.arrayContaining([...new Set(used)]));
});

test("at 360 px, each figure of the lesson fits a screen and shows what the text says", async () => {
  const page = await open("lesson.html", phone);

  async function figure(title, ready) {
    const element = page.locator(`path-color[title*="${title}"]`);
    await element.scrollIntoViewIfNeeded();
    const frame = await (await element.locator("iframe").elementHandle()).contentFrame();
    await frame.locator(ready).first().waitFor();
    expect(await seriousViolations(frame), title).toEqual([]);
    const [height, overflow] = await frame.evaluate(() => [
      document.getElementById("app").offsetHeight,
      document.documentElement.scrollWidth - innerWidth,
    ]);
    expect([height <= 640, overflow], `${title}: ${height} px`).toEqual([true, 0]);
    await eventually(async () =>
      Math.abs((await element.boundingBox()).height - height),
    ).toBeLessThan(4);
    return frame;
  }
  const says = (frame, selector) => eventually(() => frame.locator(selector).first().innerText());

  const byHand = await figure("by hand", ".palette");
  await surface(byHand).press("v");
  await surface(byHand).press("1");
  await says(byHand, ".tally").toContain("5 left");

  const bags = await figure("bags", ".bar.lit");
  await bags.locator(".bars").tap({ position: { x: 4, y: 4 } });
  await says(bags, ".reading").toContain("Bag 1 of 12 holds 1 vertex");

  const table = await figure("table of colors", ".partitions");
  await button(table, "To the end").tap();
  await says(table, ".conclusion").toMatch(/^3-colorable/);

  const sets = await figure("signed sets", ".sets");
  await says(sets, ".conclusion").toMatch(/Of 8 sets, 1 even and 0 odd.*κ = 1, a hit/);
  await button(sets, "Fewer colors").tap();
  await says(sets, ".conclusion").toMatch(/1 even and 1 odd.*κ = 0, a miss/);

  const product = await figure("coefficient", ".terms");
  await says(product, ".conclusion").toContain("κ = 1");
  await product.locator(".terms button").first().tap();
  await eventually(() => product.locator(".taken").allInnerTexts()).toEqual(["1", "1", "1"]);

  const sum = await figure("sum over", ".arrows");
  await says(sum, ".conclusion").toMatch(/^6 .*κ = 1/);
  await button(sum, "Fewer colors").tap();
  await says(sum, ".conclusion").toMatch(/^No .*κ = 0/);

  const windows = await figure("windows", ".windows");
  await says(windows, ".table-size").toMatch(/8 cells.*27/s);

  const sampling = await figure("thin out", ".trials");
  const hits = [];
  for (const [dropped, colorings] of [
    [0, 6],
    [2, 18],
    [4, 54],
    [7, 243],
  ]) {
    await sampling.getByRole("slider", { name: "Add colorings" }).fill(String(dropped));
    const count = "[aria-busy=false] .hit-count";
    await says(sampling, count).toMatch(new RegExp(`^${colorings} colorings`));
    hits.push(Number(await sampling.locator(`${count} b`).last().innerText()));
  }
  expect(hits).toEqual([...new Set(hits)].sort((a, b) => b - a));

  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await seriousViolations(page)).toEqual([]);
});
