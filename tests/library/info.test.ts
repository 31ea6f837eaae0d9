import { info } from "pathcolor";
import { expect, test } from "vitest";

test("info counts distinct edges and components", async () => {
  const arcs = [
    [0, 1],
    [1, 0],
    [1, 2],
  ];
  expect(await info({ labels: ["a", "b", "c", "d"], arcs })).toMatchObject({
    vertices: 4,
    edges: 2,
    maxDegree: 2,
    components: 2,
  });
});
