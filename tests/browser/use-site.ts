// The harness, tied to the life of a test file.
import { read } from "pathcolor";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { isProper } from "../graphs.ts";
import { type App, exported, facts, type Site, startSite } from "./harness.ts";

/** Returns the function that opens the page. A test fails if one of its pages logs an error. */
export function useSite(): Site["open"] {
  let site: Site;
  beforeAll(async () => {
    site = await startSite();
  });
  afterEach(async () => {
    await site.closePages();
    expect(site.errors.splice(0)).toEqual([]);
  });
  afterAll(() => site.close());
  return (...options) => site.open(...options);
}

/** Like `expect`, for what the page will show once its workers have answered. */
export const eventually = <T>(look: () => Promise<T>) =>
  expect.poll(look, { timeout: 60_000, interval: 25 });

export const expectSize = (app: App, vertices: number, edges: number) =>
  eventually(() => facts(app)).toMatch(new RegExp(`^${vertices} vert\\w+ · ${edges} edge`));

export const graphOn = async (app: App) => (await read(await exported(app, "GraphML"))).graphs[0];

export async function expectProperColoring(app: App, graph, k: number): Promise<void> {
  const { labels, coloring } = JSON.parse(String(await exported(app, "Coloring as JSON")));
  expect(labels).toEqual(graph.labels);
  expect(isProper(graph, coloring, k)).toBe(true);
}
