// The questions beside Run. A new one is a row here and a value of the option `question`.
import { computed } from "@preact/signals";
import { type Method, PathcolorError } from "../../wasm/index.ts";
import type { QuestionId } from "../state/instance.ts";
import { type Answer, abandon, answer, askedMethod, perform } from "../state/run.ts";
import { method, question } from "../state/store.ts";
import { duration } from "../ui/format.ts";
import { sentence } from "../ui/notices.ts";
import { colorable } from "./colorable.tsx";
import { howMany } from "./count.tsx";
import { edgeColorable, edgeCount, edgeFewest } from "./edges.ts";
import { fewest } from "./fewest.tsx";
import { orientQuestion } from "./orient.tsx";
import { polynomialQuestion } from "./polynomial.tsx";
import type { Question } from "./question.ts";

export const questions: Record<QuestionId, Question> = {
  colorable,
  fewest,
  count: howMany,
  polynomial: polynomialQuestion,
  orient: orientQuestion,
  "edge-colorable": edgeColorable,
  "edge-fewest": edgeFewest,
  "edge-count": edgeCount,
};

export const asked = computed(() => questions[question.value]);

function failure(error: unknown): Answer {
  const stopped = error instanceof PathcolorError && error.code === "stopped";
  const headline = stopped ? "Stopped" : "No answer";
  return { headline, verdict: "unknown", errorBound: null, reason: sentence(error) };
}

/** Asks the instance's question. Never rejects: a failure is an answer of "unknown". */
export const run = (instead?: Method): Promise<void> =>
  perform(
    async (control, isCurrent) => {
      const started = performance.now();
      const show = (found: Answer): void => {
        if (isCurrent()) answer.value = found;
      };
      const soFar = (found: Answer) => show({ ...found, partial: true });
      const asking = { control, method: instead ?? method.peek(), show: soFar, isCurrent };
      const found = await asked.peek().ask(asking).catch(failure);
      const took = duration((performance.now() - started) / 1000);
      show({ ...found, notes: [...(found.notes ?? []), took] });
    },
    () => {
      abandon();
      askedMethod.value = instead ?? method.peek();
    },
  );
