// Choosing the w that is swept.

import { shortened } from "../../../wasm/pictures/palette.ts";
import { counted, integer, whole } from "../../../wasm/words/numbers.ts";
import { hovered, pointing } from "../../state/highlight.ts";
import { hit, showingResult } from "../../state/stepping.ts";
import { chosenW, k, labels, update } from "../../state/store.ts";
import { readonly } from "../../state/ui.ts";
import { Button } from "../../ui/button.tsx";
import { NumberField } from "../../ui/fields.tsx";
import { Fold, Waiting } from "../parts.tsx";
import { isZero, orientation, redraw, w } from "./model.ts";

const mostFields = 300;

function Fields({ values }: { values: readonly number[] }) {
  const set = (vertex: number, residue: number) =>
    update({ w: values.map((old, v) => (v === vertex ? residue : old)) }, `w ${vertex}`);
  return (
    <div class="row residues">
      {labels.value.slice(0, mostFields).map((label, v) => (
        <span
          key={label}
          class={hovered.value.vertices.includes(v) ? "lit" : ""}
          {...pointing([v])}
        >
          {shortened(label, 10)}
          <NumberField
            label={`w(${label})`}
            value={values[v] ?? 0}
            min={0}
            max={k.value - 1}
            onChange={(residue) => set(v, residue)}
          />
        </span>
      ))}
      {values.length > mostFields && <small>These are the first {mostFields}.</small>}
    </div>
  );
}

function AlonTarsi() {
  const found = orientation.value.value;
  if (!found)
    return (
      <Waiting
        for={orientation}
        alone
        text="Counting Eulerian subgraphs…"
        tooLarge="The graph is too wide for its Alon–Tarsi difference."
      />
    );
  const { difference, maxOutdegree } = found;
  return (
    <p class="aside">
      <b>Alon–Tarsi.</b> Without “mod k”, w = 0 asks for out = in at every vertex. Even minus odd
      such sets: <b>{integer(difference)}</b>.{" "}
      {difference === 0n
        ? "That proves nothing."
        : `That is not 0, and no vertex has more than ${counted(maxOutdegree, "outgoing arc")}, so the graph is ${maxOutdegree + 1}-colorable.`}{" "}
      {!readonly.value && "Select an arc and reverse it to try another orientation."}
    </p>
  );
}

function origin(): string {
  if (showingResult.value) return "The graph shows the coloring until you step.";
  if (chosenW.value) return isZero.value ? "w is 0 everywhere." : "w is as marked on the graph.";
  if (hit.value)
    return `w, marked on the graph, is from trial ${whole(hit.value.trial)}, which hit.`;
  return "w, marked on the graph, is from a random set of arcs.";
}

export function Vector() {
  const values = w.value;
  return (
    <Fold title="Change the targets w">
      <div class="row foot">
        <p class="muted">{origin()}</p>
        {hit.value && chosenW.value && (
          <Button onClick={() => update({ w: null })}>Use the hit</Button>
        )}
        <Button title="The w of another random set of arcs" onClick={redraw}>
          Redraw
        </Button>
        <Button
          title="The Alon–Tarsi reading"
          onClick={() => update({ w: labels.peek().map(() => 0) })}
        >
          Set w = 0
        </Button>
      </div>
      {values && <Fields values={values} />}
      {isZero.value && <AlonTarsi />}
    </Fold>
  );
}
