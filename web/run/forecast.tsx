// What a run would cost, said before it starts.
import { plan } from "../../wasm/index.ts";
import { duration } from "../../wasm/words/numbers.ts";
import { hasGraph, solveOptions } from "../state/facts.ts";
import { query } from "../state/query.ts";
import { graph, lists, method, question, settings } from "../state/store.ts";

export const forecast = query(
  () => {
    const predictable = method.value === "sampler" || method.value === "weighted";
    return hasGraph.value && predictable && question.value === "colorable" && !lists.value
      ? { graph: graph.value, ...solveOptions.value, method: method.value }
      : null;
  },
  async ({ graph, ...options }, signal) => {
    const { fits, reason, seconds, steps } = await plan(graph, { ...options, signal });
    return { fits, reason, seconds: seconds ?? 0, bags: steps.map((step) => step.openVertices) };
  },
  // Planning for a costly run is itself a search, which should not follow every keystroke.
  { delayMs: 150 },
);

export function Estimate() {
  const { value } = forecast.value;
  if (!value) return null;
  if (!value.fits) return <span class="problem">too large</span>;
  const tooLong = value.seconds > settings.value.time;
  if (value.seconds < 0.1 && !tooLong) return null;
  return (
    <span
      class={tooLong ? "problem" : ""}
      title={`A rough time for a run that finds no coloring${tooLong ? ". It is over the time limit in Settings." : ""}`}
    >
      about {duration(value.seconds)}
    </span>
  );
}
