import { expect } from "vitest";

/** Checks a result of decompose against the definition, without the product's validator. */
export function expectDecomposes({ bags, width, order }, { labels, arcs }) {
  const held = new Map(labels.map((label) => [label, []]));
  bags.forEach((bag, index) => {
    for (const label of bag) held.get(label).push(index);
  });
  const runs = [...held.values()];
  const meet = ([u, v]) => runs[u][0] <= runs[v].at(-1) && runs[v][0] <= runs[u].at(-1);
  expect(runs.every((run) => run.at(-1) - run[0] + 1 === run.length)).toBe(true);
  expect(arcs.every(meet)).toBe(true);
  expect(width).toBe(Math.max(1, ...bags.map((bag) => bag.length)) - 1);
  expect(order.toSorted()).toEqual(labels.toSorted());
}
