// V8 compiles a function when it first runs, so the command line's bytecode is saved after typical
// runs. Each starts from what the one before has saved, and adds to it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const saver = "build/save-bytecode.mjs";
const saving = `
  import { writeFileSync } from "node:fs";
  import { bytecode, script } from "../dist/cli.js";
  process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
`;

const runs = [
  ["solve - -k 3", "a-b, b-c, c-a, c-d"],
  ["solve - -k 2 --json", "p edge 3 2\ne 1 2\ne 2 3\n"],
  ["chromatic -", "1 2\n2 3\n3 1\n"],
  ["chromatic - --json", "Bw\nBg\n"],
] as const;

export function saveBytecode(): void {
  writeFileSync(saver, saving);
  for (const [command, input] of runs) {
    execFileSync(process.execPath, [saver, ...command.split(" ")], { input });
  }
}
