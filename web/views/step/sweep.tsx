// The paper's sweep for one κ(w), arc by arc.
import { useMemo } from "preact/hooks";
import { counted, integer, power } from "../../../wasm/words/numbers.ts";
import type { Stage } from "../../state/highlight.ts";
import { position, showingResult } from "../../state/stepping.ts";
import { arcIndex, arcs, graph, ownDecomposition } from "../../state/store.ts";
import { focusable } from "../../ui/focus.ts";
import { useStage, Waiting } from "../parts.tsx";
import { firstDraw, moment, w } from "./model.ts";
import { Table } from "./table.tsx";
import { Transport } from "./transport.tsx";
import { Vector } from "./vector.tsx";
import { type Moment, Windows } from "./windows.tsx";

const mostFactors = 8;

function sweepStage(): Stage | null {
  if (showingResult.value) return null;
  const { last } = moment.value;
  const marks = w.value && { w: w.value };
  if (last?.input.sweep.graph !== graph.value) return { done: [], ...marks };
  const done = last.value.arcs.slice(0, last.value.step).map(arcIndex.value);
  return { done, current: done.at(-1), bag: last.value.bag.map(({ vertex }) => vertex), ...marks };
}

function Conclusion({ kappa, k }: { kappa: bigint; k: number }) {
  return (
    <p class="aside conclusion">
      <b>κ(w) = {integer(kappa, 120)}</b>.{" "}
      {kappa === 0n
        ? "A miss, which proves nothing: even a colorable graph has many w whose sets cancel, or that no set meets."
        : `A hit, and so a proof: κ(w) is also a sum with one term for each ${k}-coloring, so without one it would be 0.`}
    </p>
  );
}

function Start({ k }: { k: number }) {
  return (
    <>
      <p class="aside">
        No arc is taken yet, so the table has one cell, for the empty set, and it holds 1.{" "}
        <b>Press play.</b>
      </p>
      <ul class="guide">
        <li>
          Each edge now has a direction, and is called an <b>arc</b>. Dashed arcs are still to come.
        </li>
        <li>
          In a set of arcs, a vertex <b>scores</b> +1 for each arc that leaves it and −1 for each
          that enters, mod {k}. The tag beside it is its target score, <b>w</b>.
        </li>
        <li>
          Of the sets that meet all targets, <b>κ(w)</b> counts those of even size minus those of
          odd size. The <b>table</b> keeps that count so far, for each combination of scores in the
          bag.
        </li>
        {!ownDecomposition.value && (
          <li>
            The arcs come in an order chosen to need few cells, even if that makes a bag larger than
            in the narrowest order.
          </li>
        )}
      </ul>
    </>
  );
}

function AfterRun() {
  return (
    <p class="aside">
      The graph shows the coloring that the run found. <b>Press play</b> to see the targets w
      instead, and the sweep arc by arc.
    </p>
  );
}

/** Like Compare, it counts the colorings of the open vertices: a finished one needs no room. */
function TableSize({ trace: { bag, cells }, k }: Moment) {
  if (cells === 0) return <p>A window is empty, so no set of arcs can meet w, and κ(w) is 0.</p>;
  const open = bag.filter(({ later }) => later.in + later.out > 0);
  const lengths = open.map(({ window }) => window.length);
  return (
    <p class="table-size">
      The table has {open.length > 1 && open.length <= mostFactors && `${lengths.join(" × ")} = `}
      <b>{counted(cells, "cell")}</b>.{" "}
      {open.length > 0 &&
        `All colorings of the ${counted(open.length, "vertex", "vertices")} with arcs to come would take ${power(k, open.length)}.`}
    </p>
  );
}

function Body(now: Moment) {
  const { trace, labels, k } = now;
  const [tail = 0, head = 0] = trace.arcs[trace.step - 1] ?? [];
  const conclusion = trace.kappa !== null && <Conclusion kappa={trace.kappa} k={k} />;
  if (trace.step === 0) {
    return conclusion || (showingResult.value ? <AfterRun /> : <Start k={k} />);
  }
  return (
    <>
      {conclusion || (
        <p>
          Arc{" "}
          <b>
            {labels[tail]} → {labels[head]}
          </b>
          . A set that takes it scores +1 at {labels[tail]} and −1 at {labels[head]}, mod {k}.
        </p>
      )}
      <div class="pair">
        <Windows {...now} />
        <div class="table-side">
          <TableSize {...now} />
          <Table {...now} />
        </div>
      </div>
    </>
  );
}

export function Sweep() {
  const { last, pending } = moment.value;
  useStage(sweepStage);
  const body = useMemo(
    () =>
      last && (
        <Body
          trace={last.value}
          labels={last.input.sweep.graph.labels}
          k={last.input.sweep.k}
          w={last.input.sweep.w}
        />
      ),
    [last],
  );
  return (
    <>
      <Transport position={position} last={arcs.value.length} noun="arc" waiting={pending} />
      {firstDraw.value.error ? (
        <Waiting for={firstDraw} text="" />
      ) : (
        <Waiting
          for={moment}
          text="Sweeping…"
          tooLarge="By this arc the table is too large to step through. Go back to an earlier arc, or try a narrower graph."
        />
      )}
      <section
        class={pending ? "grow moment outdated" : "grow moment"}
        aria-label="This step"
        aria-busy={pending}
        {...focusable}
      >
        {body}
      </section>
      <Vector />
    </>
  );
}
