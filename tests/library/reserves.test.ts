// The race with scripted runners, since real ones cannot be made to finish in a chosen order.
import { expect, test, vi } from "vitest";
import { race } from "../../wasm/library/race.ts";

const pool = vi.hoisted(() => ({ tasks: [] }));
vi.mock("../../wasm/library/pool.ts", () => ({
  spareWorkers: (wanted) => wanted - pool.tasks.length,
  runTask: (_, request, { onPartial }) =>
    new Promise((resolve) => pool.tasks.push({ seed: request.seed, post: onPartial, resolve })),
}));

const open = { coloring: null, reason: "", limit: null };
const colored = (reason) => ({ ...open, coloring: Int32Array.of(0), reason });

/** Runs until the last reserve has found a coloring. */
function start(workers) {
  pool.tasks = [];
  const request = { seed: 5 };
  const result = race("solve", request, { request, workers, control: {} }, open, {
    alone: false,
    rank: () => 0,
    adopt: (_, found) => found,
    isSettled: ({ coloring }) => coloring !== null,
  });
  const [method] = pool.tasks;
  method.post({ runner: "method", clock: 1000 });
  pool.tasks.at(-1).post({ runner: "descent", clock: 300, found: colored("reserve") });
  return { result, method, descent: pool.tasks[1] };
}

test("every worker gets a runner, and each descent a seed of its own", () => {
  start(5);
  expect(pool.tasks.slice(1).map(({ seed }) => seed)).toEqual([5, 6, 7, 8]);
});

test("a reserve's coloring counts when a limit ends the run", async () => {
  const { result, method } = start(4);
  method.resolve({ ...open, limit: "time-limit" });
  expect(await result).toEqual(colored("reserve"));
});

test("otherwise the result is the one that two workers would give", async () => {
  const { result, method, descent } = start(4);
  descent.post({ runner: "descent", clock: 2000 });
  method.resolve(colored("method"));
  expect(await result).toEqual(colored("method"));
});
