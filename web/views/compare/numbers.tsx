// The chromatic number and the count of colorings.
import { computed, signal } from "@preact/signals";
import { type ChromaticResult, chromatic } from "../../../wasm/index.ts";
import { colorings, sideLimits } from "../../state/colorings.ts";
import { hasGraph } from "../../state/facts.ts";
import { query } from "../../state/query.ts";
import { drawn, graph, k, seed } from "../../state/store.ts";
import { amount, integer } from "../../ui/format.ts";
import { Action, Stat, useStage } from "../parts.tsx";

const patience = signal<unknown>(null);
const partial = signal<{ graph: unknown; bounds: ChromaticResult } | null>(null);
const showing = signal<unknown>(null);
const longSeconds = 60;

const search = query(
  () =>
    hasGraph.value
      ? { graph: graph.value, seed: seed.value, long: patience.value === graph.value }
      : null,
  ({ graph, seed, long }, signal) =>
    chromatic(graph, {
      ...(long ? { time: longSeconds } : sideLimits),
      seed,
      signal,
      onBounds(bounds) {
        partial.value = { graph, bounds };
      },
    }),
);

const bounds = computed(
  () =>
    search.value.value ?? (partial.value?.graph === graph.value ? partial.value.bounds : undefined),
);

function Chromatic() {
  const found = bounds.value;
  const { pending, error } = search.value;
  const shown = showing.value === graph.value;
  useStage(() =>
    showing.value === graph.value && bounds.value ? { coloring: bounds.value.coloring } : null,
  );
  if (!found) return <Stat name="Chromatic number">{error ? <small>{error}</small> : "…"}</Stat>;
  const { lower, upper, errorBound, reason } = found;
  const open = lower < upper;
  return (
    <Stat name={open ? "Bounds on the chromatic number" : "Chromatic number"}>
      <div class="row">
        <span title={reason}>{open ? `${lower} to ${upper}` : upper}</span>
        {open && pending && <small>searching…</small>}
        {errorBound > 0 && <small>wrong with probability ≤ {amount(errorBound)}</small>}
        {drawn.value && (
          <Action
            onClick={() => {
              showing.value = shown ? null : graph.peek();
            }}
          >
            {shown ? "Hide" : "Show"} its coloring
          </Action>
        )}
        {open && !pending && patience.value !== graph.value && (
          <Action
            onClick={() => {
              patience.value = graph.peek();
            }}
          >
            Search for {longSeconds} s
          </Action>
        )}
      </div>
    </Stat>
  );
}

export function Numbers() {
  const { value, error } = colorings.value;
  const count = value === undefined ? "…" : <span title={String(value)}>{integer(value)}</span>;
  return (
    <dl class="stats numbers">
      <Chromatic />
      <Stat name={`Number of ${k.value}-colorings`}>
        {error ? (
          <small title={error}>Not counted: the graph is too wide to count quickly.</small>
        ) : (
          count
        )}
      </Stat>
    </dl>
  );
}
