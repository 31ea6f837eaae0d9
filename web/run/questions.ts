// The questions beside Run. They come from the library's table, and some have pictures.
import { batch, computed } from "@preact/signals";
import { type ChromaticResult, type Method, PathcolorError } from "../../wasm/index.ts";
import { ask, resultOf } from "../../wasm/questions/ask.ts";
import type { Answer, OnPage } from "../../wasm/questions/question.ts";
import { onPage, type PageQuestion, type QuestionId } from "../../wasm/questions/table.ts";
import { isOpen, noAnswer, word } from "../../wasm/questions/wording.ts";
import { joined } from "../../wasm/words/certainty.ts";
import { duration } from "../../wasm/words/numbers.ts";
import { tellChanged, tellMoved } from "../editor/advice.ts";
import { askedLists, askedProblem } from "../state/asked.ts";
import { assumed } from "../state/assumed.ts";
import { coloring, hasOwnColors, ownColors } from "../state/coloring.ts";
import { namedOptions } from "../state/facts.ts";
import { abandon, answer, askedMethod, perform, type Shown, willFill } from "../state/run.ts";
import { graph, k, method, question } from "../state/store.ts";
import { sentence } from "../ui/notices.ts";
import { colorable } from "./colorable.tsx";
import { allDigits } from "./count.tsx";
import { fillIn, fitted } from "./fill-in.ts";
import { arrows } from "./orient.tsx";
import type { Pictures, Running } from "./pictures.ts";
import { formulaAndPlot } from "./polynomial.tsx";

const fewest: Pictures<ChromaticResult> = {
  of({ value: { verdict, lower, upper } }) {
    if (upper === Infinity) return { verdict, coloring: null };
    return lower < upper ? { verdict: "unknown" } : { verdict: "answered", fewest: upper };
  },
};

const pictures: Partial<Record<QuestionId, Pictures>> = {
  colorable,
  "edge-colorable": { instead: colorable.instead },
  fewest,
  count: allDigits,
  "edge-count": allDigits,
  polynomial: formulaAndPlot,
  orient: arrows,
};

const needsK = ({ required }: PageQuestion): boolean => required?.includes("k") ?? false;
const context = computed((): OnPage => ({ k: k.value, listed: askedLists.value !== null }));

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
  const { verdict = isOpen(record, found) ? "unknown" : "answered" } = found.value;
  const shown: Shown = {
    headline: said.text ?? "",
    certainty: said.certainty,
    premises: said.premises,
    reason: joined(said.meaning ?? said.reason, ...found.warnings),
    meaning: joined(said.meaning, ...found.warnings, said.aside),
    verdict,
    errorBound: found.errorBound === undefined ? 0 : found.errorBound,
    coloring: found.value.coloring,
    detail: { ...resultOf(found), ...(needsK(record) && { k: k.peek() }) },
  };
  return { ...shown, ...pictures[id]?.of?.(found as never, shown) };
}

function askOfInstance(record: PageQuestion, more: object, onSoFar: (found: Answer) => void) {
  const { k, colors, decomposition, ...settings } = namedOptions.peek();
  const options = {
    ...settings,
    ...(needsK(record) && { k, colors }),
    // The user's decomposition is one of the graph, and not of its line graph.
    ...(!record.ofEdges && { decomposition }),
    ...more,
  };
  const input = (record.accepts?.lists ? askedProblem : graph).peek();
  return ask(record, input, options, { onSoFar: record.tell && onSoFar });
}

function failure(error: unknown): Shown {
  const headline = noAnswer(error instanceof PathcolorError ? error.code : undefined);
  return { headline, verdict: "unknown", errorBound: null, reason: sentence(error) };
}

let runs = 0;

/**
 * Asks the instance's question, and unless `fills` is off fills in the drawing, as one step of the
 * history. Never rejects: a failure is an answer of "unknown".
 */
export const run = (instead?: Method, fills = true): Promise<void> =>
  perform(
    async (control, isCurrent) => {
      const started = performance.now();
      const [id, gesture] = [question.peek(), `run ${++runs}`];
      const running: Running<never> = {
        ...{ control, isCurrent, method: instead ?? method.peek() },
        ask: (more) =>
          askOfInstance(onPage[id], { ...control, ...more }, (found) =>
            running.show(present(id, found)),
          ) as never,
        present: (found) => present(id, found),
        show(found) {
          if (!isCurrent()) return;
          answer.value = { ...found, partial: true };
          if (fills && found.coloring && !hasOwnColors.peek()) fillIn(found.coloring, gesture);
        },
      };
      const found = await (
        pictures[id]?.run?.(running) ?? running.ask().then(running.present)
      ).catch(failure);
      const took = duration((performance.now() - started) / 1000);
      const fit = fills && isCurrent() && found.coloring && (await fitted(found.coloring, control));
      if (!isCurrent()) return;
      const [before, own] = [coloring.peek(), ownColors.peek()];
      batch(() => {
        if (fit) fillIn(fit[0], gesture);
        willFill.value = false;
        answer.value = { ...found, took };
      });
      if (fit && !tellChanged(own, fit[1]) && hasOwnColors.peek()) tellMoved(before);
    },
    () => {
      abandon();
      askedMethod.value = instead ?? method.peek();
      willFill.value = fills;
    },
  );
