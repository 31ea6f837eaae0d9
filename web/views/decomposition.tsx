import { computed, effect, signal } from "@preact/signals";
import { decompose } from "../../wasm/index.ts";
import { download, pickFile } from "../files/transfer.ts";
import {
  bagsMiB,
  canSearchLonger,
  firstOrder,
  hasGraph,
  narrowest,
  searchingLonger,
  searchLonger,
} from "../state/facts.ts";
import { query } from "../state/query.ts";
import { graph, k, ownDecomposition, seed, update } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { Checkbox, Segments } from "../ui/fields.tsx";
import { amount } from "../ui/format.ts";
import { Intervals } from "./intervals.tsx";
import { Action, Empty, Waiting } from "./parts.tsx";

type Order = "narrowest" | "cheapest" | "own";

const alwaysNamed = 16;
const mostNamed = 400;
const withNames = signal(false);
const wanted = signal<Order>("narrowest");
const shown = computed(() =>
  wanted.value === "own" && !ownDecomposition.value ? "narrowest" : wanted.value,
);

effect(() => {
  if (ownDecomposition.value) wanted.value = "own";
});

const narrowestOrder = computed(() => firstOrder.value.value && narrowest.value?.order);

// The narrowest order is already known; it is only measured here, for this k.
const measured = query(
  () => {
    const common = { graph: graph.value, k: k.value, seed: seed.value };
    if (!hasGraph.value || firstOrder.value.error) return null;
    if (shown.value === "cheapest") return { ...common, time: 1 };
    const order = narrowestOrder.value;
    const decomposition = shown.value === "own" ? ownDecomposition.value : order && { order };
    return decomposition ? { ...common, time: 10, decomposition } : undefined;
  },
  ({ graph, ...options }, signal) =>
    decompose(graph, { ...options, objective: "cost", memory: bagsMiB, signal }),
);

function reorder(label: string, move: (row: number) => number, gesture: string): void {
  const own = ownDecomposition.peek();
  // Moves may come faster than their measurements.
  const base = shown.peek() === "own" && own && "order" in own ? own : measured.peek().value;
  if (!base?.order.includes(label)) return;
  const row = move(base.order.indexOf(label));
  if (base.order[row] === undefined || base.order[row] === label) return;
  const order = base.order.filter((each) => each !== label);
  order.splice(row, 0, label);
  update({ decomposition: { order } }, gesture);
}

function Summary() {
  const found = measured.value.last?.value;
  if (!found) return null;
  const bound = Math.max(
    found.lowerBound,
    (firstOrder.value.value && narrowest.value?.lowerBound) ?? 0,
  );
  return (
    <p class={measured.value.pending ? "summary outdated" : "summary"}>
      <b>Width {found.width}</b>
      {found.width === bound ? ", optimal" : `, lower bound ${bound}`} ·{" "}
      <span title={`The cells of the sweep's tables with k = ${k.value}, summed over the arcs`}>
        <b>{amount(found.totalCells ?? 0)}</b> table cells in all
      </span>
    </p>
  );
}

function Footer() {
  const found = measured.value.value;
  const own = ownDecomposition.value;

  return (
    <div class="row foot">
      <p class="muted">
        {own ? "Runs use your order." : "Runs search for the cheapest order: the fewest cells."}
      </p>
      {!readonly.value && shown.value === "narrowest" && found && (
        <Action onClick={() => update({ decomposition: { order: found.order } })}>
          Run on this one
        </Action>
      )}
      {!readonly.value && own && (
        <Action onClick={() => update({ decomposition: null })}>Discard yours</Action>
      )}

      {!readonly.value && <Action onClick={pickFile}>Import .td</Action>}
      <Action onClick={() => found && download("decomposition.td", found.td)}>Export .td</Action>
    </div>
  );
}

export function DecompositionView() {
  const { last, pending } = measured.value;
  const intro = (
    <>
      A sweep meets the vertices one at a time, and holds each until it has met all its neighbors.
      The vertices held at one moment are a <b>bag</b>. The <b>width</b> is the largest bag, less
      one.
    </>
  );
  if (!hasGraph.value) return <Empty>{intro}</Empty>;
  const open = shown.value === "narrowest" && canSearchLonger.value;
  const count = last?.input.graph.labels.length ?? 0;
  const options = {
    narrowest: "Narrowest",
    cheapest: "Cheapest",
    ...(ownDecomposition.value && { own: "Yours" }),
  };
  return (
    <>
      <p>{intro}</p>
      <div class="row spread" aria-busy={pending}>
        <Segments<Order>
          label="Order"
          value={shown.value}
          options={options}
          onChange={(order) => {
            wanted.value = order;
          }}
        />
        {count > alwaysNamed && count <= mostNamed && (
          <Checkbox label="Names" checked={withNames} />
        )}
        <div class="row">
          <Summary />
          {searchingLonger.value && <small>Searching…</small>}
          {open && <Action onClick={searchLonger}>Search longer</Action>}
        </div>
      </div>
      {firstOrder.value.error ? (
        <Waiting for={firstOrder} text="" />
      ) : (
        <Waiting for={measured} text="Searching for an order…" />
      )}
      {last && (
        <div class={pending ? "grow outdated" : "grow"}>
          <Intervals
            labels={last.input.graph.labels}
            found={last.value}
            named={count <= alwaysNamed || (count <= mostNamed && withNames.value)}
            onReorder={readonly.value ? undefined : reorder}
          />
        </div>
      )}
      <Footer />
    </>
  );
}
