// One small κ(w), worked in full in each of its three forms.

import { whole } from "../../../../wasm/words/numbers.ts";
import { withColors } from "../../../state/edits.ts";
import { essentials } from "../../../state/presenting.ts";
import { showTopic, type Topic, topic } from "../../../state/stepping.ts";
import { edit, k } from "../../../state/store.ts";
import { Button } from "../../../ui/button.tsx";
import { Segments, Stepper } from "../../../ui/fields.tsx";
import { focusable } from "../../../ui/focus.ts";
import { Waiting } from "../../parts.tsx";
import { firstDraw, redraw } from "../model.ts";
import { Vector } from "../vector.tsx";
import { Colorings } from "./colorings.tsx";
import { forms, type Worked } from "./model.ts";
import { Product } from "./product.tsx";
import { Sets } from "./sets.tsx";

function Forms({ evenMinusOdd, coefficient, sum }: Worked) {
  const options = {
    sets: `Sets: ${whole(evenMinusOdd)}`,
    product: `Product: ${whole(coefficient)}`,
    // Adding 0 turns −0 into 0.
    colorings: `Colorings: ${whole(Math.round(sum.re) + 0)}`,
  };
  return (
    <Segments<Topic> label="Form" value={topic.value} options={options} onChange={showTopic} />
  );
}

/** A figure has no run panel and no folds, which otherwise hold these. */
function Knobs() {
  return (
    <div class="row spread">
      <div class="field">
        Colors
        <Stepper
          label="Colors"
          value={k.value}
          min={1}
          max={Math.max(k.value, 9)}
          less="Fewer colors"
          more="More colors"
          onChange={(next) => edit((from) => withColors(from, next), "k")}
        />
      </div>
      <Button onClick={redraw}>Other targets</Button>
    </div>
  );
}

export function KappaInFull() {
  const { last, pending } = forms.value;
  const worked = last && { ...last.value, ...last.input.graph, k: last.input.k, w: last.input.w };
  const Form = { product: Product, colorings: Colorings }[topic.value as string] ?? Sets;
  return (
    <>
      {essentials.value ? (
        <Knobs />
      ) : (
        worked && (
          <div class="row">
            κ from <Forms {...worked} />
          </div>
        )
      )}
      {firstDraw.value.error ? (
        <Waiting for={firstDraw} text="" />
      ) : (
        <Waiting for={forms} text="Working it out…" />
      )}
      <section
        class={pending ? "grow moment outdated" : "grow moment"}
        aria-label="κ in full"
        aria-busy={pending}
        {...focusable}
      >
        {worked && <Form {...worked} />}
      </section>
      <Vector />
    </>
  );
}
