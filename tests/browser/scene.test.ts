import { convert, link } from "pathcolor";
import { expect, test } from "vitest";
import { randomBelow, randomGraph, range } from "../graphs.ts";
import { coloringInSvg } from "../pictures.ts";
import { button, dragBetween, exported, facts, openGraph, run, verdict } from "./harness.ts";
import { eventually, useSite } from "./use-site.ts";

const open = useSite();

const subjects = ["Mathematics", "MACROECONOM", "Woodworking", "Linguistics"];
const labels = range(40).map((v) => `${subjects[v % 4]} ${100 + v}`);
const named = (edges: number, seed: number) => ({ ...randomGraph(40, edges, seed), labels });

/** What the names' boxes overlap: each other, or discs of radius 16. */
function overlaps({ names, discs }): string[] {
  expect([names.length, discs.length]).toEqual([40, 40]);
  const gap = (low: number, high: number, from: number, to = from) =>
    Math.max(low - to, from - high, 0);
  return names.flatMap((a, v) => [
    ...names
      .filter((b, u) => u < v && gap(a.x1, a.x2, b.x1, b.x2) + gap(a.y1, a.y2, b.y1, b.y2) === 0)
      .map(() => `${labels[v]} and a name`),
    ...discs
      .filter(({ x, y }) => Math.hypot(gap(a.x1, a.x2, x), gap(a.y1, a.y2, y)) < 16)
      .map(() => `${labels[v]} and a vertex`),
  ]);
}

const onCanvas = (page) =>
  page.locator(".canvas").evaluate(({ _cyreg: { cy } }) => ({
    zoom: cy.zoom(),
    discs: cy.nodes().map((node) => ({ ...node.position() })),
    names: cy.nodes().map((node) => {
      const { x1, x2, y1, y2 } = node.boundingBox({ includeNodes: false, includeOverlays: false });
      // Cytoscape pads a label's box for its outline and its own errors.
      const pad = (x2 - x1 - node._private.rstyle.labelWidth) / 2;
      return { x1: x1 + pad, x2: x2 - pad, y1: y1 + pad, y2: y2 - pad };
    }),
  }));

const inSvg = (page, text: string) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    document.body.append(svg);
    const boxes = (selector: string) =>
      [...svg.querySelectorAll(selector)]
        .map((it) => it.getBBox())
        .map(({ x, y, width, height }) => ({ x1: x, y1: y, x2: x + width, y2: y + height }));
    const discs = boxes("circle[r='16']").map(({ x1, y1 }) => ({ x: x1 + 16, y: y1 + 16 }));
    const names = boxes("circle[r='16'] + text");
    svg.remove();
    return { names, discs };
  }, text);

/** As the layout places vertices with short names, and as links have them from before. */
async function close(graph) {
  const { text } = await convert({ ...graph, labels: range(40).map(String) }, { to: "svg" });
  const discs = text.matchAll(/cx="(.*?)" cy="(.*?)"/g);
  return { ...graph, positions: Array.from(discs, ([, x, y]) => ({ x: +x, y: +y })) };
}

test("40 names of 15 letters hide neither each other nor a vertex, on screen or in a file", async () => {
  const page = await open();
  const below = randomBelow(9);
  const placed = (at) => ({ ...named(60, 4), positions: range(40).map(at) });
  const cases = [
    ...[30, 60, 200, 500].map((edges, seed) => [named(edges, seed + 1), 8]),
    [await close(named(200, 5)), 6.5],
    [await close(named(500, 6)), 6.5],
    [placed((v) => ({ x: 50 * (v % 8), y: 50 * (v >> 3) })), 6],
    [placed(() => ({ x: below(500), y: below(500) })), 4],
  ];
  for (const [i, [graph, leastSize]] of cases.entries()) {
    await openGraph(page, `${i}.json`, JSON.stringify(graph));
    await eventually(async () => (await onCanvas(page)).names.length).toBe(40);
    const canvas = await onCanvas(page);
    expect(14 * canvas.zoom).toBeGreaterThan(leastSize);
    const files = [String(await exported(page, "SVG")), (await convert(graph, { to: "svg" })).text];
    const measured = await Promise.all(files.map((text) => inSvg(page, text)));
    expect([canvas, ...measured].flatMap(overlaps)).toEqual([]);
  }
});

test("a drawing that its names have spread out is painted and dragged where it is seen", async () => {
  const page = await open();
  const graph = await close(named(200, 5));
  await openGraph(page, "close.json", JSON.stringify(graph));
  const spot = () =>
    page
      .locator(".canvas")
      .evaluate(({ _cyreg: { cy } }) => Object.values(cy.nodes()[7].renderedPosition()));
  const [x, y] = await spot();
  await page.getByRole("application").click({ position: { x, y } });
  const shown = Object.entries(coloringInSvg(String(await exported(page, "SVG"))));
  expect(shown.filter(([, color]) => color >= 0)).toEqual([[labels[7], 0]]);
  await button(page, "Move").click();
  await dragBetween(page, await spot(), [30, 30]);
  await eventually(spot).toEqual([expect.closeTo(30, -0.6), expect.closeTo(30, -0.6)]);
});

test("red is red on the canvas and in the palette", async () => {
  const page = await open(
    (
      await link("a-b", { colors: "blue,red", pin: "a=red", base: "http://localhost/" })
    ).url.replace(/^[^#]*/, ""),
  );
  const isRed = (color: string) => /^rgb\(2\d\d, ?\d\d?, ?\d\d?\)$/.test(color);
  const fill = () =>
    page.locator(".canvas").evaluate(({ _cyreg: { cy } }) => cy.$("#v0").style("background-color"));
  await eventually(fill).toSatisfy(isRed);
  await button(page, "Color").click();
  const swatches = await page
    .locator(".palette .swatch")
    .evaluateAll((all) => all.map((it) => getComputedStyle(it).backgroundColor));
  expect(swatches.map(isRed)).toEqual([false, true]);
});

test("a picture keeps the subgraph of Why not?", async () => {
  const page = await open("#edges=a-b,b-c,c-a,c-d&k=2&method=auto");
  await facts(page);
  await run(page);
  const faint = async () =>
    [...String(await exported(page, "SVG")).matchAll(/<g opacity="0.18">.*>(\w)<\/text>/g)].map(
      ([, name]) => name,
    );
  await eventually(faint).toEqual(["d"]);
});

test.each(["embed=1&tabs=0", "view=answer"])("with %s the result is printed", async (shown) => {
  const page = await open(`#example=petersen&run=1&${shown}`);
  await verdict(page);
  // A print takes the page as it is right after this event, and waits for no worker.
  const bare = await page.evaluate(async () => {
    dispatchEvent(new Event("beforeprint"));
    await Promise.resolve();
    return document.querySelector(".printed")?.classList.contains("bare");
  });
  await page.emulateMedia({ media: "print" });
  expect([bare, await page.locator("[role=status][data-verdict]").isVisible()]).toEqual([
    false,
    true,
  ]);
});
