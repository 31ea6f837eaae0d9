import type { Method } from "../../wasm/index.ts";
import type { Answer, Control } from "../state/run.ts";

export interface Asking {
  /** To spread into the library's options. */
  control: Control;
  /** The instance's method, unless another was asked for. */
  method: Method;
  /** Shows an answer so far, which the final one replaces. */
  show(partial: Answer): void;
  isCurrent(): boolean;
}

export interface Question {
  /** In the menu beside Run. */
  name: string;
  /** The question in full, until it has an answer. */
  asks(): string;
  about(): string;
  /** Set if the number of colors does not matter. */
  withoutK?: boolean;
  /** Set if Method chooses how it is answered. */
  takesMethod?: true;
  /** Reads the instance as it is now. What it throws is shown as "No answer" or "Stopped". */
  ask(asking: Asking): Promise<Answer>;
}
