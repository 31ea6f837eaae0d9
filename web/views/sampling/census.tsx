import { census } from "../../../wasm/index.ts";
import { amount } from "../../../wasm/words/numbers.ts";
import { hasGraph } from "../../state/facts.ts";
import { query } from "../../state/query.ts";
import { k } from "../../state/store.ts";
import { sideLimits } from "../limits.ts";
import { Stat } from "../parts.tsx";
import { sampled } from "./model.ts";

const counts = query(
  () => (hasGraph.value ? { graph: sampled.value, k: k.value } : null),
  ({ graph, k }, signal) => census(graph, { k, ...sideLimits, signal }),
);

export function Census() {
  const { value, error, tooLarge } = counts.value;
  if (!value) {
    return (
      <p class="census muted">
        {error
          ? `No census: ${tooLarge ? "there are too many w to try them all." : "it could not be finished."}`
          : "Taking a census of all w…"}
      </p>
    );
  }
  return (
    <dl class="census stats">
      <Stat name="Census: all w">{amount(value.total)}</Stat>
      <Stat name="Attainable by a set of arcs">{amount(value.attainable)}</Stat>
      <Stat name="Good: κ(w) ≠ 0">{amount(value.good)}</Stat>
      <Stat name="Exact uniform rate">{amount(value.good / value.total)}</Stat>
    </dl>
  );
}
