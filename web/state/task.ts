// The exercise that a link has set, and the help that its reader has had. web/tasks does the rest.
import { computed, signal } from "@preact/signals";
import type { LinkDisplay, TaskId } from "../../wasm/index.ts";
import { given } from "../../wasm/links/content.ts";
import type { LinkWork } from "../../wasm/links/work.ts";
import type { Selection } from "./edits.ts";
import type { Instance } from "./instance.ts";

export type Assignment = { task: TaskId } & Pick<LinkDisplay, "width" | "step">;

/** While there is one, the graph is locked, and nothing that could tell the answer is offered. */
export const assignment = signal<Assignment | null>(null);
export const hasTask = computed(() => assignment.value !== null);

/** Outside the instance, since Undo must not take it back. */
export const help = signal({ hints: 0, shown: false });

/** What a tap on the drawing does for a task that does not paint. */
export const onPick = signal<((item: Selection) => void) | null>(null);

export function assign({ task, width, step, work }: LinkDisplay & { work?: LinkWork }): void {
  assignment.value = task
    ? given({ task, width, step: task === "sweep" ? step : undefined })
    : null;
  help.value = { hints: work?.hints ?? 0, shown: work?.shown ?? false };
}

/** For the link that is handed in. */
export function workOf({ work }: Instance): LinkWork | undefined {
  const { hints, shown } = help.value;
  const all = given({ ...work, hints: hints || undefined, shown: shown || undefined });
  return hasTask.value && Object.keys(all).length > 0 ? all : undefined;
}
