import { parentPort, workerData } from "node:worker_threads";
import { version } from "../../package.json";
import { inputError, PathcolorError } from "../errors.ts";
import { parseColors } from "../formats/color-names.ts";
import { preferThread } from "../library/pool.ts";
import { ownThread } from "../platform/own-thread.ts";
import { serveBatches } from "./batch.ts";
import { commands } from "./commands.ts";
import { flagWithValue, parseFlags } from "./flags.ts";
import { commandHelp, flagsOf, overview } from "./help.ts";
import { hint } from "./read-graphs.ts";
import { runCommand } from "./run-command.ts";
import { printableLines } from "./terminal-text.ts";

const status = { answered: 0, unanswered: 1, badInput: 2 };

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw inputError(`A command is missing.\n\n${overview()}`);
  if (name === "help" && args[0]) return main([args[0], "--help"]);
  if (["help", "--help", "-h", "--version"].includes(name)) {
    console.log(name === "--version" ? version : overview());
    return status.answered;
  }
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) {
    throw inputError(`There is no command "${name}". Try ${Object.keys(commands).join(", ")}.`);
  }
  const { values, positionals } = parseFlags(name, flagsOf(name, command), args);
  if (values.help) {
    console.log(commandHelp(name, command));
    return status.answered;
  }
  if (values.colors !== undefined) values.k ??= parseColors(values.colors).length;
  const missing = command.required?.find((flag) => values[flag] === undefined);
  if (missing) throw inputError(`${name} needs ${flagWithValue(missing)}.`);
  const [path, ...extra] = positionals;
  if ("start" in command) {
    if (path !== undefined) throw inputError(`${name} takes no file, but it got "${path}".`);
    await command.start(values);
    return status.answered;
  }
  if (path === undefined) throw inputError(`${name} needs a file, or - for standard input.`);
  if (extra.length > 0) throw inputError(`${name} takes one file, but it also got "${extra[0]}".`);
  preferThread(ownThread);
  return (await runCommand(name, command, path, values)) ? status.answered : status.unanswered;
}

async function start(): Promise<void> {
  // A reader such as `head` has seen enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit(status.answered);
    console.error(`pathcolor: The output cannot be written (${error.message}).`);
    process.exit(status.unanswered);
  });

  try {
    process.exitCode = await main(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof PathcolorError)) throw error;
    console.error(`pathcolor: ${printableLines(error.message)}`);
    for (const reading of error.readings) console.error(hint(reading));
    process.exitCode = error.code === "input" ? status.badInput : status.unanswered;
  }
}

// The workers of a stream run this same script.
if (parentPort) {
  preferThread(ownThread);
  serveBatches(parentPort, workerData);
} else {
  start();
}
