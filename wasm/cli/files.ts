import { closeSync, openSync, readSync } from "node:fs";
import { inputError, PathcolorError } from "../errors.ts";
import { checkFileSize } from "../formats/limits.ts";

const causes: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

function* chunksOf(path: string): Generator<Uint8Array> {
  const file = openSync(path, "r");
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** The bytes of a file, or of standard input for "-". Reads no further than the size limit. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : chunksOf(path)) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof PathcolorError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw inputError(`${path} cannot be read: ${causes[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}
