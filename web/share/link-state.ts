// Between the page's state and what a link says.
import { computed } from "@preact/signals";
import type { LinkContent, LinkDisplay, LinkState } from "../../wasm/index.ts";
import { checkFields, given } from "../../wasm/links/content.ts";
import { exampleDraft, examples } from "../examples/catalog.ts";
import { draftFrom, stateOf } from "../files/link-form.ts";
import type { Draft, Instance } from "../state/instance.ts";
import { caption, figure, fit, slide } from "../state/presenting.ts";
import { answer, askedMethod, busy, willFill } from "../state/run.ts";
import { shownStep } from "../state/stepping.ts";
import { method } from "../state/store.ts";
import { assignment, hasTask } from "../state/task.ts";
import { chosenTool, embedded, noView, readonly, singleView, theme, view } from "../state/ui.ts";

/** What a link needs to repeat the run that is under way or shown. */
export const shownRun = computed((): boolean | "auto" => {
  if (!askedMethod.value || (!busy.value && answer.value?.verdict === "unknown")) return false;
  return askedMethod.value === method.value || "auto";
});

export const hasRun = computed(() => shownRun.value !== false && !willFill.value);

/** For a link that repeats the run. Its drawing already has what the run filled in. */
export const stateAfterRun = (instance: Instance, ran = hasRun.value): LinkState => ({
  ...stateOf(instance),
  ...(ran && { ran }),
});

export const display = computed(
  (): LinkDisplay => ({
    view: noView.value ? undefined : view.value,
    ...shownStep.value,
    tool: hasTask.value || chosenTool.value === "look" ? undefined : chosenTool.value,
    tabs: !singleView.value,
    run: shownRun.value,
    embed: embedded.value,
    fit: fit.value,
    slide: slide.value,
    figure: figure.value,
    caption: caption.value,
    readonly: readonly.value,
    theme: theme.value,
    ...assignment.value,
  }),
);

/** Undefined if the link gives no graph. */
export function draftOf(content: LinkContent): Draft | undefined {
  const { labels, arcs, lists, example, caption } = content;
  const known = example && exampleDraft(example.id, example.size);
  if (!labels || !arcs) {
    if (!example) return undefined;
    if (known) return given({ ...known, ...checkFields(content), caption });
    const names = examples.map(({ id }) => id).join(", ");
    throw new Error(`There is no example “${example.id.slice(0, 40)}”. There are: ${names}.`);
  }
  // An example's caption makes claims about its graph.
  const isExample =
    known?.labels.length === labels.length &&
    JSON.stringify([known.arcs, known.lists]) === JSON.stringify([arcs, lists]);
  return { ...draftFrom({ ...content, labels, arcs }), example: isExample ? known.example : null };
}

export const pageAddress = (): string => location.href.replace(/#.*/s, "");
