import { spawnSync } from "node:child_process";

/** Runs the built command line. `json` holds the parsed lines of its output. */
export function cli(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/cli.js", ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const lines = args.includes("--json") ? stdout.split("\n").filter(Boolean) : [];
  return { status, stdout, stderr, json: lines.map((line) => JSON.parse(line)) };
}
