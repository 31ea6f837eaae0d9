// Drives the built page in Chromium. It needs no test framework, so the benchmarks use it too.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Frame,
  type Page,
} from "playwright-core";

const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
};

export interface ServeOptions {
  /** Further files, by path: { "/host.html": "<iframe …>" }. It may be filled in later. */
  pages?: Record<string, string>;
  headers?: Record<string, string>;
  /** Puts the site in a sub-folder, such as "course/week/". */
  folder?: string;
  /** Sent for everything but HTML. */
  wrongType?: string;
}

/** Serves dist/site on loopback. `url` ends in a slash. */
export async function serve({
  pages = {},
  headers = {},
  folder = "",
  wrongType,
}: ServeOptions = {}) {
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(
      /\/$/,
      "/index.html",
    );
    const file = path.startsWith(`/${folder}`) ? join("dist/site", path.slice(folder.length)) : "";
    const body =
      pages[path] ?? (extname(file) && existsSync(file) ? readFileSync(file) : undefined);
    const proper = types[extname(path)] ?? "application/octet-stream";
    const type = path.endsWith(".html") ? proper : (wrongType ?? proper);
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...headers });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${folder}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** The path of a browser or its helper. If it is missing, `skip` ends the test, except in CI. */
export function findBrowser(name: string, skip?: () => never): string {
  const { stdout } = spawnSync("sh", ["scripts/find-browser.sh", name], { encoding: "utf8" });
  if (stdout) return stdout.trim();
  const missing = `${name} is not installed, or only as a snap`;
  if (!skip || process.env.CI) throw new Error(`${missing}.`);
  // Vitest's reporters may hide both a skip's note and the console.
  process.stderr.write(`A browser test is skipped: ${missing}.\n`);
  return skip();
}

export const launch = (): Promise<Browser> =>
  chromium.launch({ executablePath: findBrowser("chromium"), args: ["--disable-gpu"] });

export const desktop = { viewport: { width: 1280, height: 720 } };
export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** A browser and a server. `errors` collects what any of its pages throws or logs as an error. */
export async function startSite(options: ServeOptions = {}) {
  const [browser, server] = await Promise.all([launch(), serve(options)]);
  const errors: string[] = [];
  return {
    browser,
    url: server.url,
    errors,
    /** `address` is relative to the site. `prepare` runs before the page loads. */
    async open(
      address = "",
      context: BrowserContextOptions = desktop,
      prepare?: (page: Page) => Promise<unknown>,
    ) {
      const page = await browser.newPage(context);
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await prepare?.(page);
      await page.goto(new URL(address, server.url).href);
      return page;
    },
    async closePages() {
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
/** The page itself, or the frame that holds it. */
export type App = Page | Frame;
/** A place in the drawing, in pixels from its top left corner. */
export type Spot = readonly [x: number, y: number];

const pageOf = (app: App): Page => ("page" in app ? app.page() : app);

export const button = (app: App, name: string) => app.getByRole("button", { name, exact: true });
export const surface = (app: App) => app.getByRole("application");

export async function openView(app: App, name: string): Promise<void> {
  if (name !== "Answer" && name !== "Text")
    await app.getByRole("tab", { name: "The paper's method" }).click();
  await app.getByRole("tab", { name }).click();
}

export async function onScreen(app: App, [x, y]: Spot): Promise<[number, number]> {
  const box = await surface(app).boundingBox();
  if (!box) throw new Error("The drawing is not visible.");
  return [box.x + x, box.y + y];
}

export const clickAt = (app: App, [x, y]: Spot) => surface(app).click({ position: { x, y } });

export async function dragBetween(app: App, from: Spot, to: Spot): Promise<void> {
  const { mouse } = pageOf(app);
  await mouse.move(...(await onScreen(app, from)));
  await mouse.down();
  await mouse.move(...(await onScreen(app, to)), { steps: 3 });
  await mouse.up();
}

/** Clears the drawing and draws a graph with the mouse. Its vertices are named a, b, c, … */
export async function draw(
  app: App,
  spots: readonly Spot[],
  edges: readonly (readonly [number, number])[],
) {
  await button(app, "Clear").click();
  for (const spot of spots) await clickAt(app, spot);
  for (const [u, v] of edges) await dragBetween(app, spots[u] as Spot, spots[v] as Spot);
}

export const setColors = (app: App, k: number) =>
  app.getByRole("spinbutton", { name: "Colors", exact: true }).fill(String(k));

export async function chooseFromMenu(app: App, menu: string, item: string | RegExp): Promise<void> {
  await button(app, menu).click();
  const wanted = app.getByRole("menuitem", { name: item }).first();
  for (const heading of await app.locator("[role=menuitem][aria-expanded]").all()) {
    if (!(await wanted.isVisible())) await heading.click();
  }
  await wanted.click();
}

/** Waits for a result, and returns the verdict's name. */
export const verdict = (app: App) =>
  app.locator("[role=status][data-verdict]").getAttribute("data-verdict");

/** The verdict with its details, folded or not. */
export const evidence = (app: App) => app.getByRole("status").textContent();

export async function run(app: App): Promise<string | null> {
  await button(app, "Run").click();
  return verdict(app);
}

/** The line under the drawing, such as "10 vertices · 15 edges". */
export const facts = (app: App) => app.locator(".facts[aria-busy=false]").innerText();

export async function importFile(app: App, name: string, content: string | Buffer): Promise<void> {
  await app
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** Imports a file, and waits until its graph is on the page. */
export async function openGraph(app: App, name: string, content: string | Buffer): Promise<void> {
  await importFile(app, name, content);
  await app.getByText(`Opened ${name}`).waitFor();
}

export async function chooseMethod(app: App, method: string): Promise<void> {
  await button(app, "Settings").click();
  await app.getByRole("combobox", { name: "Method" }).selectOption(method);
  await button(app, "Settings").click();
}

export const chooseQuestion = (app: App, label: string) =>
  app.getByRole("combobox", { name: "Question" }).selectOption({ label });

export async function changeSetting(app: App, name: string, value: number): Promise<void> {
  await button(app, "Settings").click();
  await app.getByRole("spinbutton", { name }).fill(String(value));
  await button(app, "Settings").click();
}

export async function downloaded(app: App, start: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([pageOf(app).waitForEvent("download"), start()]);
  return readFileSync(await download.path());
}

/** The file that an item of the Export menu saves. */
export const exported = (app: App, item: string | RegExp) =>
  downloaded(app, () => chooseFromMenu(app, "Export", item));

/** In one step: Playwright's fill would append to a list that arrives after it has selected all. */
export const replaceList = (app: App, text: string) =>
  app.getByRole("textbox", { name: "Edge list" }).evaluate((area: HTMLTextAreaElement, value) => {
    area.focus();
    area.value = value;
    area.dispatchEvent(new InputEvent("input", { bubbles: true }));
  }, text);
