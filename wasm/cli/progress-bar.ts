import type { Progress } from "../types.ts";

const quietMs = 300;
const redrawMs = 100;
const barCells = 24;

/** One line on standard error, shown only on a terminal and only once a run has taken a while. */
export class ProgressBar {
  private nextDraw = Date.now() + quietMs;
  private phase = { name: "", start: 0, done: 0 };
  private shown = false;

  update({ phase, done, total }: Progress): void {
    const now = Date.now();
    if (phase !== this.phase.name || done < this.phase.done) {
      this.phase = { name: phase, start: now, done };
    }
    if (now < this.nextDraw || !process.stderr.isTTY) return;
    this.nextDraw = now + redrawMs;
    const elapsed = (now - this.phase.start) / 1000;
    let line = `${phase} … ${Math.floor(elapsed)} s`;
    if (total > 0) {
      const share = Math.min(1, done / total);
      const bar = "█".repeat(Math.round(share * barCells)).padEnd(barCells, "░");
      const left = (elapsed * (total - done)) / (done - this.phase.done);
      const estimate = left > 0 && left < 1e6 ? `, about ${Math.ceil(left)} s left` : "";
      line = `${phase} ${bar} ${Math.floor(share * 100)}%${estimate}`;
    }
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.shown = true;
  }

  clear(): void {
    if (this.shown) process.stderr.write("\r\x1b[K");
    this.shown = false;
  }
}
