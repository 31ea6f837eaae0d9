// More calls at once than the pool has workers.
import { getEventListeners } from "node:events";
import { availableParallelism } from "node:os";
import { chromatic, count, solve } from "pathcolor";
import { expect, onTestFinished, test } from "vitest";
import { complete, randomGraph, range } from "../graphs.ts";

const triangle = complete(3);

/** Takes every worker, until the returned function is called. */
async function occupy(): Promise<() => Promise<unknown>> {
  const stop = new AbortController();
  const open = randomGraph(200, 10_000, 3);
  const runs = [];
  const running = range(Math.max(16, availableParallelism())).map(
    () =>
      new Promise((onBounds) => {
        runs.push(chromatic(open, { workers: 1, time: 600, signal: stop.signal, onBounds }));
      }),
  );
  const release = () => {
    stop.abort();
    return Promise.all(runs);
  };
  onTestFinished(async () => void (await release()));
  await Promise.all(running);
  return release;
}

test("a call that waits for a worker keeps its time, and obeys its signal meanwhile", async () => {
  const release = await occupy();
  const patient = count(triangle, { k: 4, time: 3 });
  const signal = AbortSignal.timeout(4000);
  const [stopped, refused] = await Promise.all([
    chromatic(triangle, { signal }),
    count(triangle, { k: 4, signal }).catch((error) => error),
  ]);
  expect([stopped.limit, refused.code]).toEqual(["stopped", "stopped"]);
  await release();
  expect((await patient).colorings).toBe(24n);
});

test("many calls can share a signal, and leave no listener on it", async () => {
  const warnings = [];
  const hear = (warning) => warnings.push(warning.name);
  process.on("warning", hear);
  onTestFinished(() => void process.off("warning", hear));
  const { signal } = new AbortController();
  const results = await Promise.all(range(14).map(() => solve(triangle, { k: 3, signal })));
  expect(new Set(results.map(({ verdict }) => verdict))).toEqual(new Set(["colorable"]));
  expect([warnings, getEventListeners(signal, "abort")]).toEqual([[], []]);
});
