import { expect, test } from "vitest";
import { grid, toDimacs } from "../graphs.ts";
import {
  button,
  clickAt,
  dragBetween,
  draw,
  onScreen,
  openGraph,
  phone,
  run,
  setColors,
  surface,
} from "./harness.ts";
import { eventually, expectProperColoring, expectSize, graphOn, useSite } from "./use-site.ts";

const open = useSite();
const [a, b, c, d] = [
  [60, 60],
  [240, 60],
  [240, 220],
  [60, 220],
] as const;
const triangle = [
  [0, 1],
  [1, 2],
  [2, 0],
] as const;

test("a graph is drawn, edited and colored with the mouse", async () => {
  const page = await open();
  await draw(page, [a, b, c, d], [...triangle, [2, 3]]);
  for (const spot of [d, a, b, d]) await clickAt(page, spot);
  await expectSize(page, 4, 6);
  expect(await run(page)).toBe("not-colorable");

  await button(page, "Erase").click();
  await clickAt(page, [150, 60]);
  expect(await page.getByRole("status").getAttribute("data-verdict")).toBeNull();

  await button(page, "Move").click();
  await dragBetween(page, [20, 180], [300, 260]);
  await dragBetween(page, c, [270, 260]);
  await clickAt(page, [255, 160]);
  await button(page, "Reverse").click();
  await surface(page).dblclick({ position: { x: 60, y: 60 } });
  await page.keyboard.type("b\n");
  expect(await page.getByRole("alert").innerText()).toContain("Another vertex has this name");
  await page.getByLabel("Vertex name").fill("north");
  await page.keyboard.press("Enter");

  const graph = await graphOn(page);
  expect(graph).toMatchObject({
    labels: ["north", "b", "c", "d"],
    arcs: [
      [2, 1],
      [2, 0],
      [2, 3],
      [3, 0],
      [1, 3],
    ],
    positions: [a, b, [270, 260], [90, 260]].map(([x, y]) => ({
      x: expect.closeTo(x, -0.5),
      y: expect.closeTo(y, -0.5),
    })),
  });
  expect(await run(page)).toBe("colorable");
  await expectProperColoring(page, graph, 3);
});

test("undo takes back one edit at a time, an import too, and redo repeats them", async () => {
  const page = await open();
  await draw(page, [a, b], [[0, 1]]);
  await dragBetween(page, b, c);
  await openGraph(page, "grid.col", toDimacs(grid(2, 3)));
  const sizes = [
    [6, 7],
    [3, 2],
    [2, 1],
    [2, 0],
    [1, 0],
    [0, 0],
    [10, 15],
  ];
  for (const [vertices, edges] of sizes) {
    await expectSize(page, vertices, edges);
    await page.keyboard.press("Control+z");
  }
  expect(await button(page, "Undo").isDisabled()).toBe(true);
  for (const [vertices, edges] of sizes.toReversed().slice(1)) {
    await button(page, "Redo").click();
    await expectSize(page, vertices, edges);
  }
});

test("a graph is drawn, edited and colored by touch, and a swipe scrolls the page", async () => {
  const page = await open("", phone);
  const session = await page.context().newCDPSession(page);
  const tap = async (spot) => page.touchscreen.tap(...(await onScreen(page, spot)));
  async function swipe(from, to) {
    const [[x, y], [toX, toY]] = [await onScreen(page, from), await onScreen(page, to)];
    for (let i = 0; i <= 6; i++) {
      const touchPoints = [{ x: x + ((toX - x) * i) / 6, y: y + ((toY - y) * i) / 6 }];
      await session.send("Input.dispatchTouchEvent", {
        type: i ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await button(page, "Clear").tap();
  for (const spot of [a, b, c, d, a, b, b, c]) await tap(spot);
  await swipe(c, a);
  await expectSize(page, 4, 3);
  await tap(d);
  await button(page, "Delete").tap();
  await expectSize(page, 3, 3);
  await button(page, "Run").tap();
  await page.locator("[data-verdict=colorable]").waitFor();
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(0); // to show the verdict
  await expectProperColoring(page, { labels: ["a", "b", "c"], arcs: triangle }, 3);
  await page.evaluate(() => scrollTo(0, 0));

  // A pinch to twice the spread doubles the zoom.
  const [x, y] = await onScreen(page, a);
  for (let spread = 20; spread <= 40; spread += 5) {
    const touchPoints = [-1, 1].map((side, id) => ({ id: id + 1, x, y: y + side * spread }));
    const type = spread === 20 ? "touchStart" : "touchMove";
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await eventually(() => page.locator(".layer > g").first().getAttribute("transform")).toMatch(
    /scale\((2|1\.99)/,
  );

  expect(await page.evaluate(() => scrollY)).toBe(0);
  await swipe([120, 300], [120, 240]);
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expectSize(page, 3, 3);
});

test("a graph is drawn, edited and colored by keyboard alone", async () => {
  const page = await open("#example=petersen");
  const press = async (keys: string) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  async function tabTo(target) {
    for (let i = 0; i < 40; i++) {
      await press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error("Tab does not get there.");
  }
  await tabTo(surface(page));
  await press("Control+a Delete");
  await expectSize(page, 0, 0);
  await press(
    "Enter ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter ArrowLeft ArrowLeft Enter",
  );
  await press("Enter v Enter Enter v Enter Enter v Enter Enter Shift+V Shift+V Enter");
  await expectSize(page, 4, 4);
  await press("Shift+V Delete e r Escape v Shift+ArrowUp F2");
  await page.keyboard.type("top\n");
  await tabTo(button(page, "Run"));
  await press("Enter");
  await page.locator("[data-verdict=colorable]").waitFor();

  const graph = await graphOn(page);
  expect(graph).toMatchObject({
    labels: ["top", "b", "c"],
    arcs: [
      [1, 0],
      [1, 2],
      [2, 0],
    ],
  });
  expect(graph.positions[0].y).toBeLessThan(graph.positions[1].y);
  await expectProperColoring(page, graph, 3);
});

test("clicks land where aimed after the page has scrolled, and the wheel scrolls it", async () => {
  const page = await open("", { viewport: { width: 800, height: 520 } });
  await draw(page, [a, c], []);
  await page.mouse.wheel(0, 60);
  await eventually(() => page.evaluate(() => scrollY)).toBe(60);
  await dragBetween(page, a, c);
  await expectSize(page, 2, 1);
});

test("the layout unfolds a ladder: no two vertices are nearer than most neighbors", async () => {
  const page = await open();
  await openGraph(page, "ladder.col", toDimacs(grid(2, 30)));
  const { positions, arcs } = await graphOn(page);
  const apart = (p, q) => Math.hypot(p.x - q.x, p.y - q.y);
  const longest = Math.max(...arcs.map(([u, v]) => apart(positions[u], positions[v])));
  const nearest = Math.min(
    ...positions.flatMap((p, v) => positions.slice(0, v).map((q) => apart(p, q))),
  );
  expect(nearest).toBeGreaterThan(longest / 2);
});

test("a vertex of a large graph is dragged with its edges, and lands where it is dropped", async () => {
  const page = await open();
  const graph = grid(13, 13);
  const positions = graph.labels.map((_, v) => ({ x: 60 * Math.floor(v / 13), y: 60 * (v % 13) }));
  await openGraph(page, "grid.json", JSON.stringify({ ...graph, positions }));
  await button(page, "Move").click();
  await surface(page).hover();
  await page.mouse.down();
  await page.mouse.move(...(await onScreen(page, [5, 5])), { steps: 3 });
  expect((await page.locator(".lifted path").getAttribute("d")).match(/M/g)).toHaveLength(4);
  await page.mouse.up();
  const { x, y } = (await graphOn(page)).positions[6 * 13 + 6];
  expect(Math.max(x, y)).toBeLessThan(0);
});

test("the empty graph and a single color have answers, and a bad number of colors is put back", async () => {
  const page = await open();
  await draw(page, [], []);
  await setColors(page, 1);
  expect(await run(page)).toBe("colorable");
  await clickAt(page, a);
  await dragBetween(page, a, b);
  expect(await run(page)).toBe("not-colorable");
  await setColors(page, 0);
  await page.keyboard.press("Tab");
  await page.getByText("Colors must be a whole number from 1 to 1,000, so it stays 1.").waitFor();
});
