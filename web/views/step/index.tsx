import { useMemo } from "preact/hooks";
import { hasGraph } from "../../state/facts.ts";
import type { Stage } from "../../state/highlight.ts";
import { result } from "../../state/run.ts";
import { mode, position, showingResult } from "../../state/stepping.ts";
import { arcIndex, arcs, graph, k, ownDecomposition } from "../../state/store.ts";
import { Segments } from "../../ui/fields.tsx";
import { focusable } from "../../ui/focus.ts";
import { integer } from "../../ui/format.ts";
import { Empty, useStage, Waiting } from "../parts.tsx";
import { Growth } from "./growth.tsx";
import { firstDraw, moment, w } from "./model.ts";
import { Table } from "./table.tsx";
import { Transport } from "./transport.tsx";
import { Vector } from "./vector.tsx";
import { type Moment, Windows } from "./windows.tsx";

function sweepStage(): Stage | null {
  if (showingResult.value) return null;
  const { last } = moment.value;
  const marks = w.value && { w: w.value };
  if (last?.input.graph !== graph.value) return { done: [], ...marks };
  const done = last.value.arcs.slice(0, last.value.step).map(arcIndex.value);
  return { done, current: done.at(-1), bag: last.value.bag.map(({ vertex }) => vertex), ...marks };
}

function Conclusion({ kappa, k }: { kappa: bigint; k: number }) {
  return (
    <p class="aside conclusion">
      <b>κ(w) = {integer(kappa, 120)}</b>.{" "}
      {kappa === 0n
        ? "A miss, which proves nothing: even a colorable graph has many w whose sets cancel, or that no set meets."
        : `A hit. κ(w) is a coefficient of a product with one factor for each edge, which is 0 when the edge's ends share a color. Without a ${k}-coloring, the product and all its coefficients would be 0. So there is one.`}
    </p>
  );
}

function Start() {
  return (
    <>
      <p class="aside">
        No arc is taken yet, so the table has one cell, for the empty set, and it holds 1.{" "}
        <b>Press play.</b>
      </p>
      <ul class="guide">
        <li>
          Each edge now has a direction, and is called an <b>arc</b>. Any directions will do. Dashed
          arcs are still to come.
        </li>
        <li>
          The number in the square beside a vertex is its target, <b>w</b>.
        </li>
        <li>
          In a set of arcs, a vertex scores +1 for each arc that leaves it and −1 for each that
          enters. The set counts toward κ(w) if every score ends on its target, mod k.
        </li>
        <li>
          The <b>table</b> has a cell for each combination of scores in the bag. A vertex that has
          met its target with its last arc is forgotten.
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

function Body(now: Moment) {
  const { trace, labels, k } = now;
  const [tail = 0, head = 0] = trace.arcs[trace.step - 1] ?? [];
  const conclusion = trace.kappa !== null && <Conclusion kappa={trace.kappa} k={k} />;
  if (trace.step === 0) {
    return conclusion || (showingResult.value ? <AfterRun /> : <Start />);
  }
  return (
    <>
      {conclusion || (
        <p>
          Arc{" "}
          <b>
            {labels[tail]} → {labels[head]}
          </b>
          : a set either leaves it out, or takes it and changes sign.
        </p>
      )}
      <div class="pair">
        <Windows {...now} />
        <Table {...now} />
      </div>
    </>
  );
}

function Sweep() {
  const { last, pending } = moment.value;
  useStage(sweepStage);
  const body = useMemo(
    () =>
      last && (
        <Body
          trace={last.value}
          labels={last.input.graph.labels}
          k={last.input.k}
          w={last.input.w}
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

export function StepView() {
  const growth = result.value?.growth;
  const sweepIntro = (
    <>
      <b>κ(w)</b> counts the sets of arcs in which each vertex has out − in ≡ w (mod {k.value}):
      even-sized sets minus odd-sized ones. The sweep adds them up arc by arc.
    </>
  );
  if (!hasGraph.value) return <Empty>{sweepIntro}</Empty>;
  const growing = growth && mode.value === "growth";
  return (
    <>
      <div class="intro">
        <p>
          {growing
            ? "A hit says only that a coloring exists. To find one, the sampler grows one color at a time, and asks itself again at each vertex."
            : sweepIntro}
        </p>
        {growth && (
          <Segments
            label="Replay"
            value={mode.value}
            options={{ sweep: "Sweep", growth: "Coloring" }}
            onChange={(next) => {
              mode.value = next;
            }}
          />
        )}
      </div>
      {growing ? <Growth growth={growth} /> : <Sweep />}
    </>
  );
}
