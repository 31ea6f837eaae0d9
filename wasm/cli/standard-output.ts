// What the process gives back. Node's streams take as long to load as a small run, so a short output
// goes to a pipe or a file directly.
import { fstatSync, writeSync } from "node:fs";

export const status = { answered: 0, unanswered: 1, badInput: 2 };

export const isTerminal = fstatSync(1).isCharacterDevice() && process.stdout.isTTY;

// Any pipe takes this much without blocking, which would keep Ctrl-C from being heard.
let directBytesLeft = isTerminal ? 0 : 2 ** 14;
let stream: NodeJS.WriteStream | undefined;
let hasComplained = false;

export function complain(line: string): void {
  hasComplained = true;
  process.stderr.write(`${line}\n`);
}

function giveUp(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen enough.
  if (error.code === "EPIPE") process.exit(status.answered);
  complain(`pathcolor: The output cannot be written (${error.message}).`);
  process.exit(status.unanswered);
}

/** Returns how much it wrote. */
function writeDirectly(bytes: Uint8Array): number {
  directBytesLeft -= bytes.length;
  try {
    return stream || directBytesLeft < 0 ? 0 : writeSync(1, bytes);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    return failure.code === "EAGAIN" ? 0 : giveUp(failure);
  }
}

/** Waits while the reader is behind, so that a long run does not pile up its output. */
export async function print(text: string | Uint8Array): Promise<void> {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  const written = writeDirectly(bytes);
  if (written === bytes.length) return;
  stream ??= process.stdout.on("error", giveUp);
  if (stream.write(bytes.subarray(written))) return;
  await new Promise((resolve) => stream?.once("drain", resolve));
}

/** Skips Node's tidying up, unless a stream may still have something to write. */
export function exit(code: number): void {
  process.exitCode = code;
  if (!stream && !hasComplained) process.exit();
}
