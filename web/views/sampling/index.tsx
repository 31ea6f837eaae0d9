import { counted } from "../../../wasm/words/numbers.ts";
import { hasGraph } from "../../state/facts.ts";
import { arcs } from "../../state/store.ts";
import { Empty, Fold, Lead } from "../parts.tsx";
import { Census } from "./census.tsx";
import { drop, dropped } from "./model.ts";
import { Rates } from "./rates.tsx";
import { Trials } from "./trials.tsx";

function MoreColorings() {
  const text = `${counted(dropped.value, "edge")} dropped`;
  return (
    <div class="transport thinning">
      <b>Add colorings</b>
      <input
        type="range"
        aria-label="Add colorings by dropping edges"
        aria-valuetext={text}
        min={0}
        max={arcs.value.length}
        value={dropped.value}
        onInput={(event) => drop(event.currentTarget.valueAsNumber)}
      />
      <span class="position">{text}</span>
    </div>
  );
}

export function SamplingView() {
  const lead = (
    <>
      Each dot is a <b>trial</b>, a random test whose <b>hit</b> proves that a coloring exists: add
      colorings, and the hits tend to thin out.
    </>
  );
  if (!hasGraph.value) return <Empty>{lead}</Empty>;
  return (
    <>
      <Lead>{lead}</Lead>
      <MoreColorings />
      <Trials />
      <Fold title="Why, and the exact rate">
        <p>
          A trial picks a random target w for each vertex, and hits if a number κ(w) is not 0. That
          number is a sum with one term for each coloring, and more terms have more ways to cancel.
          A <b>census</b> tries every w.
        </p>
        <Census />
      </Fold>
      <Fold title="More trials, and better ways to pick them">
        <Rates />
      </Fold>
    </>
  );
}
