// What the process gives back. Node's stream for standard output takes as long to load as a small
// run, so pipes and files are written directly for as long as they take all that they are given.
import { fstatSync, writeSync } from "node:fs";

export const status = { answered: 0, unanswered: 1, badInput: 2 };

function giveUp(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen enough.
  if (error.code === "EPIPE") process.exit(status.answered);
  console.error(`pathcolor: The output cannot be written (${error.message}).`);
  process.exit(status.unanswered);
}

export const isTerminal = fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
let stream: NodeJS.WriteStream | undefined;

function writeDirectly(bytes: Uint8Array): number {
  try {
    return writeSync(1, bytes);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    return failure.code === "EAGAIN" ? 0 : giveUp(failure);
  }
}

/** Waits while the reader is behind, so that a long run does not pile up its output. */
export async function print(text: string | Uint8Array): Promise<void> {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  const written = stream || isTerminal ? 0 : writeDirectly(bytes);
  if (written === bytes.length) return;
  stream ??= process.stdout.on("error", giveUp);
  if (stream.write(bytes.subarray(written))) return;
  await new Promise((resolve) => stream?.once("drain", resolve));
}
