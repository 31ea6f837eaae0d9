import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contentSecurityPolicy } from "../../wasm/links/site.ts";
import { usualHeight } from "../../web/embed/protocol.ts";
import { isProper } from "../graphs.ts";
import { fixture, stateIn } from "../links.ts";
import {
  button,
  clickAt,
  desktop,
  downloaded,
  dragBetween,
  draw,
  onScreen,
  phone,
  run,
  surface,
  verdict,
} from "./harness.ts";
import {
  corners,
  countWorkers,
  diamond,
  doMainJob,
  drawAndRun,
  frameIn,
  frameOf,
  hostPage,
  script,
  strictSite,
  workersIn,
} from "./sharing.ts";
import { eventually, expectSize, useSite } from "./use-site.ts";

const open = useSite();
const iframe = (site, more = "") =>
  `<iframe src="${site}#embed=1&tabs=0" width="900" height="520" ${more}></iframe>`;
const scrolled = (page) => page.evaluate(() => scrollY);
const nextFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

test("the snippet from Share shows in its preview, and does the main job on another origin", async () => {
  const page = await open(`${await strictSite()}#example=moser`);
  await button(page, "Share").click();
  await page.getByRole("combobox", { name: "Views" }).selectOption("text");
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await page
    .frameLocator("iframe[title=Preview]")
    .locator("html[data-theme=dark] .view textarea")
    .waitFor();
  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await page.close();

  const host = await open(await hostPage(snippet));
  const frame = await frameIn(host);
  await expectSize(frame, 7, 11);
  expect(await frame.getByRole("tab").count()).toBe(0);
  const entries = await host.evaluate(() => history.length);
  await doMainJob(frame);
  expect(await host.evaluate(() => history.length)).toBe(entries);
  const [full] = await Promise.all([
    host.waitForEvent("popup"),
    frame.getByRole("link", { name: "Open in full" }).click(),
  ]);
  await expectSize(full, 4, 5);
  expect(await full.getByRole("tab").count()).toBe(3);
});

test('the main job runs in sandbox="allow-scripts", where Open in full gives a link to copy', async () => {
  const host = await open(
    await hostPage(iframe(await strictSite(), 'sandbox="allow-scripts"')),
    desktop,
    (page) =>
      page.addInitScript(() =>
        addEventListener("message", ({ data }) => Object.assign(window, data)),
      ),
  );
  const frame = await frameIn(host);
  expect(await drawAndRun(frame)).toBe("colorable");
  const { coloring } = await (await host.waitForFunction(() => window.result)).jsonValue();
  expect(isProper(diamond, coloring, 3)).toBe(true);
  // Chromium logs an error for the refusal, which would fail the test.
  host.removeAllListeners("console");
  await frame.getByRole("link", { name: "Open in full" }).click();
  expect(stateIn(await frame.getByRole("textbox", { name: "Link" }).inputValue())).toMatchObject(
    diamond,
  );
});

test("a sandbox that allows downloads can save the page", async () => {
  const sandbox = 'sandbox="allow-scripts allow-downloads"';
  const body = `<iframe src="${await strictSite()}#edges=left-right" width="900" height="650" ${sandbox}></iframe>`;
  const frame = await frameIn(await open(await hostPage(body)));
  await button(frame, "Share").click();
  const saved = String(await downloaded(frame, () => button(frame, "Download HTML").click()));
  expect(saved).toContain('"labels":["left","right"]');
  expect(saved).toContain(readFileSync("dist/site/page.js", "utf8").slice(1));
});

test("in a closed <details> nothing runs, and once it is opened the graph shows and the main job runs", async () => {
  const body = `<details><summary>More</summary>${iframe(await strictSite())}</details>`;
  const host = await open(await hostPage(body), desktop, countWorkers);
  const frame = await frameIn(host);
  await surface(frame).waitFor({ state: "attached" });
  await nextFrames(host);
  expect(await workersIn(frame)).toBe(0);
  await host.getByText("More").click();
  await frame.waitForFunction(() =>
    [...document.querySelectorAll("canvas")].some(
      (canvas) =>
        canvas.width > 300 &&
        canvas
          .getContext("2d")
          .getImageData(canvas.width / 2, canvas.height / 2, 100, 100)
          .data.some(Boolean),
    ),
  );
  await doMainJob(frame);
});

test("the main job runs when the host sends a wrong type and charset for all but HTML", async () => {
  const site = await strictSite({ wrongType: "text/plain; charset=iso-8859-1" });
  const frame = await frameIn(
    await open(await hostPage(`${script(site)}<path-color></path-color>`)),
  );
  await doMainJob(frame);
  expect(await frame.getByRole("status").textContent()).toContain("κ");
});

test("of ten embeds on a page, none starts a worker before it is seen", async () => {
  const site = await strictSite();
  const element = '<path-color g6="IheA@GUAo" run></path-color>';
  const plain = `<iframe src="${site}#g6=IheA@GUAo&run=1&embed=1" width="900" height="500"></iframe>`;
  const embeds = Array.from(
    { length: 10 },
    (_, i) => `<div style="margin-top: 1500px">${i % 3 === 2 ? plain : element}</div>`,
  );
  const host = await open(await hostPage(script(site) + embeds.join("")), desktop, countWorkers);
  const working = async () =>
    (await Promise.all(host.frames().map(workersIn))).filter(Boolean).length;
  await nextFrames(host);
  // A frame that is still loading cannot be asked.
  await eventually(working).toBe(0);
  for (const [seen, index] of [9, 2].entries()) {
    const place = host.locator("body > div").nth(index);
    await place.scrollIntoViewIfNeeded();
    expect(await verdict(await frameIn(place))).toBe("colorable");
    await eventually(working).toBe(seen + 1);
  }
});

test("the element fits its height, resists the host's styles, and hears only its own frame", async () => {
  const host = await open(
    await hostPage(`${script(await strictSite())}
      <style>path-color, iframe, div { display: inline !important; height: 9px !important; font-size: 60px }</style>
      <path-color edges="a-b,b-c" k="2" view="text"></path-color>
      <iframe srcdoc="Another frame"></iframe>
      <script>results = []; addEventListener("result", ({ detail }) => results.push(detail))</script>`),
  );
  const element = host.locator("path-color");
  const results = () => host.evaluate(() => window.results);
  const frame = await frameIn(element);
  await run(frame);
  const slack = () => frame.evaluate(() => Math.abs(innerHeight - document.body.offsetHeight));
  await eventually(slack).toBeLessThanOrEqual(1);
  await host.setViewportSize({ width: 360, height: 720 });
  await eventually(() => frame.evaluate(() => innerWidth)).toBeLessThan(360);
  await eventually(slack).toBeLessThanOrEqual(1);
  await eventually(results).toMatchObject([
    { verdict: "colorable", k: 2, labels: ["a", "b", "c"] },
  ]);

  for (const stranger of host.frames().filter((each) => each !== frame)) {
    await stranger.evaluate(() => top.postMessage({ pathcolor: "result", result: {} }, "*"));
  }
  await element.evaluate((it) => {
    for (const [name, value] of Object.entries({ edges: "a-b-c-a", method: "natural", run: "" }))
      it.setAttribute(name, value);
  });
  await eventually(results).toMatchObject([{ verdict: "colorable" }, { verdict: "not-colorable" }]);
});

test("version 1 snippets still work, and a read-only embed cannot be edited", async () => {
  const html = fixture("embeds.html").replaceAll("SITE/", await strictSite());
  const host = await open(await hostPage(html), { viewport: { width: 900, height: 1500 } });
  expect(await verdict(await frameIn(host))).toBe("colorable");
  const locked = await frameIn(host.locator("path-color"));
  expect(await verdict(locked)).toBe("not-colorable");
  await clickAt(locked, [15, 15]);
  await host.keyboard.press("Control+a");
  await host.keyboard.press("Delete");
  await expectSize(locked, 3, 3);
  expect(await locked.locator(".view textarea").isEditable()).toBe(false);
});

test("the wheel scrolls the host and Ctrl+wheel does not, and clicks then land where aimed", async () => {
  const host = await open(
    await hostPage(
      `<body style="height: 3000px; padding-top: 150px">${iframe(await strictSite())}`,
    ),
  );
  const frame = await frameIn(host);
  const [a, , c] = corners;
  await draw(frame, [a, c], []);
  await host.mouse.wheel(0, 100);
  await eventually(() => scrolled(host)).toBe(100);
  await dragBetween(frame, a, c);
  await expectSize(frame, 2, 1);
  // After zooming out around c, nothing is left at a, so a click there adds a vertex.
  await host.keyboard.down("Control");
  await host.mouse.wheel(0, 400);
  await host.keyboard.up("Control");
  await nextFrames(frame);
  await clickAt(frame, a);
  await expectSize(frame, 3, 1);
  expect(await scrolled(host)).toBe(100);
});

test("the sample lecture shows its three figures on a phone, and one finger scrolls past them", async () => {
  const page = await open(`${await strictSite()}lecture.html`, phone);
  const figures = page.locator("main > path-color, main > iframe");
  for (const [index, [vertices, edges]] of [
    [5, 5],
    [10, 15],
    [4, 5],
  ].entries()) {
    const figure = figures.nth(index);
    await figure.scrollIntoViewIfNeeded();
    await expectSize(index < 2 ? await frameIn(figure) : await frameOf(figure), vertices, edges);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const frame = await frameIn(figures.first());
  const runBottom = await button(frame, "Run").evaluate((it) => it.getBoundingClientRect().bottom);
  expect(runBottom).toBeLessThanOrEqual(usualHeight(false));
  await surface(frame).evaluate((it) => it.scrollIntoView({ block: "center" }));
  await nextFrames(page);
  const before = await scrolled(page);
  const [x, y] = await onScreen(frame, [12, 200]);
  const touch = await page.context().newCDPSession(page);
  for (const [type, up] of [
    ["touchStart", 0],
    ["touchMove", 40],
    ["touchMove", 120],
  ] as const) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y - up }] });
  }
  await eventually(() => scrolled(page)).toBeGreaterThan(before + 50);
});

test("the first visit asks only its own origin", async () => {
  const site = await strictSite();
  const requests = [];
  const page = await open(site, desktop, async (page) =>
    page.context().on("request", (request) => requests.push(request)),
  );
  await run(page);
  const fetched = requests.filter((request) => !/^(blob|data):/.test(request.url()));
  expect(fetched.map((request) => request.url())).toEqual([site, `${site}page.js`]);
});

test("the policy in the docs is the one under which these tests run", () => {
  expect(readFileSync("docs/embedding.md", "utf8").replace(/\s+/g, " ")).toContain(
    contentSecurityPolicy,
  );
});
