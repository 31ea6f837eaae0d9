import { decompose } from "../../wasm/index.ts";
import { graph, update } from "../state/store.ts";
import { view } from "../state/ui.ts";
import { notify, notifyError } from "../ui/notices.ts";
import { bytesOf } from "./transfer.ts";

/** Validates a PACE .td file against the graph, and makes it the user's decomposition. */
export async function importDecomposition(file: File): Promise<void> {
  const input = graph.peek();
  try {
    const decomposition = new TextDecoder().decode(await bytesOf(file));
    const { bags, width, warnings } = await decompose(input, { decomposition, time: 60 });
    if (input !== graph.peek()) throw new Error("The graph changed while the file was checked.");
    update({ decomposition: { bags } });
    view.value = "decomposition";
    notify(`Runs now use ${file.name}, of width ${width}.`, { details: warnings });
  } catch (error) {
    notifyError(`Could not use ${file.name} as a path decomposition of this graph.`, error);
  }
}
