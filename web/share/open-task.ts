// Fits what a link says to the exercise that it sets.

import { namesFor } from "../../wasm/formats/color-names.ts";
import type { LinkContent, LinkDisplay } from "../../wasm/index.ts";
import { paletteSize } from "../../wasm/library/exercise/coloring.ts";
import { checkFields } from "../../wasm/links/content.ts";
import { listsFor } from "../state/colors.ts";
import { withoutFilled } from "../state/edits.ts";
import { blank, complete, type Draft } from "../state/instance.ts";
import { instance } from "../state/store.ts";
import { tasks } from "../tasks/tasks.ts";

/** An exercise locks the graph, and has no view that could tell its answer. */
export function taskDisplay(display: LinkDisplay): LinkDisplay {
  if (!display.task) return display;
  const noView = { tabs: false, view: undefined, step: undefined, topic: undefined };
  return { ...display, ...noView, readonly: true };
}

/** Without a graph of its own, the link sets its exercise on the present one. */
export function forTask(draft: Draft | undefined, content: LinkContent): Draft | undefined {
  const { task, work: { hints, shown, ...work } = {} } = content;
  if (!task) return draft;
  // What a run filled in is not the reader's work.
  const given = (draft && withoutFilled(complete(draft))) ?? {
    ...instance.peek(),
    ...checkFields(content),
    caption: content.caption,
    painted: null,
    filled: null,
  };
  const { labels, arcs, k, colors, lists } = complete(given);
  // An example's caption tells the answer. With labels of its own, Undo cannot leave the exercise.
  const posed = { ...given, work, labels: [...labels], example: null, question: blank.question };
  if (!tasks[task].paints) return { ...posed, lists: null, painted: null };
  if (task !== "chromatic") return posed;
  const graph = { labels, arcs, lists: listsFor(lists, k) ?? undefined };
  return {
    ...posed,
    w: null,
    k: paletteSize({ graph, k, colors: namesFor(colors, k) ?? undefined }),
  };
}
