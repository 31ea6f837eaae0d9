// The sentences for a run that a limit has ended.
import type { LimitCode } from "../errors.ts";

const plainStop = /The run was stopped\.|The time limit was reached\./;

/** The core cannot tell a time limit from any other request to stop, so its sentence is refined. */
export function limitReason(code: LimitCode, message: string, seconds: number): string {
  if (code !== "time-limit") return message;
  return message.replace(
    plainStop,
    `The time limit of ${seconds} s was reached: try a longer one.`,
  );
}
