// The questions beside Run. They come from the library's table, and some have pictures.
import { computed } from "@preact/signals";
import { type Method, PathcolorError } from "../../wasm/index.ts";
import { ask, resultOf } from "../../wasm/questions/ask.ts";
import type { Answer, OnPage } from "../../wasm/questions/question.ts";
import { onPage, type PageQuestion, type QuestionId } from "../../wasm/questions/table.ts";
import { isOpen, noAnswer, word } from "../../wasm/questions/wording.ts";
import { joined } from "../../wasm/words/certainty.ts";
import { duration } from "../../wasm/words/numbers.ts";
import { assumed } from "../state/assumed.ts";
import { namedOptions } from "../state/facts.ts";
import { abandon, answer, askedMethod, perform, type Shown } from "../state/run.ts";
import { graph, k, lists, method, problem, question } from "../state/store.ts";
import { sentence } from "../ui/notices.ts";
import { colorable } from "./colorable.tsx";
import { allDigits } from "./count.tsx";
import { arrows } from "./orient.tsx";
import type { Pictures, Running } from "./pictures.ts";
import { formulaAndPlot } from "./polynomial.tsx";

const pictures: Partial<Record<QuestionId, Pictures>> = {
  colorable,
  count: allDigits,
  "edge-count": allDigits,
  polynomial: formulaAndPlot,
  orient: arrows,
};

const needsK = ({ required }: PageQuestion): boolean => required?.includes("k") ?? false;
const context = computed((): OnPage => ({ k: k.value, listed: lists.value !== null }));

export const asked = computed(() => {
  const [record, own] = [onPage[question.value], pictures[question.value]];
  return {
    asks: record.page.asks(context.value),
    about: record.page.about(context.value),
    ...own?.instead?.(),
    takesK: own?.takesK?.() ?? needsK(record),
    takesMethod: !record.ofEdges && record.options?.includes("method"),
  };
});

function present(
  id: QuestionId,
  found: Answer<{ verdict?: Shown["verdict"]; coloring?: number[] }>,
): Shown {
  const record = onPage[id];
  // The library was given an object, so it knows nothing of the file.
  const said = word(record, { ...found, premises: [...assumed.peek()] }, context.peek(), "page");
  const { verdict = isOpen(record, found) ? "unknown" : "answered", coloring } = found.value;
  const shown: Shown = {
    headline: said.text ?? "",
    certainty: said.certainty,
    premises: said.premises,
    reason: joined(said.meaning ?? said.reason, ...found.warnings),
    aside: said.aside,
    verdict,
    errorBound: found.errorBound === undefined ? 0 : found.errorBound,
    [record.ofEdges ? "edgeColoring" : "coloring"]: coloring,
    detail: { ...resultOf(found), ...(needsK(record) && { k: k.peek() }) },
  };
  return { ...shown, ...pictures[id]?.of?.(found as never, shown) };
}

function askOfInstance(record: PageQuestion, more: object, onSoFar: (found: Answer) => void) {
  const { k, decomposition, ...settings } = namedOptions.peek();
  const options = {
    ...settings,
    ...(needsK(record) && { k }),
    // The user's decomposition is one of the graph, and not of its line graph.
    ...(!record.ofEdges && { decomposition }),
    ...more,
  };
  const input = (record.accepts?.lists ? problem : graph).peek();
  return ask(record, input, options, { onSoFar: record.tell && onSoFar });
}

function failure(error: unknown): Shown {
  const headline = noAnswer(error instanceof PathcolorError ? error.code : undefined);
  return { headline, verdict: "unknown", errorBound: null, reason: sentence(error) };
}

/** Asks the instance's question. Never rejects: a failure is an answer of "unknown". */
export const run = (instead?: Method): Promise<void> =>
  perform(
    async (control, isCurrent) => {
      const started = performance.now();
      const id = question.peek();
      const show = (found: Shown): void => {
        if (isCurrent()) answer.value = found;
      };
      const running: Running<never> = {
        ...{ control, isCurrent, method: instead ?? method.peek() },
        ask: (more) =>
          askOfInstance(onPage[id], { ...control, ...more }, (found) =>
            running.show(present(id, found)),
          ) as never,
        present: (found) => present(id, found),
        show: (found) => show({ ...found, partial: true }),
      };
      const found = await (
        pictures[id]?.run?.(running) ?? running.ask().then(running.present)
      ).catch(failure);
      const took = duration((performance.now() - started) / 1000);
      show({ ...found, notes: [...(found.notes ?? []), took] });
    },
    () => {
      abandon();
      askedMethod.value = instead ?? method.peek();
    },
  );
