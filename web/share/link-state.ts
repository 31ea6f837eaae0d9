// Between the page's state and what a link says.
import { computed } from "@preact/signals";
import { namesFor } from "../../wasm/formats/color-names.ts";
import type { LinkContent, LinkDisplay, LinkState } from "../../wasm/index.ts";
import { checkFields, given } from "../../wasm/links/content.ts";
import { exampleDraft, examples } from "../examples/catalog.ts";
import { scaledPositions } from "../files/placement.ts";
import { blank, type Draft, type Instance, isDrawn } from "../state/instance.ts";
import { caption, figure, fit, slide } from "../state/presenting.ts";
import { answer, askedMethod, busy } from "../state/run.ts";
import { shownStep } from "../state/stepping.ts";
import { method } from "../state/store.ts";
import { assignment, workOf } from "../state/task.ts";
import { embedded, noView, readonly, singleView, theme, view } from "../state/ui.ts";

/** Spells out every setting, so that the link does not depend on a later version's defaults. */
export function stateOf(instance: Instance): LinkState {
  const { positions, decomposition, w, example, colors, lists, painted, question, ...rest } =
    instance;
  return given({
    ...rest,
    ...(isDrawn(instance) && { positions, pixels: true }),
    question: question === blank.question ? undefined : question,
    colors: namesFor(colors, rest.k) ?? undefined,
    lists: lists ?? undefined,
    painted: painted ?? undefined,
    decomposition: decomposition ?? undefined,
    w: w ?? undefined,
    work: workOf(instance),
    example: example ?? undefined,
  });
}

/** What a link needs to repeat the run that is under way or shown. */
export const shownRun = computed((): boolean | "auto" => {
  if (!askedMethod.value || (!busy.value && answer.value?.verdict === "unknown")) return false;
  return askedMethod.value === method.value || "auto";
});

export const display = computed(
  (): LinkDisplay => ({
    view: noView.value ? undefined : view.value,
    ...shownStep.value,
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
  const { labels, arcs, positions, pixels, example } = content;
  const fields = checkFields(content);
  const known = example && exampleDraft(example.id, example.size);
  if (!labels || !arcs) {
    if (!example) return undefined;
    if (known) return { ...known, ...fields };
    const names = examples.map(({ id }) => id).join(", ");
    throw new Error(`There is no example “${example.id.slice(0, 40)}”. There are: ${names}.`);
  }
  // An example's caption makes claims about its graph.
  const { settings, decomposition, w, lists, painted, paintedEdges } = content;
  const isExample =
    known?.labels.length === labels.length &&
    JSON.stringify([known.arcs, known.lists]) === JSON.stringify([arcs, lists]);
  return {
    ...fields,
    ...{ labels, arcs, settings, decomposition, w, lists, painted, paintedEdges },
    positions: pixels ? positions : scaledPositions({ labels, arcs, positions }),
    example: isExample ? known.example : null,
  };
}

export const pageAddress = (): string => location.href.replace(/#.*/s, "");
