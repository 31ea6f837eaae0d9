import { type CountResult, count } from "../../wasm/index.ts";
import { solveOptions } from "../state/facts.ts";
import type { Answer } from "../state/run.ts";
import { k, lists, problem } from "../state/store.ts";
import { counted, integer, whole } from "../ui/format.ts";
import type { Question } from "./question.ts";

const about = (): string =>
  lists.value
    ? "Only colorings that keep the fixed colors and lists count."
    : "Colorings that differ only by swapping colors count separately.";

export function countAnswer(
  { colorings, warnings }: CountResult,
  noun: string,
  about: string,
): Answer {
  const rounded = integer(colorings);
  const headline = `${rounded} ${noun}${colorings === 1n ? "" : "s"} with ${counted(k.peek(), "color")}`;
  return {
    headline: headline.replace(/^about/, "About"),
    verdict: "answered",
    errorBound: 0,
    reason: [about, ...warnings].join(" "),
    ...(rounded !== whole(colorings) && {
      More: () => (
        <details class="exact">
          <summary>All {whole(String(colorings).length)} digits</summary>
          {whole(colorings)}
        </details>
      ),
    }),
    detail: { k: k.peek(), colorings: String(colorings) },
  };
}

export const howMany: Question = {
  name: "How many colorings?",
  asks: () => `In how many ways can it be colored with ${counted(k.value, "color")}?`,
  about,
  async ask({ control }) {
    const found = await count(problem.peek(), {
      ...solveOptions.peek(),
      ...control,
    });
    return countAnswer(found, "coloring", about());
  },
};
