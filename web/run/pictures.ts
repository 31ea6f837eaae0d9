// What the page adds to a question of the table.

import type { Method } from "../../wasm/index.ts";
import type { Answer } from "../../wasm/questions/question.ts";
import type { Control, Shown } from "../state/run.ts";

export interface Running<Of> {
  /** The instance's method, unless another was asked for. */
  method: Method;
  control: Control;
  /** Asks the question of the instance as it is now, with these further options. */
  ask(options?: object): Promise<Answer<Of>>;
  /** In the question's words, with its pictures. */
  present(answer: Answer<Of>): Shown;
  /** Shows an answer so far, which the final one replaces. */
  show(partial: Shown): void;
  isCurrent(): boolean;
}

export interface Pictures<Of = never> {
  /** What an answer puts on the drawing and below its words. */
  of?(answer: Answer<Of>, said: Shown): Partial<Shown>;
  /** In place of asking once. */
  run?(running: Running<Of>): Promise<Shown>;
  /** In place of the question and its hint, while the drawing has something to say. */
  instead?(): { asks: string; about: string } | undefined;
  /** If it differs from whether the question needs k. */
  takesK?(): boolean;
}
