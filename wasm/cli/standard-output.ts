// What the process gives back.
import { fstatSync, writeFileSync } from "node:fs";

export const status = { answered: 0, unanswered: 1, badInput: 2 };

// A warning that cannot be written must not cost the answer.
process.stderr.on("error", () => {});
process.stdout.on("error", giveUp);

export function complain(line: string): void {
  process.stderr.write(`${line}\n`);
}

function giveUp(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen enough.
  if (error.code === "EPIPE") process.exit(status.answered);
  complain(`pathcolor: The output cannot be written (${error.message}).`);
  process.exit(status.unanswered);
}

const isFile = fstatSync(1).isFile();

/** Waits while the reader is behind, so that a long run does not pile up its output. */
export async function print(text: string | Uint8Array): Promise<void> {
  try {
    // Node's stream for a file takes a short write, as at a full disk, for a whole one.
    if (isFile) return writeFileSync(1, text);
  } catch (error) {
    giveUp(error as NodeJS.ErrnoException);
  }
  if (!process.stdout.write(text))
    await new Promise((resolve) => process.stdout.once("drain", resolve));
}
