// The sweep's table, and the two cells of the table before that make a chosen cell.
import { useSignal } from "@preact/signals";
import type { TracedRow } from "../../../wasm/index.ts";
import { shortened } from "../../editor/palette.ts";
import { hovered, pointing } from "../../state/highlight.ts";
import { counted, integer, power } from "../../ui/format.ts";
import type { Moment } from "./windows.tsx";

function Sum({ row, trace, k }: Moment & { row: TracedRow }) {
  const [tail, head] = trace.arcs[trace.step - 1] ?? [];
  const before = row.residues.map((residue, i) => {
    const vertex = trace.bag[i]?.vertex;
    return (residue + k + (vertex === tail ? -1 : vertex === head ? 1 : 0)) % k;
  });
  const source = (name: string, sign: string, residues: number[], from: TracedRow["withArc"]) => (
    <tr class="source">
      {residues.map((residue, i) => (
        <td key={i} class={residue === row.residues[i] ? "" : "changed"}>
          {residue}
        </td>
      ))}
      <td class="value">
        <small>{name}</small> {sign} ({from ? integer(from.value, 9) : "no cell"})
      </td>
    </tr>
  );
  return (
    <>
      {source("without the arc", "=", row.residues, row.withoutArc)}
      {source("with it", "−", before, row.withArc)}
    </>
  );
}

export function Table(moment: Moment) {
  const { trace, labels, k } = moment;
  const { rows, bag, cells, step } = trace;
  const picked = useSignal<{ step: number; index: number } | null>(null);
  const telling = Math.max(
    0,
    rows.findIndex(({ value }) => value !== 0n),
  );
  const chosen = picked.value?.step === step ? picked.value.index : telling;
  const lit = (vertex = -1) => (hovered.value.vertices.includes(vertex) ? "lit" : "");
  return (
    <div>
      <p class="table-size">
        <b>{counted(cells, "cell")}</b>, where a table of colors has {power(k, bag.length)}.
      </p>
      {cells === 0 ? (
        <p class="muted">
          A window is empty, so no set of arcs can meet w. The rest of the sweep is free.
        </p>
      ) : (
        <div class="sideways">
          <table class="grid cells" aria-label="The sweep's table">
            <thead>
              <tr>
                {bag.map(({ vertex }) => (
                  <th
                    key={vertex}
                    class={lit(vertex)}
                    title={labels[vertex]}
                    {...pointing([vertex])}
                  >
                    {shortened(labels[vertex] ?? "", 4)}
                  </th>
                ))}
                <th class="value">even − odd sets</th>
              </tr>
            </thead>
            {rows.map((row, index) => (
              <tbody key={index} class={index === chosen ? "chosen" : ""}>
                <tr
                  class={row.value === 0n ? "muted" : ""}
                  onClick={() => {
                    picked.value = { step, index };
                  }}
                >
                  {row.residues.map((residue, i) => (
                    <td key={i}>{residue}</td>
                  ))}
                  <td class="value">
                    <button
                      type="button"
                      aria-expanded={index === chosen}
                      title="Show the two cells of the previous table that make this one"
                    >
                      {integer(row.value, 12)}
                    </button>
                  </td>
                </tr>
                {index === chosen && <Sum {...moment} row={row} />}
              </tbody>
            ))}
          </table>
        </div>
      )}
      {cells > rows.length && <small>These are the first {rows.length}.</small>}
    </div>
  );
}
