import { batch } from "@preact/signals";
import { sudokuBox } from "../../wasm/pictures/sudoku.ts";
import { blank, complete, type Draft, type Instance } from "../state/instance.ts";
import { instance, type LoadOptions, load } from "../state/store.ts";
import { chosenTool, openDialog, singleView, view } from "../state/ui.ts";
import type { MenuGroup } from "../ui/menu.tsx";
import { type Example, exampleDraft, examples, forSpecialists } from "./catalog.ts";

const isBoard = ({ labels, arcs }: Draft): boolean => sudokuBox(labels.length, arcs) !== undefined;

/** A graph that comes with colors is there to be colored. */
export const invitesPaint = ({ colors, lists, painted, question }: Draft): boolean =>
  Boolean(colors ?? lists ?? painted ?? question?.startsWith("edge-"));

export function openDraft(draft: Draft, options: LoadOptions = {}): Promise<boolean> {
  if (invitesPaint(draft)) chosenTool.value = "color";
  return load(draft, options);
}

/** A new graph under the choices that carry over. A board is there to take digits. */
export function withKeptChoices(draft: Draft): Draft {
  return { ...keptChoices(), ...(isBoard(draft) && { question: blank.question }), ...draft };
}

/** Returns false for an unknown id. */
export function loadExample(id: string, options: LoadOptions & { size?: number } = {}): boolean {
  const draft = exampleDraft(id, options.size);
  if (draft) openDraft(draft, options);
  return draft !== undefined;
}

/** What carries over to another graph: the user's choices, but not an example's special settings. */
function keptChoices(): Pick<Instance, "k" | "question" | "method" | "seed" | "settings"> {
  const { k, question, method, seed, settings, example } = instance.peek();
  const special = example && exampleDraft(example.id, example.size);
  const untouched =
    special && JSON.stringify(complete(special).settings) === JSON.stringify(settings);
  return { k, question, method, seed, settings: untouched ? blank.settings : settings };
}

function choose(example: Example): void {
  batch(() => {
    loadExample(example.id);
    if (example.view && !singleView.peek()) view.value = example.view;
  });
}

const byFamily = {
  label: "New graph by family and size…",
  note: "cycle, wheel, grid, random",
  run() {
    openDialog.value = "family";
  },
};

export const exampleMenu = (): MenuGroup[] => [
  { title: "Your own", items: [byFamily] },
  ...[...new Set(examples.flatMap(({ group }) => group ?? []))].map((title) => ({
    title,
    folded: forSpecialists.includes(title),
    items: examples
      .filter(({ group }) => group === title)
      .map((example) => ({ label: example.name, note: example.gist, run: () => choose(example) })),
  })),
];
