// How responsive the page is, in headless Chromium without a GPU. Times are the page's own clock.
import { examples as all } from "../../web/examples/catalog.ts";
import * as ui from "../browser/harness.ts";
import { cone, grid, toDimacs } from "../graphs.ts";
import { figure, median, printTable } from "./report.ts";

const repeats = 7;
// Those of the menu.
const examples = all.filter(({ group }) => group);

/** From the next `event` until an element matches `selector` anew, in ms. */
async function latency(page, event: string, selector: string, act: () => Promise<unknown>) {
  const watch = await page.evaluateHandle(`({ done: new Promise((resolve) => {
    addEventListener("${event}", ({ timeStamp }) => {
      let left = false;
      const observer = new MutationObserver(() => {
        if (!document.querySelector(${JSON.stringify(selector)})) left = true;
        else if (left || ${event === "click"}) resolve(performance.now() - timeStamp, observer.disconnect());
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    }, { once: true, capture: true });
  }) })`);
  await act();
  return watch.evaluate(({ done }) => done);
}

// The browser reports only tasks of 50 ms or more, so the gaps between fast timers are watched.
const watchPauses = (page) =>
  page.evaluate(`{
    let last = performance.now();
    window.longest = 0;
    setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }, 4);
  }`);

async function longRun(page) {
  await ui.openGraph(page, "cone.col", toDimacs(cone(7, 8)));
  await ui.changeSetting(page, "Most colorings", 1e11);
  await watchPauses(page);
  const [stops, gaps] = [[], []];
  for (let i = 0; i < repeats; i++) {
    await ui.button(page, "Run").focus();
    await page.evaluate("longest = 0");
    await page.keyboard.press("Enter");
    await page.waitForTimeout(1500);
    stops.push(await latency(page, "click", "[data-verdict]", () => page.keyboard.press("Enter")));
    gaps.push(await page.evaluate("longest"));
  }
  return [
    ["From Stop to the verdict", stops],
    ["Longest pause of the main thread in a run of 1.5 s", gaps],
  ];
}

async function editing(page) {
  await ui.openGraph(page, "cone.col", toDimacs(cone(7, 7)));
  const times = [];
  for (let i = 0; i < repeats; i++) {
    await page.waitForTimeout(1500);
    await ui.surface(page).press("e");
    const edit = () => page.keyboard.press("Delete");
    times.push(await latency(page, "keydown", "[aria-busy=false] .summary", edit));
  }
  return [["From an edit to the new decomposition, 50 vertices", times]];
}

async function dragging(page) {
  const graph = grid(20, 25);
  const positions = graph.labels.map((_, v) => ({ x: 60 * Math.floor(v / 20), y: 60 * (v % 20) }));
  await ui.openGraph(page, "grid.json", JSON.stringify({ ...graph, positions }));
  await ui.button(page, "Move").click();
  await page.waitForTimeout(2500);
  const { width, height } = await ui.surface(page).boundingBox();
  const [x, y] = await ui.onScreen(page, [width / 2, height / 2 + 10]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(`{
    window.stamps = [];
    const tick = (time) => { stamps.push(time); requestAnimationFrame(tick) };
    requestAnimationFrame(tick);
  }`);
  await page.mouse.move(x + 180, y + 120, { steps: 120 });
  const stamps = await page.evaluate("stamps");
  await page.mouse.up();
  await page.getByText("Vertex ").first().waitFor();
  await ui.chooseMethod(page, "auto");
  await ui.button(page, "Run").focus();
  await watchPauses(page);
  const gaps = [];
  for (let i = 0; i < repeats; i++) {
    await page.evaluate("longest = 0");
    await page.keyboard.press("Enter");
    await page.waitForTimeout(1000);
    gaps.push(await page.evaluate("longest"));
  }
  return [
    [
      "Frame while dragging a vertex, 500 vertices",
      stamps.slice(1).map((time, i) => time - stamps[i]),
    ],
    ["Longest pause of the main thread in a run that colors them", gaps],
  ];
}

async function loading(page) {
  await watchPauses(page);
  const gaps = [];
  for (let i = 0; i < 3; i++) {
    await ui.chooseFromMenu(page, "Examples", examples[0].name);
    await page.evaluate("longest = 0");
    await ui.openGraph(page, `grid${i}.col`, toDimacs(grid(40, 50)));
    await page.waitForTimeout(3000);
    gaps.push(await page.evaluate("longest"));
  }
  return [["Longest pause of the main thread while 2,000 vertices are loaded", gaps]];
}

async function runningExamples(page) {
  const times = [];
  for (const { name } of examples) {
    await ui.chooseFromMenu(page, "Examples", name);
    times.push(
      await latency(page, "click", "[data-verdict]", () => ui.button(page, "Run").click()),
    );
  }
  return [[`From Run to the verdict, over the ${examples.length} examples`, times]];
}

export async function run(): Promise<void> {
  const site = await ui.startSite();
  const rows = [];
  try {
    for (const measure of [longRun, editing, dragging, loading, runningExamples]) {
      rows.push(...(await measure(await site.open("#example=petersen"))));
      await site.closePages();
    }
  } finally {
    await site.close();
  }
  printTable(
    ["The page", "Median, ms", "Worst, ms"],
    rows.map(([name, times]) => [name, figure(median(times)), figure(Math.max(...times))]),
  );
}
