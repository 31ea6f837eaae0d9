// Makes a call, and describes all that came of it as JSON. The recorder and the test both use it.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { files, inputs } from "./inputs.ts";
import { aborted, type Call, listener } from "./library-calls.ts";

export const recordings = {
  exports: "tests/data/calls/exports.jsonl",
  library: "tests/data/calls/library.jsonl",
  cli: "tests/data/calls/cli.jsonl",
};

/** With sorted keys, none of them undefined. What JSON would lose is wrapped in its type's name. */
function plain(value) {
  if (value === undefined) return { $undefined: true };
  if (typeof value === "bigint") return { $bigint: `${value}` };
  if (Object.is(value, -0)) return { $number: "-0" };
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: `${value}` };
  if (typeof value === "function") return { $function: true };
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return Array.from(value, plain);
  if (Symbol.iterator in value) return { [`$${value.constructor.name}`]: Array.from(value, plain) };
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return Object.fromEntries(keys.sort().map((key) => [key, plain(value[key])]));
}

export const observeExport = (library, name: string) => plain(library[name]);

export function titleOf({ name, input, args }: Call): string {
  const written = args.map((arg) => JSON.stringify(plain(arg)).replaceAll('"', "'"));
  return `${name}(${[...(input ? [input] : []), ...written].join(", ")})`;
}

export async function observeCall(library, call: Call) {
  const heard: unknown[] = [];
  const args = structuredClone([...(call.input ? [inputs[call.input]] : []), ...call.args]);
  const options = (call.input && args[1]) || {};
  for (const [key, value] of Object.entries(options)) {
    if (value === aborted) options[key] = AbortSignal.abort();
    if (value === listener) options[key] = (news) => void heard.push(plain(news));
  }
  const failure = (error) => {
    const { name, code, message, line, readings } = error;
    const isPathcolorError = error instanceof library.PathcolorError;
    return plain({ isPathcolorError, name, code, message, line, readings });
  };
  let result: unknown;
  try {
    result = library[call.name](...args);
  } catch (error) {
    return { throws: failure(error) };
  }
  if (!(result instanceof Promise)) return { returns: plain(result) };
  const outcome = await result.then(
    (value) => ({ resolves: plain(value) }),
    (error) => ({ rejects: failure(error) }),
  );
  return heard.length > 0 ? { ...outcome, heard } : outcome;
}

export function writeFiles(folder: string): void {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** `folder` has the files. Each stream is split at its line ends, so its last entry is empty. */
export function observeCommand(dist: string, folder: string, line: string) {
  const [words, piped] = line.split(" < ");
  const args = words.split(" ").filter(Boolean);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve(dist, "cli.js"), ...args],
    { cwd: folder, input: piped ? files[piped] : "", encoding: "utf8", timeout: 60_000 },
  );
  const parsed = (text: string) => (text && args.includes("--json") ? JSON.parse(text) : text);
  return { status, stdout: plain(stdout.split("\n").map(parsed)), stderr: stderr.split("\n") };
}
