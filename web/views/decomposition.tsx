import { computed, effect, signal } from "@preact/signals";
import { decompose } from "../../wasm/index.ts";
import { amount } from "../../wasm/words/numbers.ts";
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
import { essentials } from "../state/presenting.ts";
import { query } from "../state/query.ts";
import { graph, k, ownDecomposition, seed, update } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { Checkbox, Segments } from "../ui/fields.tsx";
import { Intervals } from "./intervals.tsx";
import { Empty, Fold, Lead, Waiting } from "./parts.tsx";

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
  // The line under the drawing has the narrowest order's width, so any other says whose it is.
  const least = (firstOrder.value.value && narrowest.value?.width) ?? found.width;
  const quality = found.width === bound ? ", optimal" : `, lower bound ${bound}`;
  return (
    <p class={measured.value.pending ? "summary outdated" : "summary"}>
      <b>Width {found.width}</b>
      {found.width > least ? ` in this order, ${least} in the narrowest` : quality}{" "}
      <small>(the largest bag, less one)</small>
    </p>
  );
}

function Orders() {
  const found = measured.value.value;
  const own = ownDecomposition.value;
  const options = { narrowest: "Narrowest", cheapest: "Cheapest", ...(own && { own: "Yours" }) };
  return (
    <>
      <div class="row">
        <Segments<Order>
          label="Order"
          value={shown.value}
          options={options}
          onChange={(order) => {
            wanted.value = order;
          }}
        />
        {found && (
          <p>
            In this order, the paper's sweep fills <b>{amount(found.totalCells ?? 0)}</b> table
            cells in all.
          </p>
        )}
      </div>
      <div class="row foot">
        <p class="muted">
          {own ? "Runs use your order." : "Runs search for the cheapest order: the fewest cells."}
        </p>
        {!readonly.value && shown.value === "narrowest" && found && (
          <Button onClick={() => update({ decomposition: { order: found.order } })}>
            Run on this one
          </Button>
        )}
        {!readonly.value && own && (
          <Button onClick={() => update({ decomposition: null })}>Discard yours</Button>
        )}
        {!readonly.value && <Button onClick={pickFile}>Import .td</Button>}
        <Button onClick={() => found && download("decomposition.td", found.td)}>Export .td</Button>
      </div>
    </>
  );
}

export function DecompositionView() {
  const { last, pending } = measured.value;
  const lead = (
    <>
      Meet the vertices one at a time, and hold each until you have met all its neighbors: those
      held at one moment, a column below, are a <b>bag</b>.
    </>
  );
  if (!hasGraph.value) return <Empty>{lead}</Empty>;
  const open = shown.value === "narrowest" && canSearchLonger.value;
  const count = last?.input.graph.labels.length ?? 0;
  return (
    <>
      <Lead>{lead}</Lead>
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
      <div class="row" aria-busy={pending}>
        <Summary />
        {searchingLonger.value && <small>Searching…</small>}
        {open && !essentials.value && <Button onClick={searchLonger}>Search longer</Button>}
        {count > alwaysNamed && count <= mostNamed && !essentials.value && (
          <Checkbox label="Names" checked={withNames} />
        )}
      </div>
      <Fold
        title={
          shown.value === "own"
            ? "Runs use this order. Others, and files"
            : "Other orders, and files"
        }
      >
        <Orders />
      </Fold>
    </>
  );
}
