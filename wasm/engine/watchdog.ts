// A task is told when its time is up. One that does not wind down within this time is ended.
const graceMs = 3000;
const maxTimerMs = 2 ** 31 - 1;

export const watchdogMs = (deadline: number): number =>
  Math.ceil(Math.min(maxTimerMs, Math.max(0, deadline - Date.now()) + graceMs));
