import { naturalProfile, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { exampleDraft } from "../../web/examples/catalog.ts";
import {
  button,
  chooseMethod,
  clickAt,
  desktop,
  openView,
  phone,
  setColors,
  surface,
  verdict,
} from "./harness.ts";
import { eventually, useSite } from "./use-site.ts";

const open = useSite();
const { labels, arcs } = exampleDraft("petersen");

const settled = (page, selector) => page.locator(`[aria-busy=false] ${selector}`).innerText();
const stepTo = (page, step) => page.getByRole("slider", { name: "Step" }).fill(String(step));

/** Counts the sweeps that the page asks its workers for. */
const countTraces = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    globalThis.traces = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message?.task === "trace") globalThis.traces++;
      return post.call(this, message, ...rest);
    };
  });

test("a link opens a step, Share keeps it, one sweep serves all steps, and Clear ends them", async () => {
  const page = await open("#example=petersen&step=8&run=1", desktop, countTraces);
  await verdict(page);
  await page.getByText("arc 8 of 15").waitFor();
  expect(await settled(page, ".table-size")).toMatch(/32 cells.*3⁵ = 243/s);
  expect(await page.locator(".badge").allTextContents()).toEqual(
    labels.map(() => expect.stringMatching(/^w=[012]$/)),
  );

  const before = await page.evaluate(() => globalThis.traces);
  for (const step of [15, 1, 9]) {
    await stepTo(page, step);
    await settled(page, ".table-size");
  }
  expect(before).toBeGreaterThan(0);
  expect(await page.evaluate(() => globalThis.traces)).toBe(before);

  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  expect(await readLink(link)).toMatchObject({ view: "step", step: 9 });
  await page.keyboard.press("Escape");

  await openView(page, "Compare");
  await eventually(() => page.locator(".legend").innerText()).toMatch(
    /All colorings\s+243.*This sweep\s+32/s,
  );
  await openView(page, "Step through");
  await button(page, "Clear").click();
  await clickAt(page, [60, 60]);
  expect(await page.getByRole("tab", { selected: true }).innerText()).not.toBe("Step through");
  expect(await page.locator(".badge").count()).toBe(0);
});

test("Step through follows the natural DP, and Sampling lights a trial and leads to its sweep", async () => {
  const page = await open("#example=petersen&view=step");
  await chooseMethod(page, "natural");
  const { sizes } = await naturalProfile({ labels, arcs }, { k: 3 });
  await page.getByText("No vertex is met yet").waitFor();
  for (const step of [3, 6]) {
    await stepTo(page, step);
    await eventually(() => page.locator(".partitions tbody tr").count()).toBe(sizes[step - 1]);
  }
  const row = page.locator(".partitions tbody tr").last();
  await row.hover();
  const colors = await row.locator(".swatch").allInnerTexts();
  await eventually(async () => (await page.locator(".badge").allTextContents()).sort()).toEqual(
    colors.sort(),
  );
  await stepTo(page, 10);
  expect(await settled(page, ".conclusion")).toMatch(/^3-colorable/);
  await setColors(page, 2);
  await eventually(() => settled(page, ".conclusion")).toMatch(/^Not 2-colorable/);

  await setColors(page, 3);
  await openView(page, "Sampling");
  const trials = page.getByRole("slider", { name: "Trial" });
  await trials.focus();
  while ((await trials.getAttribute("aria-valuetext")).includes("misses"))
    await trials.press("ArrowRight");
  await eventually(() => page.locator(".badge.residue").count()).toBe(10);
  await button(page, "Step through it").click();
  await button(page, "To the end").click();
  await eventually(() => settled(page, ".conclusion")).toContain("A hit");
});

test("on a phone, an embedded decomposition shares one screen with its drawing", async () => {
  const page = await open("#example=petersen&view=decomposition&embed=1&tabs=0&readonly=1", phone);
  await page.locator(".bar").first().waitFor();
  const [drawing, bars] = await Promise.all(
    [surface(page), page.locator(".bars")].map((part) => part.boundingBox()),
  );
  expect(bars.y + bars.height - drawing.y).toBeLessThan(phone.viewport.height);
  expect(await page.locator("#app").evaluate((app) => app.offsetHeight)).toBeLessThan(950);
});

test("targets that do not fit the graph refuse the link, and the drawing stays", async () => {
  const page = await open("#edges=a-b-c,a-c&w=1,0,2&topic=sets");
  expect(await settled(page, ".conclusion")).toMatch(/1 even and 1 odd/);
  for (const [fragment, cause] of [
    ["#example=petersen&w=0,1", /each of the 10/],
    ["#w=0,0,3", /from 0 to 2/],
  ] as const) {
    await page.evaluate((hash) => location.assign(hash), fragment);
    await eventually(() => page.getByRole("alert").innerText()).toMatch(cause);
    expect(await page.locator(".badge").allTextContents()).toEqual(["w=1", "w=0", "w=2"]);
  }
});
