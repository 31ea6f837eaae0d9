import axe from "axe-core";
import { expect, test } from "vitest";
import { button, chooseFromMenu, desktop, openView, phone, run } from "./harness.ts";
import { useSite } from "./use-site.ts";

const open = useSite();

const views = {
  Decomposition: ".bar",
  "Step through": "[aria-busy=false] .cells",
  Sampling: ".rates b",
  Compare: ".legend",
  Text: ".neighbors",
};

/** Calls `inspect` in every view, with a result on the page, and with each menu and dialog. */
async function tour(page, inspect: (where: string) => Promise<void>) {
  await run(page);
  await button(page, "Settings").click();
  for (const [name, ready] of Object.entries(views)) {
    await openView(page, name);
    if (name === "Step through") {
      await button(page, "Sweep").click();
      await page.getByRole("slider", { name: "Step" }).fill("8");
      await page.locator(".cells").waitFor();
    }
    for (const fold of await page.locator(".fold > summary").all()) await fold.click();
    await page.locator(ready).first().waitFor();
    await inspect(name);
    if (name === "Decomposition") await button(page, "Settings").click();
  }
  for (const name of ["Export", "Help", "Share"]) {
    await button(page, name).click();
    await inspect(name);
    await page.keyboard.press("Escape");
  }
}

test.each(["light", "dark"] as const)(
  "axe finds nothing serious in the %s theme",
  async (colorScheme) => {
    const page = await open("", { ...desktop, colorScheme, reducedMotion: "reduce" });
    await page.evaluate(axe.source);
    await tour(page, async (where) => {
      const { violations } = await page.evaluate(() =>
        globalThis.axe.run({ resultTypes: ["violations"] }),
      );
      const serious = violations.filter(
        ({ impact }) => impact === "serious" || impact === "critical",
      );
      expect(
        serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
        where,
      ).toEqual([]);
    });
  },
);

test("nothing scrolls sideways at 360 px, even with long names", async () => {
  const page = await open("", phone);
  await chooseFromMenu(page, "Examples", "Map of South America");
  await tour(page, async (where) => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(360);
  });
});

test("the graph, Run and the result fit 1280×720 without scrolling", async () => {
  const page = await open();
  await run(page);
  const overflow = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  expect(overflow).toBe(0);
  for (const part of [
    page.getByRole("application"),
    button(page, "Run"),
    page.getByRole("status"),
  ]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThanOrEqual(720);
  }
});

test("the drawing fills its box when it is shown after being hidden", async () => {
  const page = await open("#example=petersen&view=decomposition", desktop, (page) =>
    page.addInitScript(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync("body:not(.shown) #app { display: none }");
      document.adoptedStyleSheets = [sheet];
    }),
  );
  expect(page.workers()).toEqual([]);
  await page.evaluate(() => document.body.classList.add("shown"));
  // Ink at the left, the right and the bottom means that the graph is drawn, centered and not tiny.
  await page.waitForFunction(() =>
    [...document.querySelectorAll("canvas")].some((canvas) => {
      const [width, height] = [canvas.width >> 1, canvas.height >> 1];
      const inked = (x, y) =>
        canvas
          .getContext("2d")
          .getImageData(x, y, width >> 1, height >> 1)
          .data.some(Boolean);
      return (
        width > 200 &&
        inked(0, height / 2) &&
        inked(1.5 * width, height / 2) &&
        inked(width, 1.5 * height)
      );
    }),
  );
  await page.locator(".bar").first().waitFor();
});
