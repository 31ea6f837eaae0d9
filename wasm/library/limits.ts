// The sentences for a run that meets a limit.
import type { ErrorCode } from "../errors.ts";
import { option } from "../options/index.ts";

export const timeIsUp = (seconds: number): string =>
  `The time limit of ${seconds} s was reached: try a longer one.`;

/** The core cannot tell a time limit from any other request to stop, so its sentence is refined. */
export function limitReason(code: ErrorCode | null, message: string, seconds: number): string {
  return code === "time-limit"
    ? message.replace("The run was stopped.", timeIsUp(seconds))
    : message;
}

/** The option `error`. The core claims no bound below one seed in 2^53, so no run aims for one. */
export function errorOption(given: number | undefined, warnings: string[]): number {
  const [error, least] = [option("error", given), 2 ** -53];
  if (error >= least) return error;
  warnings.push(
    `An error bound of ${error} is less than a seed of 53 bits can support, so 2^-53 (about 1.1e-16) is used.`,
  );
  return least;
}
