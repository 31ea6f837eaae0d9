import { expect, test } from "vitest";
import { complete, cone, graphOf, grid, toDimacs } from "../graphs.ts";
import {
  button,
  changeSetting,
  chooseFromMenu,
  chooseMethod,
  clickAt,
  desktop,
  evidence,
  openGraph,
  run,
  setColors,
  verdict,
} from "./harness.ts";
import { eventually, expectProperColoring, expectSize, useSite } from "./use-site.ts";

const open = useSite();

function mycielskian({ labels: { length: n }, arcs }) {
  const shadows = arcs.flatMap(([u, v]) => [
    [u, n + v],
    [v, n + u],
  ]);
  return graphOf(
    [...arcs, ...shadows, ...Array.from({ length: n }, (_, v) => [n + v, 2 * n])],
    2 * n + 1,
  );
}

const myciel3 = mycielskian(mycielskian(complete(2)));

test("the sampler misses on myciel3 with 3 colors, which is then settled, and colors it with 4", async () => {
  const page = await open();
  await openGraph(page, "myciel3.col", toDimacs(myciel3));
  await changeSetting(page, "Most colorings", 20_000);
  expect(await run(page)).toBe("not-colorable");
  expect(await evidence(page)).toContain("No hit in 276,311 trials");
  await setColors(page, 4);
  expect(await run(page)).toBe("colorable");
  await expectProperColoring(page, myciel3, 4);
});

test("every other method settles myciel4, which needs 5 colors", async () => {
  const page = await open();
  const myciel4 = mycielskian(myciel3);
  await openGraph(page, "myciel4.col", toDimacs(myciel4));
  for (const method of ["weighted", "natural", "search", "auto"]) {
    await chooseMethod(page, method);
    await setColors(page, 4);
    expect(await run(page), method).toBe("not-colorable");
  }
  await setColors(page, 5);
  expect(await run(page)).toBe("colorable");
  await expectProperColoring(page, myciel4, 5);
});

async function startEndlessRun(page) {
  await openGraph(page, "cone.col", toDimacs(cone(5, 6)));
  await changeSetting(page, "Most colorings", 1e11);
  await changeSetting(page, "Time limit", 3600);
  await button(page, "Run").click();
  await page.getByText(/about .* left/).waitFor();
}

test("Stop ends a run of many hours, an edit does too, and the next run works", async () => {
  const page = await open("#example=petersen");
  await startEndlessRun(page);
  await button(page, "Stop").click();
  expect(await verdict(page)).toBe("unknown");
  expect(await evidence(page)).toContain("Stopped");

  await button(page, "Run").click();
  await page.getByRole("progressbar").waitFor();
  await clickAt(page, [12, 12]);
  await button(page, "Run").waitFor();
  expect(await page.getByRole("status").getAttribute("data-verdict")).toBeNull();
  expect(await evidence(page)).toContain("Your edit ended the run");

  await chooseFromMenu(page, "Examples", "Petersen");
  expect(await run(page)).toBe("colorable");
});

test("a sweep that cannot fit says so beforehand, and Run finds another way", async () => {
  const page = await open();
  await chooseFromMenu(page, "Examples", "Queen");
  await chooseMethod(page, "sampler");
  await eventually(() => evidence(page)).toMatch(/would need .* the limit is/);
  expect(await run(page)).toBe("colorable");
  expect(await evidence(page)).toMatch(/left it open: .*would need/);
});

test("a graph too large to draw is still colored", async () => {
  const page = await open();
  const ladder = grid(2, 1500);
  await openGraph(page, "ladder.col", toDimacs(ladder));
  await page.getByText("too large to draw").waitFor();
  await chooseMethod(page, "auto");
  expect(await run(page)).toBe("colorable");
  await expectProperColoring(page, ladder, 3);
});

test("a lost worker gives a sentence and keeps the drawing, and the next run works", async () => {
  const page = await open();
  await startEndlessRun(page);
  // The failure comes between two of the run's tasks, when a busy worker can be reached.
  const crash = () =>
    void setTimeout(() => {
      throw new Error("crashed");
    });
  await Promise.race(page.workers().map((worker) => worker.evaluate(crash).catch(() => {})));
  expect(await verdict(page)).toBe("not-colorable");
  expect(await evidence(page)).toContain("left it open: A worker was lost");
  await expectSize(page, 31, 60);
  await chooseMethod(page, "natural");
  expect(await run(page)).toBe("not-colorable");
});

test("running out of memory gives a sentence and keeps the drawing, and the next run works", async () => {
  // Stands in for a device that has less to give than it reports.
  const page = await open("", desktop, (page) =>
    page.addInitScript(() => {
      const refuse = "WebAssembly.Memory.prototype.grow = () => { throw new RangeError() };";
      globalThis.Blob = class extends Blob {
        constructor(parts, options) {
          super(options?.type === "text/javascript" ? [refuse, ...parts] : parts, options);
        }
      };
    }),
  );
  await openGraph(page, "cone.col", toDimacs(cone(17, 8)));
  await chooseMethod(page, "weighted");
  expect(await run(page)).toBe("unknown");
  expect(await evidence(page)).toMatch(/out of memory/);
  await expectSize(page, 137, 272);
  await chooseMethod(page, "search");
  await setColors(page, 4);
  expect(await run(page)).toBe("colorable");
});

test.each([0, 1, 2])(
  "a Run that is pressed while a link opens is about its graph (after %i tasks)",
  async (tasks) => {
    // Stands in for a slow machine: later tasks reach their workers only after the press.
    const page = await open("#g6=IheA@GUAo&method=natural&view=decomposition", desktop, (page) =>
      page.addInitScript((tasks) => {
        const post = Worker.prototype.postMessage;
        const pressed = new Promise((resolve) => addEventListener("click", resolve));
        Worker.prototype.postMessage = function (message, ...rest) {
          if (message.kind !== "run" || tasks-- > 0) return post.call(this, message, ...rest);
          document.title = "Held";
          pressed.then(() => setTimeout(() => post.call(this, message, ...rest), 100));
        };
      }, tasks),
    );
    await eventually(() => page.title()).toBe("Held");
    expect(await run(page)).toBe("colorable");
    await expectSize(page, 10, 15);
    expect(await evidence(page)).toMatch(/natural/i);
    expect(await page.locator("body").innerText()).not.toContain("Your edit");
  },
);

test("a browser without SIMD is told so, and can still draw", async () => {
  const page = await open("#example=petersen&view=decomposition", desktop, (page) =>
    page.addInitScript(() => {
      WebAssembly.validate = () => false;
    }),
  );
  await page.getByRole("tabpanel").getByText("lacks WebAssembly SIMD").waitFor();
  await clickAt(page, [12, 12]);
  expect(await run(page)).toBe("unknown");
  expect(await evidence(page)).toContain("lacks WebAssembly SIMD");
  await expectSize(page, 11, 15);
});
