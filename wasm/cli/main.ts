#!/usr/bin/env node
import { parentPort, workerData } from "node:worker_threads";
import { version } from "../../package.json";
import { inputError, PathcolorError } from "../errors.ts";
import { parseColors } from "../formats/color-names.ts";
import { ownThread } from "../runtime/platform/own-thread.ts";
import { preferThread } from "../runtime/pool.ts";
import { serveBatches, workerMark } from "./batch.ts";
import { commands, flagsOf } from "./commands.ts";
import { flagWithValue, parseFlags } from "./flags.ts";
import { commandHelp, overview } from "./help.ts";
import { hint } from "./read-graphs.ts";
import { runCommand } from "./run-command.ts";
import { complain, print, status } from "./standard-output.ts";
import { printableLines } from "./terminal-text.ts";

/** Returns the exit status, unless the command goes on running. */
async function main([name, ...args]: string[]): Promise<number | undefined> {
  if (name === undefined) throw inputError(`A command is missing.\n\n${overview()}`);
  if (name === "help" && args[0]) return main([args[0], "--help"]);
  if (["help", "--help", "-h", "--version"].includes(name)) {
    await print(`${name === "--version" ? version : overview()}\n`);
    return status.answered;
  }
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) {
    throw inputError(`There is no command "${name}". Try ${Object.keys(commands).join(", ")}.`);
  }
  const { values, positionals } = parseFlags(name, flagsOf(command), args);
  if (values.help) {
    await print(`${commandHelp(name, command)}\n`);
    return status.answered;
  }
  if (values.colors !== undefined) values.k ??= parseColors(values.colors).length;
  const missing = command.required?.find((flag) => values[flag] === undefined);
  if (missing) throw inputError(`${name} needs ${flagWithValue(missing)}.`);
  const [path, ...extra] = positionals;
  if ("start" in command) {
    if (path !== undefined) throw inputError(`${name} takes no file, but it got "${path}".`);
    await command.start(values);
    return undefined;
  }
  if (path === undefined) throw inputError(`${name} needs a file, or - for standard input.`);
  if (extra.length > 0) throw inputError(`${name} takes one file, but it also got "${extra[0]}".`);
  preferThread(ownThread);
  return (await runCommand(name, command, path, values)) ? status.answered : status.unanswered;
}

/** Never with a stack, which would only quote the bundle. */
function fail(error: unknown): void {
  const known = error instanceof PathcolorError ? error : undefined;
  complain(`pathcolor: ${printableLines(known?.message ?? `It failed unexpectedly (${error}).`)}`);
  for (const reading of known?.readings ?? []) complain(hint(reading));
  process.exitCode = known?.code === "input" ? status.badInput : status.unanswered;
}

// The workers of a stream run this same script.
if (parentPort && process.argv[2] === workerMark) {
  preferThread((events) => ownThread(events, false));
  serveBatches(parentPort, workerData);
} else {
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  main(process.argv.slice(2)).then((code) => {
    process.exitCode = code;
  }, fail);
}
