// Node 20 sends a function of the core to the optimizing compiler after a fraction of a millisecond.
// In a short run, those compilations crowd out the run itself, and the process waits for them at its
// end. Later versions of V8 are more patient by themselves.
import { setFlagsFromString } from "node:v8";

// Roughly the bytes of code that a function executes first. See `npm run bench -- end-to-end`.
const budgets = { late: 60_000_000, usual: 1_800_000 };

/** For a core that `load` instantiates. */
export async function withLateOptimizing(load: () => Promise<void>): Promise<void> {
  if (!process.version.startsWith("v20.")) return load();
  setFlagsFromString(`--wasm-tiering-budget=${budgets.late}`);
  await load();
  // Saved bytecode, Node's own too, is used only under the flags that it was saved with.
  setFlagsFromString(`--wasm-tiering-budget=${budgets.usual}`);
}
