import type { Alternative } from "./types.ts";

/** Why a run ended without an answer. */
export type LimitCode = "stopped" | "time-limit" | "memory-limit" | "work-limit" | "worker-lost";

export interface Limit {
  code: LimitCode;
  /** Sentences: what it was, and what to try. */
  message: string;
}

export type ErrorCode = LimitCode | "input" | "unsupported" | "internal";

/** Every failure of the library. The message is a sentence for the user. */
export class PathcolorError extends Error {
  override readonly name = "PathcolorError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The line of the input that caused it, counted from 1; 0 if there is none. */
    readonly line = 0,
    /** If a file was refused for being ambiguous, the ways to read it. */
    readonly readings: Alternative[] = [],
  ) {
    super(message);
  }
}

export const question = (cause: string, readings: Alternative[], line = 0): PathcolorError =>
  new PathcolorError("input", line > 0 ? `line ${line}: ${cause}` : cause, line, readings);

export const inputError = (cause: string, line = 0): PathcolorError => question(cause, [], line);

/** The message of an error, without the line that it starts with. */
export const causeOf = ({ message, line = 0 }: Error & { line?: number }): string =>
  line > 0 ? message.slice(`line ${line}: `.length) : message;

export const stopped = (code: LimitCode = "stopped"): PathcolorError =>
  new PathcolorError(code, "The run was stopped.");

export function isLimit(error: unknown): error is PathcolorError & { code: LimitCode } {
  return (
    error instanceof PathcolorError && !["input", "unsupported", "internal"].includes(error.code)
  );
}
