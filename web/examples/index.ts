import { type LoadOptions, load } from "../state/store.ts";
import type { MenuGroup } from "../ui/menu.tsx";
import { exampleDraft, examples } from "./catalog.ts";

/** Takes effect at once. Returns false for an unknown id. */
export function loadExample(id: string, options: LoadOptions & { size?: number } = {}): boolean {
  const draft = exampleDraft(id, options.size);
  if (draft) load(draft, options);
  return draft !== undefined;
}

export const exampleMenu = (): MenuGroup[] =>
  [...new Set(examples.map(({ group }) => group))].map((title) => ({
    title,
    items: examples
      .filter(({ group }) => group === title)
      .map(({ id, name, gist }) => ({ label: name, note: gist, run: () => loadExample(id) })),
  }));
