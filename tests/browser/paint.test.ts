// Working a problem on the page: paint, hints, lists, "Why not?" and the questions beside Run.
import { expect, test } from "vitest";
import { cadicalOn } from "../cadical.ts";
import { isProper } from "../graphs.ts";
import { seriousViolations } from "./accessibility.ts";
import {
  button,
  chooseFromMenu,
  chooseQuestion,
  clickAt,
  draw,
  evidence,
  exported,
  onScreen,
  openGraph,
  openView,
  phone,
  replaceList,
  run,
  setColors,
  surface,
} from "./harness.ts";
import { corners, diamond, hostPage, sharedLink, strictSite } from "./sharing.ts";
import { eventually, expectSize, graphOn, useSite } from "./use-site.ts";

const open = useSite();
const textOf = (app, selector: string) => eventually(() => app.locator(selector).innerText());
const tally = (app) => textOf(app, ".tally");
const advice = (app) => textOf(app, ".advice");
const headline = (app) => textOf(app, "[data-verdict] h2");
const coloringOn = async (app): Promise<number[]> =>
  JSON.parse(String(await exported(app, "Coloring as JSON"))).coloring;

async function press(page, keys: string) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

test("from a plain first screen, a graph is painted, completed, undone and shared by mouse", async () => {
  const page = await open();
  await expectSize(page, 10, 15);
  expect(await page.locator("body").innerText()).not.toMatch(
    /κ|Δ|\b(w|arcs?|bags?|width|sweep|trial)\b/,
  );
  expect(await page.getByRole("link", { name: /five-minute/ }).getAttribute("href")).toMatch(
    /\/lesson\.html$/,
  );

  // In the diamond, b and d must match.
  const [a, b, , d] = corners;
  await draw(page, corners, diamond.arcs);
  await button(page, "Color").click();
  for (const spot of [a, b]) await clickAt(page, spot);
  await tally(page).toBe("2 left to color · 1 conflict");
  expect(await page.locator(".conflicts path").count()).toBe(1);
  await clickAt(page, a);
  await button(page, "Color 1").click();
  await clickAt(page, d);
  await tally(page).toBe("2 left to color");
  await chooseFromMenu(page, "More", "Show open colors");
  await eventually(() => page.locator(".pips").allTextContents()).toEqual(["2", "2"]);
  await button(page, "Complete my coloring").click();
  await advice(page).toContain("b and d cannot both keep their colors");
  expect(await seriousViolations(page)).toEqual([]);

  await button(page, "Undo").click();
  const reopened = await open(await sharedLink(page));
  await tally(reopened).toBe("3 left to color");
  await button(reopened, "Complete my coloring").click();
  await tally(reopened).toMatch(/^Done/);
  const coloring = await coloringOn(reopened);
  expect([isProper(diamond, coloring, 3), coloring[1]]).toEqual([true, 0]);
  await button(reopened, "Another coloring").click();
  await advice(reopened).toContain("no more");
});

test("a locked graph is painted and explained by touch, and a tap while stepping edits nothing", async () => {
  const page = await open("#example=wheel&size=6&readonly=1&tool=color", phone);
  const { width, height } = await surface(page).boundingBox();
  const tapHub = async () =>
    page.touchscreen.tap(...(await onScreen(page, [width / 2, height / 2 + 12])));
  await tally(page).toBe("6 left to color");
  await button(page, "Color 2").tap();
  await tapHub();
  await tally(page).toBe("5 left to color");
  await button(page, "Undo").tap();
  await tally(page).toBe("6 left to color");
  await button(page, "Complete my coloring").tap();
  await button(page, "Why not?").tap();
  await textOf(page, ".explanation").toMatch(/wheel/);
  await button(page, "Next").tap();
  await textOf(page, ".explanation").toMatch(/Step 1 of.*triangle/s);
  await eventually(() => page.locator(".badge").count()).toBe(3);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await page.evaluate(() => location.assign("#edges=a-b-c&view=step"));
  await expectSize(page, 3, 2);
  await surface(page).tap({ position: { x: 12, y: 12 } });
  await openGraph(page, "pair.txt", "x y\ny x\n");
  const notice = await page.locator(".toast").boundingBox();
  await button(page, "Run").evaluate((it) => it.scrollIntoView({ block: "end" }));
  expect(notice.y + notice.height).toBeLessThan((await button(page, "Run").boundingBox()).y);
  await page.keyboard.press("Control+z");
  await expectSize(page, 3, 2);
});

test("by keyboard: digits paint, hints finish the job, and the arrows step through an argument", async () => {
  const page = await open("#edges=a-b-c-d-e-a&colors=red,green,blue");
  await expectSize(page, 5, 5);
  await surface(page).focus();
  await press(page, "v 1 v 1");
  await tally(page).toBe("3 left to color · 1 conflict");
  await button(page, "Hint").press("Enter");
  await button(page, "Erase it").press("Enter");
  for (let left = 4; left > 0; left--) {
    await tally(page).toBe(`${left} left to color`);
    await button(page, "Hint").press("Enter");
    await advice(page).toMatch(/red|green|blue/);
    await button(page, "Paint it").press("Enter");
  }
  await tally(page).toMatch(/^Done/);
  await press(page, "v Delete");
  await tally(page).toBe("1 left to color");
  await press(page, "Control+z");
  expect(String(await exported(page, "Coloring as CSV"))).toContain("green");

  // A Moser spindle with a tail: only the spindle is lit.
  await page.evaluate(() => location.assign("#edges=a-b-c-a-d-e-a,b-f-c,d-g-e,f-g-h-i&run=1"));
  await headline(page).toBe("No, 3 colors are not enough");
  expect(await evidence(page)).toMatch(/sampler.*No hit in/);
  await textOf(page, ".explanation").toContain("Moser spindle");
  const lit = page.locator(".halo.because path").last();
  expect((await lit.getAttribute("d")).match(/M/g)).toHaveLength(7);
  await button(page, "Next").focus();
  await press(page, "ArrowRight ".repeat(12).trim());
  await textOf(page, ".explanation").toMatch(/Step (\d+) of \1.*no color left/s);
  expect(await seriousViolations(page)).toEqual([]);
  await press(page, "Escape");
  await eventually(() => page.locator(".halo.because path[d*=M]").count()).toBe(0);
});

test("pins and lists are set on the page, and every run, link and edit keeps them", async () => {
  const page = await open("#edges=a-b-c-a,c-d");
  await expectSize(page, 4, 4);
  await surface(page).focus();
  await press(page, "v p");
  for (const [label, list] of Object.entries({ a: [2], d: [0, 2] })) {
    await page.getByRole("combobox", { name: "Vertex" }).selectOption({ label });
    for (const color of list) await button(page, `Allow ${color}`).click();
  }
  await button(page, "Done").click();

  // Up to renaming there are two colorings: d matches a, or it matches b.
  const seen = new Set<string>();
  expect(await run(page)).toBe("colorable");
  expect(await evidence(page)).toContain("Auto ran in its place");
  for (let i = 0; i < 2; i++) {
    await page.getByRole("progressbar").waitFor({ state: "detached" });
    seen.add((await coloringOn(page)).join(""));
    await button(page, "Another coloring").click();
  }
  expect([...seen].sort()).toEqual(["2010", expect.stringMatching(/^2(01|10)2$/)]);
  await advice(page).toContain("no more");
  await openView(page, "Decomposition");
  expect(await page.getByRole("tabpanel").innerText()).toContain("leaves out fixed colors");

  await openView(page, "Text");
  await replaceList(page, "d c\nc a");
  await expectSize(page, 3, 2);
  await chooseQuestion(page, "How many colorings?");
  await run(page);
  await headline(page).toBe("3 colorings with 3 colors");
  const link = await sharedLink(page);
  expect(link).toContain("#v2=");
  await headline(await open(link)).toBe("3 colorings with 3 colors");

  // Fewer colors rule the pin out, and do not forget it.
  await setColors(page, 2);
  await run(page);
  await headline(page).toBe("0 colorings with 2 colors");
  expect(cadicalOn(String(await exported(page, "DIMACS CNF"))).verdict).toBe("not-colorable");
  await openGraph(page, "lists.col", "p edge 2 1\ne 1 2\nf 1 5\nf 2 4 5\n");
  await chooseQuestion(page, "Can it be colored?");
  expect(await run(page)).toBe("colorable");
  expect(await coloringOn(page)).toEqual([4, 3]);
});

test("the Sudoku is a board that takes its own digits, and the families have their sizes", async () => {
  const page = await open("#example=sudoku");
  await tally(page).toBe("51 left to color");
  await surface(page).focus();
  await press(page, "ArrowRight 9");
  await tally(page).toBe("50 left to color · 1 conflict");
  await press(page, "0 ArrowRight ArrowRight 1");
  await page.getByText("r5c8 is fixed to 2.").waitFor();
  await button(page, "Complete my coloring").click();
  await tally(page).toMatch(/^Done/);
  const digits = await page.locator(".digit").allTextContents();
  expect(
    isProper(
      await graphOn(page),
      digits.map((digit) => Number(digit) - 1),
      9,
    ),
  ).toBe(true);

  await button(page, "Draw").click();
  await chooseQuestion(page, "Fewest colors");
  for (const [family, sizes, vertices, edges, fewest] of [
    ["cycle", [9], 9, 9, 3],
    ["complete", [6], 6, 15, 6],
    ["bipartite", [2, 5], 7, 10, 2],
    ["wheel", [8], 8, 14, 4],
    ["grid", [3, 5], 15, 22, 2],
    ["random", [5, 9], 5, 9, 4],
  ] as const) {
    await chooseFromMenu(page, "Examples", "New graph");
    await page.getByRole("combobox", { name: "Family" }).selectOption(family);
    const fields = page.getByRole("dialog").getByRole("spinbutton");
    for (const [i, size] of sizes.entries()) await fields.nth(i).fill(String(size));
    await button(page, "Create").click();
    await expectSize(page, vertices, edges);
    await run(page);
    await headline(page).toBe(`It needs ${fewest} colors`);
  }
});

test("the element tells the sampler's result, then the settled one, and any question's answer", async () => {
  const site = await strictSite();
  const host = await open(
    await hostPage(`<script src="${site}embed.js"></script>
      <script>told = []; for (const type of ["result", "answer"]) addEventListener(type, (e) => told.push([e.target.id, type, e.detail.colorings ?? e.detail.verdict]))</script>
      <path-color id="wheel" example="wheel" size="6" run></path-color>
      <path-color id="ring" edges="a-b-c-d-e-a" question="count" run></path-color>`),
    { viewport: { width: 900, height: 1300 } },
  );
  await host.waitForFunction("told.length === 4");
  expect((await host.evaluate<string[][]>("told")).sort(([a], [b]) => a.localeCompare(b))).toEqual([
    ["ring", "answer", "30"],
    ["wheel", "result", "none-or-many"],
    ["wheel", "result", "not-colorable"],
    ["wheel", "answer", "not-colorable"],
  ]);
});
