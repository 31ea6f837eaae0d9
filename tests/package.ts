// Helpers for using the package as a consumer does: from a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { isProper } from "./graphs.ts";

/** Removed after the test file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "pathcolor-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Returns the standard output. What `npm test` tells its own scripts is not passed on. */
export function output(cwd: string, [command, ...args]: string[], env = {}, input = ""): string {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("npm_"));
  return execFileSync(command, args, {
    cwd,
    input,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 26,
  });
}

/** A PATH with Node, npm and a shell, and so without a compiler. */
export function withoutCompiler(folder: string): { PATH: string } {
  const PATH = join(folder, "bin");
  mkdirSync(PATH);
  for (const tool of ["node", "npm", "sh", "dirname"]) {
    symlinkSync(output(".", ["sh", "-c", `command -v ${tool}`]).trim(), join(PATH, tool));
  }
  return { PATH };
}

export function installInto(folder: string, source: string, flags: string[] = [], env = {}): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  output(folder, ["npm", "install", "--no-audit", "--no-fund", ...flags, source], env);
}

export const wheel = {
  labels: ["hub", "a", "b", "c", "d", "e"],
  arcs: [1, 2, 3, 4, 5].flatMap((v) => [
    [0, v],
    [v, (v % 5) + 1],
  ]),
};

/** By the installed library, and by the installed command. */
export function expectToColor(folder: string, env = {}): void {
  const json = JSON.stringify(wheel);
  const script = `import { solve } from "pathcolor"; console.log(JSON.stringify(await solve(${json}, { k: 4 })));`;
  for (const command of [
    ["node", "--input-type=module", "-e", script],
    ["node_modules/.bin/pathcolor", "solve", "-", "-k", "4", "--json"],
  ]) {
    const { coloring } = JSON.parse(output(folder, command, env, json));
    expect(isProper(wheel, coloring, 4)).toBe(true);
  }
}
