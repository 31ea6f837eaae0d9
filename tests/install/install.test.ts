// The installs that run `prepare`. They use the last commit, and each build compiles the core anew.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { expectToColor, installInto, output, scratchFolder, withoutCompiler } from "../package.ts";

const scratch = scratchFolder();
const bare = withoutCompiler(scratch);

test("an install from a git URL colors a graph", () => {
  const app = join(scratch, "from-git");
  installInto(app, `git+${pathToFileURL(resolve("."))}`);
  expectToColor(app, bare);
});

test("a fresh checkout installs without a compiler, and packs into a tarball that needs none", () => {
  const checkout = join(scratch, "checkout");
  output(".", ["git", "clone", ".", checkout]);
  output(checkout, ["npm", "ci", "--no-audit"], bare);
  output(checkout, ["npm", "install", "--no-audit"], bare);
  expect(existsSync(join(checkout, "dist"))).toBe(false);
  const [{ filename }] = JSON.parse(output(checkout, ["npm", "pack", "--json"]));
  const app = join(scratch, "from-tarball");
  installInto(app, join(checkout, filename), ["--offline"], bare);
  expectToColor(app, bare);
});
