// Runs a copy of the set-up on made-up machines, whose PATH holds stubs and a few text tools.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { findBrowser } from "../browser/harness.ts";
import { output, scratchFolder } from "../package.ts";

const scratch = scratchFolder();
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const needed: string = manifest.engines.node.replace(">=", "");

type Stubs = Record<string, string | null>;
const realTools = ["sh", "dirname", "sed", "grep", "head", "env"].map((name) => [
  name,
  `exec '${output(".", ["sh", "-c", `command -v ${name}`]).trim()}' "$@"`,
]);
const idleTools = "cmp cmake ninja emcc c++ git cadical geng chromium firefox WebKitWebDriver Xvfb";
const node = (version: string, platform = "linux") => `exec '${process.execPath}' -e '
  Object.defineProperty(process, "platform", { value: "${platform}" });
  Object.defineProperty(process, "versions", { value: { node: "${version}" } });
  require("./" + process.argv[1])' "$@"`;
const complete: Stubs = {
  ...Object.fromEntries([...realTools, ...idleTools.split(" ").map((name) => [name, ""])]),
  node: node(`${needed}.0`),
  id: "echo 0",
};

/** `stubs` are shell scripts by their paths from bin/. Null takes a program away. */
function run(command: string, stubs: Stubs = {}, env = {}) {
  const root = mkdtempSync(join(scratch, "machine-"));
  for (const path of ["scripts", "package.json"])
    cpSync(path, join(root, path), { recursive: true });
  // The browsers of the Mac that runs this test must not count.
  const finder = join(root, "scripts/find-browser.sh");
  writeFileSync(finder, readFileSync(finder, "utf8").replace('"/Applications', '"./Applications'));
  for (const [name, script] of Object.entries({ ...complete, ...stubs })) {
    if (script === null) continue;
    const file = join(root, "bin", name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const { status, stdout, stderr } = spawnSync("/bin/sh", ["-c", command], {
    cwd: root,
    env: { PATH: join(root, "bin"), HOME: join(root, "home"), ...env },
    encoding: "utf8",
  });
  return { status, said: (stdout + stderr).replaceAll(root, "") };
}

const setUp = (stubs: Stubs, env = {}) => run("sh scripts/setup.sh test", stubs, env);
const failure = (words: string) => ({ status: 1, said: expect.stringContaining(words) });
const silence = { status: 0, said: "" };

/** An apt with these candidates, whose lists are empty until an update unless `fetched`. */
const apt = (candidates: Record<string, string>, fetched = true): Stubs => ({
  "../lists": fetched ? "" : null,
  "apt-cache": `[ -f lists ] || exit 0
    case $2 in '') echo main amd64 Packages ;;
    ${Object.entries(candidates)
      .map(([name, version]) => `${name}) echo '  Candidate: ${version}' ;;`)
      .join(" ")}
    *) echo '  Candidate: (none)' ;; esac`,
  "apt-get": `[ $1 = update ] && echo updated && : >lists && exit
    shift 4
    for name; do apt-cache policy $name | grep -q none && exit 100; done
    for name; do echo got $name; [ $name != chromium ] || ln -s git bin/chromium; done`,
  ln: 'PATH=/bin:/usr/bin exec ln "$@"',
});
const ubuntu = { cmake: "3.28", xvfb: "2:21.1", chromium: "2:1snap1-0ubuntu2" };
const debian = { ...ubuntu, chromium: "140", "firefox-esr": "140", "webkit2gtk-driver": "2.50" };
const noOptional = { firefox: null, WebKitWebDriver: null, Xvfb: null };
const installed = (said: string) => said.match(/(?<=^got ).*/gm);

test.each(["18.20.4", "20.9.0", "8.17.0", null])("Node %s is refused before any install", (old) => {
  const result = setUp({ ...apt(debian), cmake: null, node: old && node(old) });
  expect(result).toEqual(failure(`needs Node ${needed} or later`));
  expect(result.said).toContain(old ?? "found none");
  expect(result.said).not.toContain("updated");
});

test.each([`${needed}.0`, "100.0.0"])("Node %s is accepted", (version) => {
  expect(setUp({ node: node(version) })).toEqual(silence);
});

test("on Windows every script points to WSL, with Git Bash and without", () => {
  const windows = { node: node("24.0.0", "win32") };
  expect(setUp(windows)).toEqual(failure("Use WSL"));
  for (const script of Object.values<string>(manifest.scripts)) {
    if (script.startsWith("npm run")) continue;
    expect(run(script, { ...windows, sh: null }), script).toEqual(failure("Use WSL"));
  }
});

test("a new Debian gets all three browsers", () => {
  const { status, said } = setUp({ ...apt(debian, false), ...noOptional, chromium: null });
  expect(installed(said)).toEqual(["chromium", "firefox-esr", "webkit2gtk-driver", "xvfb"]);
  expect(status).toBe(0);
});

test.each([true, false])("browsers that apt lacks do not fail the rest (lists: %s)", (fetched) => {
  const { status, said } = setUp({ ...apt(ubuntu, fetched), ...noOptional, cmake: null });
  expect(installed(said)).toEqual(["cmake", "xvfb"]);
  expect(status).toBe(0);
});

test("an optional browser that cannot be had stops nothing", () => {
  expect(setUp({ ...apt(ubuntu), firefox: null })).toEqual(silence);
  expect(setUp({ ...apt(debian), ...noOptional, id: "echo 1000" })).toEqual(silence);
  expect(setUp({ ...apt(debian), ...noOptional, "apt-get": "[ $1 = update ]" }).status).toBe(0);
  expect(setUp({ ...noOptional, pacman: "" })).toEqual(silence);
});

test("without root, the printed command has only packages that exist", () => {
  const user = { ...noOptional, chromium: null, id: "echo 1000" };
  expect(setUp({ ...apt(ubuntu), ...user, cmake: null })).toEqual(failure("install cmake\n"));
  expect(setUp({ ...apt(debian), ...user, cmake: null })).toEqual(failure("cmake chromium\n"));
  expect(setUp({ ...apt(debian), ...user })).toEqual(failure("install chromium\n"));
});

test("a snap is neither installed nor taken for a browser, unless CHROMIUM names it", () => {
  const stubs = { ...apt(ubuntu), cmake: null, chromium: "exec /snap/bin/chromium" };
  const result = setUp(stubs);
  expect(result).toEqual(failure("Install Chrome"));
  expect(installed(result.said)).toEqual(["cmake"]);
  expect(setUp(stubs, { CHROMIUM: "/snap/bin/chromium" }).status).toBe(0);
});

const mac = { brew: "echo $PWD/brew", chromium: null, firefox: null };

test("Homebrew's headers and LLVM are found, by the check and by the linters", () => {
  const result = run(manifest.scripts.lint, {
    ...mac,
    "c++": '[ "$CPLUS_INCLUDE_PATH" = $PWD/brew/include ]',
    "clang-format": "",
    "../brew/opt/llvm/bin/clang-tidy": "echo $CPLUS_INCLUDE_PATH",
    tsx: "clang-tidy",
  });
  expect(result).toEqual({ status: 0, said: "/brew/include\n" });
});

test("Homebrew is asked only for what it has", () => {
  // A function, since the check prefers /usr/bin/python3 to any stub.
  const script = "python3() { false; }; set bench; . scripts/setup.sh";
  const result = run(`sh -c '${script}' scripts/setup.sh`, mac);
  expect(result).toEqual(failure("brew install google-chrome; "));
  expect(result.said).toContain("pip install --user networkx sympy");
});

test.each(["Applications", "home/Applications"])("browsers are found in %s", (folder) => {
  const chrome = `${folder}/Google Chrome.app/Contents/MacOS/Google Chrome`;
  const firefox = `${folder}/Firefox.app/Contents/MacOS/firefox`;
  const stubs = { ...mac, [`../${chrome}`]: "", [`../${firefox}`]: "" };
  expect(setUp(stubs)).toEqual(silence);
  expect(run("sh scripts/find-browser.sh chromium", stubs).said).toContain(chrome);
  expect(run("sh scripts/find-browser.sh firefox", stubs).said).toContain(firefox);
});

test("a missing browser skips its test with a sentence, but fails it under .ci/run", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => {
    write.mockRestore();
    vi.unstubAllEnvs();
  });
  const skip = () => expect.unreachable("skipped");
  vi.stubEnv("CI", "");
  expect(() => findBrowser("no-browser", skip)).toThrow("skipped");
  expect(write).toHaveBeenCalledWith(expect.stringContaining("skipped: no-browser is not"));
  vi.stubEnv("CI", /^export CI=(.*)/m.exec(readFileSync(".ci/run", "utf8"))?.[1]);
  expect(() => findBrowser("no-browser", skip)).toThrow("no-browser is not installed");
});
