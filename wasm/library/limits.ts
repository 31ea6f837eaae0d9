// The sentences for a run that a limit has ended.
import type { ErrorCode } from "../errors.ts";

export const timeIsUp = (seconds: number): string =>
  `The time limit of ${seconds} s was reached: try a longer one.`;

/** The core cannot tell a time limit from any other request to stop, so its sentence is refined. */
export function limitReason(code: ErrorCode | null, message: string, seconds: number): string {
  return code === "time-limit"
    ? message.replace("The run was stopped.", timeIsUp(seconds))
    : message;
}
