// What the page does when a graph is too much for it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { complete } from "../graphs.ts";
import { v1 } from "../links.ts";
import { desktop, run } from "./harness.ts";
import { useSite } from "./use-site.ts";

const open = useSite();

test("bounds on the chromatic number that have not met are called bounds", async () => {
  const { labels, arcs } = complete(90);
  const coins = fc.sample(fc.noBias(fc.boolean()), { seed: 1, numRuns: arcs.length });
  const state = { labels, arcs: arcs.filter((_, i) => coins[i]), settings: { time: 0.5 } };
  const page = await open(`${v1(state)}&question=fewest`);
  expect(await run(page)).toBe("unknown");
  const headline = await page.getByRole("status").innerText();
  const [, lower, upper] = /It needs (\d+) to (\d+) colors/.exec(headline).map(Number);
  expect(lower).toBeLessThan(upper);
});

test("a worker that held large tables is replaced, so a second large run starts afresh", async () => {
  const page = await open(`${v1(complete(15))}&k=4&method=weighted`, desktop, (page) =>
    page.addInitScript(() => {
      window.large = new Set();
      window.Worker = class extends Worker {
        constructor(url) {
          super(url);
          this.addEventListener(
            "message",
            ({ data }) => data.heapBytes > 2 ** 27 && window.large.add(this),
          );
        }
        terminate() {
          this.ended = true;
          super.terminate();
        }
      };
    }),
  );
  expect([await run(page), await run(page)]).toEqual(["not-colorable", "not-colorable"]);
  expect(await page.evaluate(() => Array.from(window.large, ({ ended }) => ended))).toEqual([
    true,
    true,
  ]);
});
