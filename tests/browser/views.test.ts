import { alonTarsi, decompose, kappa } from "pathcolor";
import { expect, test } from "vitest";
import { exampleDraft } from "../../web/examples/catalog.ts";
import { grid, toDimacs } from "../graphs.ts";
import {
  button,
  chooseFromMenu,
  clickAt,
  downloaded,
  draw,
  facts,
  importFile,
  onScreen,
  openGraph,
  openView,
  run,
  setColors,
} from "./harness.ts";
import { eventually, expectSize, graphOn, useSite } from "./use-site.ts";

const open = useSite();
const { labels, arcs } = exampleDraft("petersen");
const petersen = { labels, arcs };

const viewText = (page) => page.getByRole("tabpanel").innerText();
const unfold = (page, title) => page.locator("summary", { hasText: title }).click();
const stat = (page, name) => page.locator(".stat", { hasText: name }).locator("dd").innerText();
const number = (text) => Number.parseFloat(text.replaceAll(",", "").replace("−", "-"));
const stepTo = (page, step) => page.getByRole("slider", { name: "Step" }).fill(String(step));
const shownKappa = async (page) =>
  BigInt(
    number(
      (await page.locator("[aria-busy=false] .conclusion b").innerText()).slice("κ(w) = ".length),
    ),
  );
/** How many vertices and edges a view has lit in the drawing. */
const litCount = (page, kind) =>
  page
    .locator(`.halo.${kind} path`)
    .evaluateAll((paths) =>
      paths.map((path) => path.getAttribute("d").split("M").length - 1).reverse(),
    );
const windowOf = (page, label) =>
  page
    .getByRole("table", { name: "Windows" })
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: label, exact: true }) })
    .locator(".kept")
    .allInnerTexts();

test("a bag and its vertices light each other, and reordering by hand changes the width", async () => {
  const page = await open("#example=petersen&view=decomposition");
  const path = [
    [60, 60],
    [160, 60],
    [260, 60],
    [360, 60],
    [460, 60],
  ] as const;
  await draw(page, path, [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 4],
  ]);
  await expectSize(page, 5, 4);
  await eventually(() => page.locator("[aria-busy=false] .summary").innerText()).toMatch(
    /^Width 1, optimal/,
  );
  await page.mouse.move(...(await onScreen(page, path[2])));
  await eventually(() => page.locator(".bar.lit").count()).toBe(1);
  await page.locator(".bars").hover();
  await page.getByText("Bag 3 of 5 holds 2 vertices").waitFor();
  expect(await litCount(page, "bag")).toEqual([2, 0]);

  await page
    .getByRole("button", { name: /^c: bags/ })
    .dragTo(page.locator(".names"), { targetPosition: { x: 20, y: 115 } });
  await eventually(() => viewText(page)).toMatch(
    /Width 2 in this order, 1 in the narrowest.*Runs use this order/s,
  );
  await page.getByRole("button", { name: /^c: bags/ }).press("Shift+ArrowUp");
  await page.keyboard.press("Shift+ArrowUp");
  await eventually(() => viewText(page)).toContain("Width 1, optimal");
});

test("a decomposition goes out and comes in as .td, and a wrong one is refused", async () => {
  const page = await open("#example=petersen&view=decomposition");
  await page.locator("[aria-busy=false] .summary").waitFor();
  await unfold(page, "files");
  const td = String(await downloaded(page, () => button(page, "Export .td").click()));
  expect((await decompose(petersen, { decomposition: td })).width).toBe(5);
  await importFile(page, "short.td", "s td 1 2 10\nb 1 1 2\n");
  expect(await page.getByRole("alert").innerText()).toContain("Could not use short.td");
  await importFile(page, "one.td", "s td 1 10 10\nb 1 1 2 3 4 5 6 7 8 9 10\n");
  await eventually(() => viewText(page)).toContain("Width 9");
  // The user's bags stay valid through edits.
  await clickAt(page, [12, 12]);
  await page.keyboard.press("Control+z");
  expect(await run(page)).toBe("colorable");
});

test("the paper's example, built by hand, has the window {1, 2, 3} after four arcs", async () => {
  const page = await open("#example=petersen");
  const spots = [[260, 220], ...[1, 2, 3, 4, 5, 6].map((i) => [70 * i, 60])];
  await draw(
    page,
    spots,
    Array.from("++-+--", (sign, i) => (sign === "+" ? [0, i + 1] : [i + 1, 0])),
  );
  await importFile(
    page,
    "order.td",
    `s td 6 2 7\n${[1, 2, 3, 4, 5, 6].map((i) => `b ${i} 1 ${i + 1}\n`).join("")}1 2\n2 3\n3 4\n4 5\n5 6\n`,
  );
  await page.getByText("Runs now use order.td").waitFor();
  await setColors(page, 5);
  await openView(page, "Step through");
  await unfold(page, "Change the targets");
  await button(page, "Set w = 0").click();
  await page.getByLabel("w(a)").fill("1");
  for (let i = 0; i < 4; i++) await button(page, "Next arc").click();
  await page.getByText("a → e").waitFor();
  expect(await windowOf(page, "a")).toEqual(["1", "2", "3"]);
  // The paper's −1 and 0 can be reached, but not completed.
  expect(
    await page.locator(".windows tbody tr").first().locator(".doomed").allInnerTexts(),
  ).toEqual(["0", "4"]);

  await chooseFromMenu(page, "Examples", "The paper's example");
  await stepTo(page, 4);
  await eventually(() => windowOf(page, "v")).toEqual(["1", "2", "3"]);
  expect(await litCount(page, "bag")).toEqual([2, 0]);
});

test("stepping to the end shows the κ of the kappa command", async () => {
  const page = await open("#example=petersen");
  await run(page);
  await button(page, "Step through this trial").click();
  await unfold(page, "Change the targets");
  await button(page, "To the end").click();
  const shownW = () =>
    page
      .locator(".residues input")
      .evaluateAll((inputs) => inputs.map((input) => Number(input.value)));
  expect(await shownKappa(page)).not.toBe(0n);
  for (let round = 0; round < 4; round++) {
    const w = await shownW();
    expect(await shownKappa(page)).toBe((await kappa(petersen, { k: 3, w })).kappa);
    await button(page, "Redraw").click();
    await eventually(shownW).not.toEqual(w);
  }
  await stepTo(page, 8);
  await page.locator("[aria-busy=false] .chosen").waitFor();
  const [cell, without, taken] = (await page.locator(".chosen .value").allInnerTexts()).map(
    (text) => number(text.split(":").at(-1)),
  );
  expect(cell).toBe(without - taken);
});

test("w = 0 reads as Alon–Tarsi, and the color classes replay as they were grown", async () => {
  const page = await open("#example=petersen");
  await draw(
    page,
    [
      [60, 60],
      [240, 60],
      [150, 200],
    ],
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  );
  await openView(page, "Step through");
  await unfold(page, "Change the targets");
  await button(page, "Set w = 0").click();
  await eventually(() => viewText(page)).toContain("sets: 0. That proves nothing");
  await clickAt(page, [150, 60]);
  await button(page, "Reverse").click();
  expect((await alonTarsi(await graphOn(page))).difference).toBe(1n);
  await eventually(() => viewText(page)).toMatch(/sets: 1\..*the graph is 3-colorable/);

  await run(page);
  await openView(page, "Step through");
  await button(page, "Coloring").click();
  await stepTo(page, 1);
  await eventually(() => page.locator(".badge").count()).toBe(1);
  await button(page, "Play").click();
  await page.getByText("step 3 of 3").waitFor();
  expect(await page.locator(".badge").allTextContents()).toEqual(["0", "1", "2"]);
});

test("on three triangles the rates converge to the known ones, and the census is 7³ and 6³", async () => {
  const page = await open("#example=petersen");
  await chooseFromMenu(page, "Examples", "Disjoint triangles");
  await unfold(page, "exact rate");
  await unfold(page, "More trials");
  // A slow machine makes the view pause by itself.
  await eventually(async () => {
    if (await button(page, "Continue").isVisible()) await button(page, "Continue").click();
    return button(page, "Sample more").isVisible();
  }).toBe(true);
  const rates = (await page.locator(".rates td b").allInnerTexts()).map(number);
  for (const [i, rate] of [6 / 27, 6 / 9, 6 / 8].map((each) => each ** 3).entries()) {
    expect(Math.abs(rates[i] - rate)).toBeLessThan(4 * Math.sqrt(rate / 100_000));
  }
  expect(await viewText(page)).toContain("s = 216");
  expect([
    await stat(page, "all w"),
    await stat(page, "Attainable"),
    await stat(page, "Good"),
  ]).toEqual(["19,683", "343", "216"]);
});

test("Compare shows the paper's gain, and a race", async () => {
  const page = await open("#example=petersen");
  await chooseFromMenu(page, "Examples", "Dodecahedron");
  const [all, bound, sweep] = (
    await Promise.all(["All colorings", "bound", "This sweep"].map((name) => stat(page, name)))
  ).map(number);
  expect(Math.log(all) / Math.log(3)).toBeCloseTo(Math.log2(bound));
  expect(sweep).toBeLessThanOrEqual(bound);
  await page.locator(".chart").hover();
  await eventually(async () => (await litCount(page, "pointed"))[1]).toBe(1);
  await unfold(page, "Race");
  await button(page, "Start the race").click();
  await eventually(() => page.locator(".race").getByText("Yes", { exact: true }).count()).toBe(4);
});

test("the text and the drawing follow each other, and bad text changes nothing", async () => {
  const page = await open("#example=petersen");
  await draw(
    page,
    [
      [60, 60],
      [240, 60],
      [150, 200],
    ],
    [
      [1, 2],
      [0, 1],
    ],
  );
  await openView(page, "Text");
  const text = page.getByLabel("Edge list");
  await eventually(() => text.inputValue()).toBe("b c\na b\n");
  const before = await graphOn(page);
  await text.fill("b c\na b\nc d\n");
  await expectSize(page, 4, 3);
  expect((await graphOn(page)).positions.slice(0, 3)).toEqual(before.positions);
  await text.fill("b c\na b\nc d\nd a\n");
  // Run waits for what was just typed.
  expect(await run(page)).toBe("colorable");
  await openView(page, "Text");
  await expectSize(page, 4, 4);
  expect(await page.getByRole("status").getAttribute("data-verdict")).toBe("colorable");
  await text.fill("p edge 2 1\ne 1 7\n");
  expect(await page.getByRole("alert").innerText()).toContain("line 2");
  expect(await facts(page)).toContain("4 vertices");
  // The run's coloring, and then the edge.
  for (let steps = 2; steps > 0; steps--) await button(page, "Undo").click();
  await expectSize(page, 4, 3);
  await button(page, "Undo").click();
  await eventually(() => text.inputValue()).toBe("b c\na b\n");
});

test("every view has something to say about an empty graph and a huge one", async () => {
  const page = await open("#example=petersen");
  await button(page, "Clear").click();
  for (const name of ["Decomposition", "Step through", "Sampling", "Compare"]) {
    await openView(page, name);
    expect(await viewText(page)).toContain("Draw a graph or pick an example");
  }
  await openView(page, "Text");
  await openGraph(page, "ladder.col", toDimacs(grid(2, 6000)));
  const expected = {
    Text: /too large to edit as text/,
    Decomposition: /Width 2/,
    "Step through": /No arc is taken yet/,
    Sampling: /of \d+ trials hit|takes too long/,
    Compare: /This sweep\s+\d/,
  };
  for (const [name, words] of Object.entries(expected)) {
    await openView(page, name);
    await eventually(() => viewText(page)).toMatch(words);
  }
});
