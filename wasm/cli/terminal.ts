// Standard output for answers, and standard error for complaints and progress.
import type { Progress } from "../types.ts";
import { ProgressBar } from "./progress-bar.ts";
import { complain, print } from "./standard-output.ts";

export interface Output {
  /** Text with its line ends. */
  print(text: string): void | Promise<void>;
  complain(line: string): void;
}

export class Terminal implements Output {
  readonly #bar = new ProgressBar();

  print(text: string | Uint8Array): Promise<void> {
    if (process.stdout.isTTY) this.#bar.clear();
    return print(text);
  }

  complain(line: string): void {
    this.#bar.clear();
    complain(line);
  }

  progress(progress: Progress): void {
    this.#bar.update(progress);
  }

  close(): void {
    this.#bar.clear();
  }
}
