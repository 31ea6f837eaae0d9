// The packed tarball, installed outside the checkout with no compiler on PATH.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer, preview } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { cli } from "../cli.ts";
import { isProper } from "../graphs.ts";
import {
  expectToColor,
  installInto,
  output,
  scratchFolder,
  wheel,
  withoutCompiler,
} from "../package.ts";
import { run } from "./harness.ts";
import { useSite } from "./use-site.ts";

const open = useSite();
const scratch = scratchFolder();
const app = join(scratch, "app");
const installed = join(app, "node_modules/pathcolor");
const bare = withoutCompiler(scratch);

beforeAll(() => {
  // A copy is packed, without `prepare`, which would rebuild dist/ under the other tests.
  // `npm run test:install` packs the checkout itself.
  const copy = join(scratch, "copy");
  const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of [...manifest.files, "LICENSE"])
    cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const tarball = output(copy, ["npm", "pack", "--offline"]).trim();
  installInto(app, join(copy, tarball), ["--offline"], bare);
  cpSync("tests/consumers/vite", app, { recursive: true });
});

test("the installed library and command color a graph", () => expectToColor(app, bare));

test.each([
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
])("the types hold in a strict project with module %s and resolution %s", (module, resolution) => {
  const flags = `--strict --noEmit --skipLibCheck false --target es2022 --module ${module} --moduleResolution ${resolution}`;
  expect(output(app, [resolve("node_modules/.bin/tsc"), ...flags.split(" "), "main.ts"])).toBe("");
});

test("the library works in a Vite app, built and in development", async () => {
  const local = { host: "127.0.0.1", port: 0 };
  const config = { root: app, logLevel: "error", server: local, preview: local } as const;
  await build(config);
  for (const server of [await preview(config), await (await createServer(config)).listen()]) {
    onTestFinished(() => server.close());
    const page = await open(server.resolvedUrls.local[0]);
    expect(await page.locator("output").innerText()).toBe("colorable 30 true true");
    await page.close();
  }
});

test("the library works from a plain script tag, on disk", async () => {
  const file = join(app, "plain.html");
  writeFileSync(file, '<script src="node_modules/pathcolor/dist/pathcolor.js"></script>');
  const page = await open(pathToFileURL(file).href);
  const { coloring } = await page.evaluate(
    (graph) => window.pathcolor.solve(graph, { k: 4 }),
    wheel,
  );
  expect(isProper(wheel, coloring, 4)).toBe(true);
});

async function startServing(...flags) {
  const server = spawn("node_modules/.bin/pathcolor", ["serve", ...flags], { cwd: app, env: bare });
  onTestFinished(() => void server.kill());
  return new URL(String((await once(server.stdout, "data"))[0]).trim());
}

test("serve gives the page on loopback, and nothing outside the site", async () => {
  const { href, hostname, port } = await startServing("--port", "0");
  expect(hostname).toBe("127.0.0.1");
  expect(await run(await open(href))).toBe("colorable");
  const statusOf = async (path) =>
    (await once(get({ hostname, port, path }), "response"))[0].resume().statusCode;
  expect(await statusOf("/lecture.html?week=1")).toBe(200);
  for (const path of [
    "/../cli.js",
    "/%2e%2e/cli.js",
    "/..%2fcli.js",
    "/..\\cli.js",
    `/${installed}/package.json`,
    "/%",
  ]) {
    expect(await statusOf(path)).toBe(404);
  }
});

test("serve moves on from a taken port, unless that port was asked for", async () => {
  const first = await startServing();
  const second = await startServing();
  expect(Number(second.port)).toBeGreaterThan(Number(first.port));
  const refused = cli(["serve", "--port", first.port]);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("is taken") });
});

test("the package, the site and each browser bundle carry the notices of what is in them", () => {
  const inLibrary = ["fflate", "papaparse", "saxes", "Emscripten", "musl", "libc++"];
  const inPage = [...inLibrary, "cytoscape", "preact"];
  for (const [file, names] of Object.entries({
    "THIRD-PARTY-NOTICES.txt": inPage,
    "site/THIRD-PARTY-NOTICES.txt": inPage,
    "pathcolor.html": inPage,
    "browser.js": inLibrary,
    "pathcolor.js": inLibrary,
  })) {
    const text = readFileSync(join(installed, "dist", file), "utf8");
    const listed = Array.from(text.matchAll(/^={80}\n([^ ,]+)/gm), ([, name]) => name);
    expect(listed).toEqual(expect.arrayContaining(names));
    expect(listed.includes("cytoscape")).toBe(names === inPage);
    expect(text).toContain("Permission is hereby granted");
  }
});
