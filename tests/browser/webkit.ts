// Drives WebKitGTK by WebDriver, on a display of its own. Playwright drives only its own build of
// WebKit, which no system packages.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { onTestFinished } from "vitest";
import { findBrowser, type Spot, serve } from "./harness.ts";
import { eventually } from "./use-site.ts";

const findMiniBrowser = () =>
  ["", ...readdirSync("/usr/lib")]
    .flatMap((folder) =>
      ["4.1", "4.0"].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);

/** For one test, with all that it starts in turn. */
function start(command: string, args: string[], env = {}): ChildProcess {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "ignore"],
    detached: true,
  });
  onTestFinished(() => void (child.pid && process.kill(-child.pid)));
  return child;
}

async function startDriver(skip: () => never): Promise<string> {
  const driver = findBrowser("WebKitWebDriver", skip);
  const screen = start(findBrowser("Xvfb", skip), [
    "-displayfd",
    "1",
    "-screen",
    "0",
    "1400x900x24",
  ]);
  const [display] = await once(screen.stdout, "data");
  // The driver cannot choose a free port by itself.
  const free = await serve();
  free.close();
  start(driver, ["--host=127.0.0.1", `--port=${new URL(free.url).port}`], {
    DISPLAY: `:${String(display).trim()}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  });
  await eventually(async () => (await fetch(`${free.url}status`)).ok).toBe(true);
  return free.url;
}

async function post(url: string, body: object) {
  const response = await fetch(url, { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

export async function openWebKit(skip: () => never) {
  const driver = await startDriver(skip);
  const alwaysMatch = {
    "webkitgtk:browserOptions": { binary: findMiniBrowser(), args: ["--automation"] },
    timeouts: { implicit: 60_000 },
  };
  const { sessionId } = await post(`${driver}session`, { capabilities: { alwaysMatch } });
  const send = (command: string, body = {}) =>
    post(`${driver}session/${sessionId}/${command}`, body);
  await send("window/rect", { width: 1280, height: 800 });
  const find = (xpath: string) => send("element", { using: "xpath", value: xpath });
  return {
    goTo: (url: string) => send("url", { url }),
    /** The value of an expression, in which `it` is the element at `xpath` once there is one. */
    async read(expression: string, xpath = "/html") {
      const script = `const [it] = arguments; return ${expression}`;
      return send("execute/sync", { script, args: [await find(xpath)] });
    },
    async press(name: string) {
      const found = await find(`//button[normalize-space()="${name}" or @aria-label="${name}"]`);
      await send(`element/${Object.values(found)[0]}/click`);
    },
    /** Presses the mouse at the first place, and lets go at the last. */
    stroke(...places: Spot[]) {
      const [first, ...rest] = places.map(([x, y]) => ({ type: "pointerMove", x, y }));
      const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const actions = [first, down, ...rest, up];
      return send("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
  };
}
