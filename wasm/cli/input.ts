// A file or standard input, to be read whole or line by line.
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { inputError } from "../errors.ts";
import { checkFileSize } from "../formats/limits.ts";
import { fragmentIn } from "../links/in-text.ts";

const causes: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

const linesToPeek = 16;

const isLink = (path: string): boolean => /^(https?:|file:|#)/.test(path) && !!fragmentIn(path);

async function* chunksOf(path: string): AsyncGenerator<Buffer, undefined> {
  try {
    if (isLink(path)) yield Buffer.from(path);
    else yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw inputError(`${path} cannot be read: ${causes[code] ?? message}.`);
  }
}

export class Input {
  ended = false;
  readonly #chunks: AsyncGenerator<Buffer, undefined>;
  readonly #held: Buffer[] = [];
  #coming: Promise<void> | undefined;

  /** "-" is standard input, and one of our links is its own content. */
  constructor(readonly path: string) {
    this.#chunks = chunksOf(path);
  }

  get filename(): string | undefined {
    return this.path === "-" || isLink(this.path) ? undefined : basename(this.path);
  }

  get isTyped(): boolean {
    return this.path === "-" && process.stdin.isTTY;
  }

  #fetch(): Promise<void> {
    this.#coming ??= this.#chunks.next().then(({ value }) => {
      this.#coming = undefined;
      if (value) this.#held.push(value);
      else this.ended = true;
    });
    return this.#coming;
  }

  async #take(): Promise<Buffer | undefined> {
    if (this.#held.length === 0 && !this.ended) await this.#fetch();
    return this.#held.shift();
  }

  /**
   * The first whole lines that are not blank, which stay in the input. While all chunks match
   * `promising`, it waits for one such line, and for `patienceMs` for a second.
   */
  async peekLines(promising: RegExp, patienceMs: number): Promise<string[]> {
    for (let text = "", lines: string[] = []; ; ) {
      const count = this.#held.length;
      const waits = [this.#fetch()];
      if (lines[0]) waits.push(new Promise((resolve) => setTimeout(resolve, patienceMs).unref()));
      await Promise.race(waits);
      const more = this.#held[count]?.toString("latin1") ?? "";
      checkFileSize(text.length + more.length);
      text += more;
      if (this.ended || more.includes("\n")) {
        const whole = this.ended ? text : text.slice(0, text.lastIndexOf("\n"));
        lines = whole.split("\n", linesToPeek).filter((line) => line.trim() !== "");
      }
      if (lines.length > 1 || more === "") return lines;
      if (!promising.test(more)) return [];
    }
  }

  /** Reads no further than the size limit. */
  async bytes(): Promise<Uint8Array> {
    const chunks: Buffer[] = [];
    let size = 0;
    for (let chunk = await this.#take(); chunk; chunk = await this.#take()) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
    // Not Buffer.concat, whose memory may be shared and so cannot move to a worker.
    const whole = new Uint8Array(size);
    chunks.reduce((at, chunk) => at + chunk.copy(whole, at), 0);
    return whole;
  }

  /** The lines of ASCII text, as many at a time as have arrived. Only a line has a size limit. */
  async *lines(): AsyncGenerator<string[]> {
    let rest = "";
    for (let chunk = await this.#take(); chunk; chunk = await this.#take()) {
      const lines = chunk.toString("latin1").split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      checkFileSize(rest.length);
      yield lines;
    }
    if (rest !== "") yield [rest];
  }

  close(): void {
    if (this.path === "-") process.stdin.destroy();
  }
}
