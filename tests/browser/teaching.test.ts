// What a lecturer does: captions, slides, print, figures and publishing.
import { readdirSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { convert } from "pathcolor";
import { expect, test } from "vitest";
import { seriousViolations } from "./accessibility.ts";
import { button, desktop, downloaded, exported, facts, surface, verdict } from "./harness.ts";
import { countWorkers, frameIn, hostPage, script, strictSite, workersIn } from "./sharing.ts";
import { eventually, expectSize, useSite } from "./use-site.ts";

const open = useSite();
const caption = 'Is <b onclick="x">α</b> & β enough?';

test("a caption stays text in links and snippets, and Share gives the whole site", async () => {
  const site = await strictSite();
  const page = await open(`${site}#edges=a-b-c-a,c-d&caption=${encodeURIComponent("<i>Old</i>")}`);
  await expectSize(page, 4, 4);
  expect(await page.locator(".author-caption").innerText()).toBe("<i>Old</i>");
  const { text } = await convert("a-b, b-c, c-a, c-d", { to: "svg" });
  // The page's picture is larger by its caption.
  const drawing = text.split("\n").slice(2, -3).join("\n");
  expect(String(await exported(page, "SVG"))).toContain(`${drawing}\n<text`);

  await button(page, "Share").click();
  await page.getByRole("textbox", { name: "Caption" }).fill(caption);
  const field = (name) => page.getByRole("textbox", { name }).inputValue();
  await eventually(() => field("Link")).toContain(`caption=${encodeURIComponent(caption)}`);
  const element = await field("Element");
  const zip = unzipSync(await downloaded(page, () => button(page, "Download site as zip").click()));
  expect(Object.keys(zip).sort()).toEqual(readdirSync("dist/site").sort());
  for (const [name, bytes] of Object.entries(zip)) {
    expect(readFileSync(`dist/site/${name}`).equals(bytes), name).toBe(true);
  }

  // As pandoc --self-contained leaves it. The second element has no link to tell where the page is.
  const inline = `<meta charset="utf-8"><script>${readFileSync("dist/site/embed.js")}</script>`;
  const alone = element.split("\n")[1];
  await page.goto(await hostPage(`${inline}<path-color edges="a-b">Stand-in</path-color>${alone}`));
  await page.getByText("embed.js was copied into the page").waitFor();
  expect(await page.locator("body").innerText()).toContain("Stand-in");
  const frame = await frameIn(page);
  await expectSize(frame, 4, 4);
  expect(await frame.locator(".author-caption").innerText()).toBe(caption);
  const link = page.locator("path-color > a");
  expect([await link.textContent(), await link.isVisible()]).toEqual([caption, false]);
});

/** What lies outside the window, or scrolls inside it. */
const overflowing = (frame) =>
  frame.evaluate(() =>
    [...document.querySelectorAll("#app :not(svg *, textarea, .offscreen, .offscreen *)")]
      .filter((it) => {
        const { right, bottom } = it.getBoundingClientRect();
        const scrolls =
          /auto|scroll/.test(getComputedStyle(it).overflowY) &&
          it.scrollHeight > it.clientHeight + 1;
        return (
          it.checkVisibility() && (scrolls || right > innerWidth + 1 || bottom > innerHeight + 1)
        );
      })
      .map((it) => it.outerHTML.slice(0, 80)),
  );

test("on a 960×700 slide that is scaled up, every view fits and is sharp, and keys reach the deck", async () => {
  const host = await open(
    await hostPage(`${script(await strictSite())}
      <body style="margin: 0; width: 960px; height: 700px; scale: 1.5; transform-origin: 0 0">
      <path-color example="petersen" step="8" tabs slide run caption="Bags" style="height: 620px"></path-color>
      <script>keys = []; document.onkeydown = (event) => keys.push(event.keyCode)</script>`),
    { viewport: { width: 1440, height: 1050 } },
  );
  const frame = await frameIn(host);
  await verdict(frame);
  await frame.locator(".view [aria-busy=false] table").first().waitFor();
  expect(await seriousViolations(frame)).toEqual([]);
  const scaleOf = (it) => it.getBoundingClientRect().width / it.offsetWidth;
  for (const tab of await frame.getByRole("tab").all()) {
    await tab.dispatchEvent("click");
    await eventually(() => frame.locator(".view [aria-busy=true]").count()).toBe(0);
    await eventually(() => overflowing(frame)).toEqual([]);
  }
  expect(await host.locator("path-color").evaluate((it) => it.offsetHeight)).toBe(620);
  const scale = await frame.locator("#app").evaluate(scaleOf);
  const type = await frame.locator(".view").evaluate((it) => getComputedStyle(it).fontSize);
  expect(Number.parseFloat(type) * scale).toBeGreaterThan(14);
  const density = await frame
    .locator("canvas")
    .first()
    .evaluate((it) => it.width / it.offsetWidth);
  expect(density).toBeGreaterThanOrEqual(1.5 * scale);

  await surface(frame).focus();
  // The drawing has a use for the arrow, and none for B.
  for (const key of ["ArrowRight", "b"]) await host.keyboard.press(key);
  await eventually(() => host.evaluate("keys")).toEqual([66]);
  await host.keyboard.press("PageDown");
  await eventually(() => host.evaluate("keys")).toEqual([66, 34]);
});

const printedNames = (app) => app.locator(".printed text").allTextContents();

test("an element that was never seen prints its graph and caption, with no worker before", async () => {
  const host = await open(
    await hostPage(`${script(await strictSite())}
      <path-color edges="x-y-z" view="step" caption="Far down" style="margin-top: 3000px"></path-color>`),
    desktop,
    countWorkers,
  );
  const frame = await frameIn(host);
  await surface(frame).waitFor({ state: "attached" });
  expect(await workersIn(frame)).toBe(0);
  // A print takes the page as it is right after this event.
  const printed = await frame.evaluate(async () => {
    dispatchEvent(new Event("beforeprint"));
    await Promise.resolve();
    return [...document.querySelectorAll(".printed text, .author-caption")].map(
      (it) => it.textContent,
    );
  });
  expect(printed).toEqual(["x", "y", "z", "Far down"]);
});

test("the page prints its whole graph and its bars in light colors, and exports a step", async () => {
  const page = await open("#example=petersen&view=decomposition&theme=dark");
  await facts(page);
  for (let i = 0; i < 6; i++) await surface(page).press("+");
  await page.emulateMedia({ media: "print" });
  await eventually(() => printedNames(page)).toEqual([..."abcdefghij"]);
  const looks = await page
    .locator(".bar")
    .first()
    .evaluate((it) => ({
      ink: getComputedStyle(it).printColorAdjust,
      paper: getComputedStyle(document.body).backgroundColor,
    }));
  expect(looks).toEqual({ ink: "exact", paper: "rgb(255, 255, 255)" });
  expect([await button(page, "Share").isVisible(), await seriousViolations(page)]).toEqual([
    false,
    [],
  ]);

  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => location.assign("#example=petersen&step=4"));
  const dashed = async () => String(await exported(page, "SVG")).match(/dasharray/g)?.length;
  await eventually(dashed).toBe(15 - 4);
});
