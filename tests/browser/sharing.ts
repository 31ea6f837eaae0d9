// What the tests of links and embeds have in common.
import { onTestFinished } from "vitest";
import { contentSecurityPolicy } from "../../wasm/links/site.ts";
import { type App, button, draw, exported, run, serve } from "./harness.ts";
import { expectProperColoring, expectSize } from "./use-site.ts";

/** For one test: the site in a sub-folder, under the documented policy. */
export async function strictSite(options = {}): Promise<string> {
  const headers = { "content-security-policy": contentSecurityPolicy };
  const server = await serve({ folder: "course/week/", headers, ...options });
  onTestFinished(server.close);
  return server.url;
}

/** For one test: a page with this body, on an origin of its own. */
export async function hostPage(body: string): Promise<string> {
  const html = `<!doctype html><link rel="icon" href="data:,">${body}`;
  const server = await serve({ pages: { "/host.html": html } });
  onTestFinished(server.close);
  return `${server.url}host.html`;
}

export const corners = [
  [50, 50],
  [220, 50],
  [220, 190],
  [50, 190],
] as const;

/** A square with one diagonal. */
export const diamond = {
  labels: ["a", "b", "c", "d"],
  arcs: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
    [0, 2],
  ] as const,
};

/** Draws a graph with the mouse and runs it. Returns the verdict. */
export async function drawAndRun(app: App): Promise<string | null> {
  await draw(app, corners, diamond.arcs);
  await expectSize(app, 4, 5);
  return run(app);
}

export async function doMainJob(app: App): Promise<void> {
  await drawAndRun(app);
  await expectProperColoring(app, diamond, 3);
}

/** The evidence, which names the trial and κ, and the coloring. */
export async function shownRun(app: App): Promise<string[]> {
  const text = await app.locator("[role=status][data-verdict] .grounds p").first().textContent();
  const coloring = String(await exported(app, "Coloring as JSON"));
  return [/Trial .*/.exec(text)[0], coloring];
}

export async function sharedLink(app: App): Promise<string> {
  await button(app, "Share").click();
  const link = await app.getByRole("textbox", { name: "Link" }).inputValue();
  await button(app, "Close").click();
  return link;
}

export const goToFragment = (app: App, fragment: string) =>
  app.evaluate((hash) => location.assign(hash), fragment);

export const script = (site) => `<script src="${site}embed.js"></script>`;
export const frameOf = async (element) => (await element.elementHandle()).contentFrame();
export const frameIn = (parent) => frameOf(parent.locator("iframe").first());

export const countWorkers = (page) =>
  page.addInitScript(() => {
    window.started = 0;
    window.Worker = new Proxy(Worker, {
      construct(target, args) {
        window.started++;
        return new target(...args);
      },
    });
  });
export const workersIn = (frame) => frame.evaluate(() => window.started);
