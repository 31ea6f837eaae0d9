// Standard output for answers, and standard error for complaints and progress.
import type { Progress } from "../types.ts";
import { ProgressBar } from "./progress-bar.ts";

export interface Output {
  /** Text with its line ends. */
  print(text: string): void | Promise<void>;
  complain(line: string): void;
}

export class Terminal implements Output {
  readonly #bar = new ProgressBar();

  /** Waits while the reader is behind, so that a long run does not pile up its output. */
  async print(text: string | Uint8Array): Promise<void> {
    if (process.stdout.isTTY) this.#bar.clear();
    if (process.stdout.write(text)) return;
    await new Promise((resolve) => process.stdout.once("drain", resolve));
  }

  complain(line: string): void {
    this.#bar.clear();
    process.stderr.write(`${line}\n`);
  }

  progress(progress: Progress): void {
    this.#bar.update(progress);
  }

  close(): void {
    this.#bar.clear();
  }
}
