// The sampler's first trials, each as a mark that the reader can point at.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { drawTrial, type ListHitsResult, listHits } from "../../../wasm/index.ts";
import { counted, integer, whole } from "../../../wasm/words/numbers.ts";
import { common, hasGraph } from "../../state/facts.ts";
import { essentials } from "../../state/presenting.ts";
import { query } from "../../state/query.ts";
import { showTopic } from "../../state/stepping.ts";
import { k, update } from "../../state/store.ts";
import { singleView } from "../../state/ui.ts";
import { Button } from "../../ui/button.tsx";
import { sideLimits } from "../limits.ts";
import { indexAt, slideByKey, useStage, Waiting } from "../parts.tsx";
import { colorings, dropped, sampled } from "./model.ts";

const [columns, rows] = [30, 10];

const firstTrials = query(
  () => (hasGraph.value ? { graph: sampled.value, ...common.value } : null),
  ({ graph, ...options }, signal) =>
    listHits(graph, { ...options, ...sideLimits, trials: columns * rows, signal }),
);

const chosen = signal<number | null>(null);
/** After a click or a key, a mouse that only passes chooses nothing. */
const held = signal(false);

const targets = query(
  () =>
    chosen.value === null ? null : { graph: sampled.value, ...common.value, trial: chosen.value },
  async ({ graph, ...options }, signal) => (await drawTrial(graph, { ...options, signal })).w,
);

function Tally({ trials, hits }: ListHitsResult) {
  const { last, error, pending } = colorings.value;
  const s = last?.value;
  const tally = (
    <>
      <b>{whole(hits.length)}</b> of {counted(trials, "trial")} hit.
    </>
  );
  if (s === undefined) {
    return (
      <p class="hit-count">
        {tally} {error && <small>The colorings could not be counted.</small>}
      </p>
    );
  }
  return (
    <p class={pending ? "hit-count outdated" : "hit-count"}>
      <b>{integer(s)}</b> {s === 1n ? "coloring" : "colorings"}: {tally}{" "}
      <small>
        {s === 0n
          ? `Without a ${k.value}-coloring, no trial can ever hit.`
          : `In the long run, at least 1 in ${integer(s)} must.`}
      </small>
    </p>
  );
}

function Marks({ trials, hits }: ListHitsResult) {
  const trial = chosen.value !== null && chosen.value < trials ? chosen.value : null;
  function choose(index: number | null, hold = true): void {
    chosen.value = index;
    held.value = hold;
  }
  function follow(event: PointerEvent): void {
    const index = indexAt(event, "y", rows) * columns + indexAt(event, "x", columns);
    if (event.buttons > 0 || !held.peek()) choose(index, event.buttons > 0);
  }
  const dots = (some: number[]) =>
    some.map((i) => `M${(i % columns) + 0.5} ${Math.floor(i / columns) + 0.5}h0`).join("");
  const reading =
    trial === null
      ? "A large dot is a hit. Point at a trial to see its targets."
      : `Trial ${trial} ${hits.includes(trial) ? "hits: κ ≠ 0" : "misses: κ = 0"} for the targets on the graph.`;
  const w = targets.value.value;
  const canStep = trial !== null && dropped.value === 0 && !singleView.value && !essentials.value;
  return (
    <>
      <div
        class="trials"
        role="slider"
        tabIndex={0}
        aria-label="Trial"
        aria-valuemin={0}
        aria-valuemax={trials - 1}
        aria-valuenow={trial ?? 0}
        aria-valuetext={reading}
        onPointerDown={follow}
        onPointerMove={follow}
        onFocus={() => choose(trial ?? 0)}
        onKeyDown={(event) => choose(slideByKey(event, trial ?? 0, trials) ?? trial)}
      >
        <svg viewBox={`0 0 ${columns} ${rows}`} aria-hidden="true">
          {trial !== null && <path class="chosen" d={dots([trial])} />}
          <path class="miss" d={dots(Array.from({ length: trials }, (_, i) => i))} />
          <path class="hit" d={dots(hits)} />
        </svg>
      </div>
      <div class="row foot reading">
        <p class={trial === null ? "muted" : ""}>{reading}</p>
        {canStep && !held.value && <small>Click to choose it.</small>}
        {canStep && held.value && w && (
          <Button
            onClick={() => {
              update({ w });
              showTopic("sweep");
            }}
          >
            Step through it
          </Button>
        )}
      </div>
    </>
  );
}

export function Trials() {
  const { last, pending } = firstTrials.value;
  useEffect(
    () => () => {
      chosen.value = null;
      held.value = false;
    },
    [],
  );
  useStage(() => {
    const w = targets.value.last?.value;
    if (!w && dropped.value === 0) return null;
    return { done: sampled.value.arcs.map((_, index) => index), ...(w && { w }) };
  });
  if (!last) {
    return (
      <Waiting
        for={firstTrials}
        text="Sampling…"
        tooLarge="The graph is too wide to sample here."
      />
    );
  }
  if (last.value.trials === 0)
    return <p class="caution">A single trial takes too long to show here.</p>;
  const busy = pending || colorings.value.pending;
  return (
    <div class={pending ? "first-trials outdated" : "first-trials"} aria-busy={busy}>
      <Tally {...last.value} />
      <Marks {...last.value} />
    </div>
  );
}
