import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grid, toDimacs } from "../graphs.ts";
import { anyState, awkwardLabels, fixedLinks, fixture, stateIn, v1 } from "../links.ts";
import { scratchFolder } from "../package.ts";
import {
  button,
  changeSetting,
  chooseFromMenu,
  clickAt,
  desktop,
  downloaded,
  openGraph,
  openView,
  run,
  setColors,
  verdict,
} from "./harness.ts";
import { diamond, doMainJob, goToFragment, sharedLink, shownRun, strictSite } from "./sharing.ts";
import { eventually, expectProperColoring, expectSize, graphOn, useSite } from "./use-site.ts";

const open = useSite();
const scratch = scratchFolder();
const colors = (page) => page.getByRole("spinbutton", { name: "Colors", exact: true }).inputValue();
const openTab = (page) => page.getByRole("tab", { selected: true }).innerText();
const alert = (page) => eventually(() => page.getByRole("alert").innerText());

test("a graph is drawn, colored, and reopened from its link with the same run", async () => {
  const page = await open(await strictSite());
  await changeSetting(page, "Seed", 77);
  await doMainJob(page);
  await openView(page, "Text");
  const reopened = await open(await sharedLink(page));
  expect(await shownRun(reopened)).toEqual(await shownRun(page));
  expect(await graphOn(reopened)).toEqual(await graphOn(page));
  expect(await openTab(reopened)).toBe("Text");
  expect(stateIn(await sharedLink(reopened)).seed).toBe(77);
});

test("a settled question reopens settled", async () => {
  const page = await open("#example=moser&run=1");
  await eventually(() => verdict(page)).toBe("not-colorable");
  await page.reload();
  expect(await verdict(page)).toBe("not-colorable");
});

test("random states pass through the page unchanged", async () => {
  const page = await open();
  for (const state of fc.sample(anyState, { seed: 4, numRuns: 5 })) {
    await goToFragment(page, `${v1(state)}&view=text`);
    await eventually(() => colors(page)).toBe(String(state.k));
    // A change of view makes the page write its own state to the address.
    await page.getByRole("tab", { name: "Answer" }).dispatchEvent("click");
    await page.waitForURL(/view=answer/);
    expect(stateIn(page.url())).toEqual(state);
  }
});

test("the page opens every version 1 link, and the saved file", async () => {
  const page = await open();
  for (const { link, says } of fixedLinks) {
    await goToFragment(page, link);
    await expectSize(page, says.labels?.length ?? 6, says.arcs?.length ?? 6);
    await eventually(() => colors(page)).toBe(String(says.k ?? 3));
  }
  await openGraph(page, "saved.json", fixture("saved.json"));
  await expectSize(page, 5, 6);
});

test("Reload, Back and Forward lose nothing, even right after an edit", async () => {
  const page = await open("#example=petersen");
  await expectSize(page, 10, 15);
  await goToFragment(page, "#edges=a-b-c");
  await expectSize(page, 3, 2);
  await clickAt(page, [20, 20]);
  await chooseFromMenu(page, "Examples", "Moser");
  await expectSize(page, 7, 11);
  await page.evaluate(() => {
    for (let i = 0; i < 2; i++) {
      setTimeout(() => document.querySelector("[aria-label='More colors']").click(), 30 * i);
    }
    setTimeout(() => location.reload(), 60);
  });
  await page.waitForEvent("load");
  await expectSize(page, 7, 11);
  expect(await colors(page)).toBe("5");
  await page.goBack();
  await expectSize(page, 4, 2);
  await page.goBack();
  await expectSize(page, 10, 15);
  await page.goForward();
  await expectSize(page, 4, 2);
});

test("a damaged or newer link says so and leaves the work alone", async () => {
  const page = await open(v1(diamond).slice(0, -9));
  await alert(page).toContain("cut off or damaged");
  await goToFragment(page, v1(diamond));
  await expectSize(page, 4, 5);
  for (const [fragment, cause] of [
    [fixedLinks[0].link.slice(0, 200), "cut off or damaged"],
    ["#v3=abc", "newer version"],
    ["#example=nothing", "There is no example"],
  ]) {
    await goToFragment(page, fragment);
    await alert(page).toContain(cause);
    await expectSize(page, 4, 5);
  }
  await page.reload();
  await expectSize(page, 4, 5);
});

test("a long link never reaches the server and warns, and a graph too large for one survives Reload", async () => {
  const requests = [];
  const page = await open(v1(grid(3, 3000)), desktop, async (page) =>
    page.on("request", (request) => requests.push(request.url().replace(/#.*/, ""))),
  );
  await page.getByText("9,000 vertices").first().waitFor();
  await button(page, "Share").click();
  await page.getByText(/This link has [\d,]+ characters/).waitFor();
  expect(await button(page, "Download HTML").isVisible()).toBe(true);
  await button(page, "Close").click();
  expect(requests.filter((url) => url.startsWith("http") && url.length > 100)).toEqual([]);

  await openGraph(page, "long.col", toDimacs(grid(1, 51_000)));
  await page.waitForURL(/#kept=/);
  await page.reload();
  await page.getByText("51,000 vertices").first().waitFor();
  await alert(await open(page.url())).toContain("too large for an address");
});

test("history updates are spaced out, and one that the browser refuses is repeated", async () => {
  const page = await open("", desktop, (page) =>
    page.addInitScript(() => {
      const replace = history.replaceState.bind(history);
      window.updates = [];
      history.replaceState = (...args) => {
        if (window.updates.push(performance.now()) === 2)
          throw new DOMException("", "SecurityError");
        replace(...args);
      };
    }),
  );
  await page.evaluate(async () => {
    for (let i = 0; i < 30; i++) {
      document.querySelector("[aria-label='More colors']").click();
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  });
  await page.waitForURL(({ hash }) => hash !== "" && stateIn(hash).k === 33);
  const updates = await page.evaluate(() => window.updates);
  expect(updates.length).toBeGreaterThan(2);
  expect(Math.min(...updates.slice(1).map((at, i) => at - updates[i]))).toBeGreaterThan(300);
});

test("the link is copied, or selected where the clipboard and storage are blocked", async () => {
  const page = await open(
    "",
    { ...desktop, permissions: ["clipboard-read", "clipboard-write"] },
    (page) =>
      page.addInitScript(() => {
        for (const name of ["localStorage", "sessionStorage"]) {
          Object.defineProperty(window, name, {
            get() {
              throw new DOMException("", "SecurityError");
            },
          });
        }
      }),
  );
  await button(page, "Share").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await button(page, "Copy link").click();
  await page.getByText("Copied.").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await field.inputValue());
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await button(page, "Copy link").click();
  await page.getByText("The clipboard is blocked").waitFor();
  expect(await page.evaluate(() => String(getSelection()))).toBe(await field.inputValue());
});

async function saveAndOpen(page, name: string) {
  await button(page, "Share").click();
  const file = join(scratch, name);
  writeFileSync(file, await downloaded(page, () => button(page, "Download HTML").click()));
  await page.close();
  return open(pathToFileURL(file).href, { ...desktop, offline: true });
}

test("the downloaded file repeats the run offline, keeps labels as text, and can be saved again", async () => {
  const graph = { ...grid(2, 4), labels: awkwardLabels };
  const page = await open(`${await strictSite()}${v1(graph)}&seed=9&view=text`);
  await run(page);
  await openView(page, "Text");
  const expected = await shownRun(page);
  const first = await saveAndOpen(page, "first.html");
  expect(await shownRun(first)).toEqual(expected);
  await expectProperColoring(first, graph, 3);
  await setColors(first, 2);
  const second = await saveAndOpen(first, "second.html");
  await eventually(() => openTab(second)).toBe("Text");
  await run(second);
  await expectProperColoring(second, graph, 2);
  expect(
    await second.evaluate(() => [window.hacked, document.scripts.length, document.images.length]),
  ).toEqual([undefined, 2, 0]);
  expect(await second.content()).toMatch(/={80}\ncytoscape/);
});

test("the main job runs from disk, in the one file and in the site, which can save itself there", async () => {
  await doMainJob(await open(pathToFileURL(resolve("dist/pathcolor.html")).href));
  const site = await open(
    `${pathToFileURL(resolve("dist/site/index.html"))}#g6=IheA@GUAo&k=4&run=1`,
  );
  expect(await verdict(site)).toBe("colorable");
  const saved = await saveAndOpen(site, "from-disk.html");
  await expectSize(saved, 10, 15);
  expect(await colors(saved)).toBe("4");
});
