// Opening a file or pasted text. The drawing changes only once the whole of it has been read.
import { signal } from "@preact/signals";
import { premisesIn } from "../../wasm/formats/graph-file.ts";
import { isOverLimit } from "../../wasm/formats/limits.ts";
import {
  PathcolorError,
  previewTable,
  type ReadChoices,
  type ReadResult,
  read,
  type TablePreview,
} from "../../wasm/index.ts";
import { fragmentIn } from "../../wasm/links/in-text.ts";
import { savedWith } from "../../wasm/links/saved.ts";
import { counted } from "../../wasm/words/numbers.ts";
import { whatWasRead } from "../../wasm/words/reading.ts";
import { openDraft, withKeptChoices } from "../examples/index.ts";
import { colorsNeeded } from "../state/edits.ts";
import { type Asked, asking, type Source, setOrigin } from "../state/origin.ts";
import { arcs, expectEdit } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { isTyping } from "../ui/focus.ts";
import { dismiss, notify, notifyError } from "../ui/notices.ts";
import { inheriting, setLastName } from "./corrected.ts";
import { importDecomposition } from "./decomposition.ts";
import { draftFrom } from "./link-form.ts";
import { isCovered, meaningOf } from "./meanings.ts";
import { bytesOf } from "./transfer.ts";

export type Opened = ReadResult & Source;

/** The file of several graphs from which the user is choosing. */
export const choosing = signal<Opened | null>(null);
export const dropping = signal(false);
export const rereadLabel = "Read differently…";

let reading: AbortController | undefined;

const tableIn = ({ source, choices }: Source): Promise<TablePreview | null> =>
  previewTable(source, choices).catch(() => null);

const again =
  ({ name, source, choices: { filename } }: Source) =>
  (choices: ReadChoices) =>
    expectEdit(importSource({ name, source, choices: { filename, ...choices } }));

/** The question that an error of reading leads to, if the user can answer it. */
export async function questionFor(from: Source, error: unknown, accept: Asked["accept"]) {
  if (!(error instanceof PathcolorError && error.code === "input")) return undefined;
  const { message: cause, readings } = error;
  // These come before a table has rows to show.
  const isEarlier = readings.some(
    ({ options }) => options.header === "counts" || options.encoding !== from.choices.encoding,
  );
  const table = isEarlier || isOverLimit(error) ? null : await tableIn(from);
  return table || readings.length > 0 ? { ...from, cause, readings, table, accept } : undefined;
}

/** The import step, on the reading that the page shows. */
function rereading(opened: Opened, table: TablePreview) {
  const { name, source, format, graphs } = opened;
  const likeliest = table.meanings[0]?.options;
  const isData = table.header?.every((cell) => !cell || graphs[0]?.labels.includes(cell));
  const choices: ReadChoices = {
    format: meaningOf(format) ?? likeliest?.format,
    vertices: likeliest?.vertices,
    ...(isData && { header: "none" }),
    ...opened.choices,
  };
  const run = () => {
    asking.value = { name, source, choices, readings: [], table, accept: again(opened) };
  };
  return { label: rereadLabel, run };
}

export async function showGraphOf(opened: Opened, index: number): Promise<void> {
  const { name, source, choices, graphs, format } = opened;
  const graph = graphs[index];
  if (!graph) return;
  const warnings = [...opened.warnings];
  const saved = savedWith({ ...graph, saved: opened.saved?.[index] }, warnings);
  // A file's coloring repeats its pins.
  const painted = saved.painted?.map((color, v) => (graph.lists?.[v]?.length === 1 ? null : color));
  const own = withKeptChoices(draftFrom({ ...graph, ...saved, painted, ...premisesIn(opened) }));
  const fresh = { ...own, k: saved.k ?? colorsNeeded(own) };
  // A file that we saved says all by itself, and the graphs of one file are all different.
  const standsAlone = saved.k !== undefined || painted !== undefined || graphs.length > 1;
  const {
    draft,
    details = [],
    actions = [],
  } = standsAlone ? { draft: fresh } : inheriting(opened, fresh);
  if (!(await openDraft(draft))) return;
  setLastName(name);
  const mayBeTable = meaningOf(format) || ["xlsx", "json", "sif"].includes(format);
  const table = mayBeTable && !opened.saved ? await tableIn(opened) : null;
  if (arcs.peek() !== draft.arcs) return;
  const reread = table ? rereading(opened, table) : undefined;
  setOrigin({ name, source, choices, reread });
  told =
    choices.format && table?.header ? { header: JSON.stringify(table.header), choices } : undefined;
  const withLists = graph.lists ? `, with lists, for ${counted(fresh.k, "color")}` : "";
  const choose = () => {
    choosing.value = opened;
  };
  notify(`Opened ${whatWasRead(name, opened, index)}${withLists}.`, {
    details: [...details, ...warnings],
    actions: [
      ...(graphs.length > 1 ? [{ label: "Choose another graph", run: choose }] : []),
      ...(reread ? [reread] : []),
      ...opened.alternatives
        .filter(({ options }) => !reread || !isCovered(options, choices))
        .map(({ description, options }) => ({
          label: description,
          run: () => again(opened)(options),
        })),
      ...actions,
    ],
  });
}

/** What the user said that the last table means, and the names of its columns. */
let told: { header: string; choices: ReadChoices } | undefined;

/** A table with the same columns, as a corrected file has them, means the same. */
async function asTold(from: Source): Promise<Source> {
  const { filename, ...made } = from.choices;
  if (!told || Object.keys(made).length > 0) return from;
  const { sheet, ...choices } = told.choices;
  const isSame = JSON.stringify((await tableIn(from))?.header) === told.header;
  return isSame ? { ...from, choices: { ...choices, filename } } : from;
}

async function importSource(given: Source): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  notify(`Reading ${given.name}…`);
  const from = await asTold(given);
  const { name, source, choices } = from;
  try {
    await showGraphOf({ ...(await read(source, { ...choices, signal })), ...from }, 0);
  } catch (error) {
    const asked = await questionFor(from, error, again(from));
    if (signal.aborted) return;
    const run = () => {
      asking.value = asked ?? null;
    };
    if (asked?.readings.length) {
      dismiss();
      run();
    } else {
      const actions = asked && [{ label: rereadLabel, run }];
      notifyError(`Could not open ${name}. The drawing is unchanged.`, error, actions);
    }
  }
}

export const importFile = (file: File): Promise<void> => expectEdit(readFile(file));

async function readFile(file: File): Promise<void> {
  try {
    const isDecomposition =
      /\.td$/i.test(file.name) || /^s td \d/m.test(await file.slice(0, 4096).text());
    const { name } = file;
    if (isDecomposition) await importDecomposition(file);
    else await importSource({ name, source: await bytesOf(file), choices: { filename: name } });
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
  else if (text.trim())
    expectEdit(importSource({ name: "the pasted text", source: text, choices: {} }));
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
