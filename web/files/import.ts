// Opening a file or pasted text. The drawing changes only once the whole of it has been read.
import { signal } from "@preact/signals";
import { premisesIn } from "../../wasm/formats/graph-file.ts";
import {
  type Alternative,
  PathcolorError,
  type ReadChoices,
  type ReadResult,
  read,
  readableFormats,
} from "../../wasm/index.ts";
import { fragmentIn } from "../../wasm/links/in-text.ts";
import { savedWith } from "../../wasm/links/saved.ts";
import { counted, whole } from "../../wasm/words/numbers.ts";
import { openDraft, withKeptChoices } from "../examples/index.ts";
import { colorsNeeded } from "../state/edits.ts";
import { expectEdit } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { isTyping } from "../ui/focus.ts";
import { dismiss, notify, notifyError } from "../ui/notices.ts";
import { importDecomposition } from "./decomposition.ts";
import { draftFrom } from "./link-form.ts";
import { bytesOf } from "./transfer.ts";

export interface Opened extends ReadResult {
  name: string;
  source: string | Uint8Array;
}

/** The file of several graphs from which the user is choosing. */
export const choosing = signal<Opened | null>(null);
/** The file about whose readings the user is being asked. */
export const asking = signal<
  (Pick<Opened, "name" | "source"> & { cause: string; readings: Alternative[] }) | null
>(null);
export const dropping = signal(false);

let reading: AbortController | undefined;

export const sizeOf = ({ labels, arcs }: ReadResult["graphs"][number]): string =>
  `${counted(labels.length, "vertex", "vertices")}, ${counted(arcs.length, "edge")}`;

export async function showGraphOf(opened: Opened, index: number): Promise<void> {
  const { name, source, graphs, format, alternatives } = opened;
  const graph = graphs[index];
  if (!graph) return;
  const warnings = [...opened.warnings];
  const saved = savedWith({ ...graph, saved: opened.saved?.[index] }, warnings);
  // A file's coloring repeats its pins.
  const painted = saved.painted?.map((color, v) => (graph.lists?.[v]?.length === 1 ? null : color));
  const draft = withKeptChoices(draftFrom({ ...graph, ...saved, painted, ...premisesIn(opened) }));
  const k = saved.k ?? colorsNeeded(draft);
  if (!(await openDraft({ ...draft, k }))) return;
  const withLists = graph.lists ? `, with lists, for ${counted(k, "color")}` : "";
  const title = readableFormats.find((each) => each.name === format)?.title ?? format;
  const several = graphs.length > 1;
  const which = several ? `graph ${whole(index + 1)} of ${whole(graphs.length)} in ` : "";
  const choose = () => {
    choosing.value = opened;
  };
  notify(`Opened ${which}${name} (${title}): ${sizeOf(graph)}${withLists}.`, {
    details: warnings,
    actions: [
      ...(several ? [{ label: "Choose another graph", run: choose }] : []),
      ...alternatives.map(({ description, options }) => ({
        label: description,
        run: () => importSource(name, source, { filename: name, ...options }),
      })),
    ],
  });
}

export async function importSource(
  name: string,
  source: Opened["source"],
  choices: ReadChoices,
): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  notify(`Reading ${name}…`);
  try {
    await showGraphOf({ ...(await read(source, { ...choices, signal })), name, source }, 0);
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof PathcolorError && error.readings.length > 0) {
      dismiss();
      asking.value = { name, source, cause: error.message, readings: error.readings };
    } else notifyError(`Could not open ${name}. The drawing is unchanged.`, error);
  }
}

export const importFile = (file: File): Promise<void> => expectEdit(readFile(file));

async function readFile(file: File): Promise<void> {
  try {
    const isDecomposition =
      /\.td$/i.test(file.name) || /^s td \d/m.test(await file.slice(0, 4096).text());
    if (isDecomposition) await importDecomposition(file);
    else await importSource(file.name, await bytesOf(file), { filename: file.name });
  } catch (error) {
    notifyError(`Could not open ${file.name}. The drawing is unchanged.`, error);
  }
}

function take(event: Event, data: DataTransfer | null): void {
  const [file] = data?.files ?? [];
  const text = data?.getData("text/plain") ?? "";
  const link = fragmentIn(text);
  if (readonly.peek() || document.querySelector("dialog[open]")) return;
  if (isTyping(event) && !file && !link) return;
  event.preventDefault();
  if (link) {
    location.hash = link;
    return;
  }
  // A spreadsheet puts a picture of the cells on the clipboard, beside their text.
  if (file && !(text.trim() && file.type.startsWith("image/"))) importFile(file);
  else if (text.trim()) expectEdit(importSource("the pasted text", text, {}));
}

export function acceptDropsAndPastes(signal: AbortSignal): void {
  const on = <Name extends keyof DocumentEventMap>(
    name: Name,
    listener: (event: DocumentEventMap[Name]) => void,
  ) => document.addEventListener(name, listener, { signal });
  // Text that is dragged within the page is a slip of the mouse, not a graph.
  let internal = false;
  on("dragstart", () => {
    internal = true;
  });
  on("dragend", () => {
    internal = false;
  });
  on("paste", (event) => take(event, event.clipboardData));
  on("dragover", (event) => {
    if (readonly.peek() || internal) return;
    event.preventDefault();
    dropping.value = true;
  });
  on("dragleave", (event) => {
    if (!event.relatedTarget) dropping.value = false;
  });
  on("drop", (event) => {
    dropping.value = false;
    if (event.dataTransfer?.files.length) event.preventDefault();
    if (!internal) take(event, event.dataTransfer);
  });
}
