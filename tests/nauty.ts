// nauty's programs, which Debian names with a prefix.
import { execFileSync, spawnSync } from "node:child_process";

export const nautyName = (name: string): string =>
  spawnSync(`nauty-${name}`, ["--help"]).error ? name : `nauty-${name}`;

export const geng = (...args: string[]): string =>
  execFileSync(nautyName("geng"), ["-q", ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });
