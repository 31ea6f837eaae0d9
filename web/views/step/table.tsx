// The sweep's table, and the two cells of the table before that make a chosen cell.

import { signal, useSignal } from "@preact/signals";
import type { TracedRow } from "../../../wasm/index.ts";
import { shortened } from "../../../wasm/pictures/palette.ts";
import { integer, whole } from "../../../wasm/words/numbers.ts";
import { hovered, pointing } from "../../state/highlight.ts";
import { Checkbox } from "../../ui/fields.tsx";
import type { Moment } from "./windows.tsx";

const mostRows = 40;
const shortTable = 6;
const withZeros = signal(false);

// A 0 that comes from two equal cells stays, since cancellation is what there is to learn.
const isTelling = ({ value, withArc }: TracedRow): boolean =>
  value !== 0n || Boolean(withArc?.value);

function Sources({ row, trace, k }: Moment & { row: TracedRow }) {
  const [tail, head] = trace.arcs[trace.step - 1] ?? [];
  const before = row.residues.map((residue, i) => {
    const vertex = trace.bag[i]?.vertex;
    return (residue + k + (vertex === tail ? -1 : vertex === head ? 1 : 0)) % k;
  });
  const source = (name: string, residues: number[], from: TracedRow["withArc"]) => (
    <tr
      class="source"
      title={
        from ? "A cell of the table before this arc" : "Outside a window before this arc, so 0"
      }
    >
      {residues.map((residue, i) => (
        <td key={i} class={residue === row.residues[i] ? "" : "changed"}>
          {residue}
        </td>
      ))}
      <td class="value">
        <small>{name}</small> {integer(from?.value ?? 0n, 9)}
      </td>
    </tr>
  );
  return (
    <>
      {source("= arc left out:", row.residues, row.withoutArc)}
      {source("minus arc taken:", before, row.withArc)}
    </>
  );
}

function Cells({ rows, ...moment }: Moment & { rows: TracedRow[] }) {
  const picked = useSignal<TracedRow | null>(null);
  const chosen =
    rows.find((row) => row === picked.value) ??
    rows.find(({ withArc }) => withArc?.value) ??
    rows.find(isTelling) ??
    rows[0];
  return (
    <table class="grid cells" aria-label="The sweep's table">
      <thead>
        <tr>
          {moment.trace.bag.map(({ vertex }) => (
            <th
              key={vertex}
              class={hovered.value.vertices.includes(vertex) ? "lit" : ""}
              title={moment.labels[vertex]}
              {...pointing([vertex])}
            >
              {shortened(moment.labels[vertex] ?? "", 4)}
            </th>
          ))}
          <th class="value">even − odd sets</th>
        </tr>
      </thead>
      {rows.map((row, index) => (
        <tbody key={index} class={row === chosen ? "chosen" : ""}>
          <tr
            class="cell"
            onClick={() => {
              picked.value = row;
            }}
          >
            {row.residues.map((residue, i) => (
              <td key={i}>{residue}</td>
            ))}
            <td class="value">
              <button
                type="button"
                aria-expanded={row === chosen}
                title="Show the two cells of the previous table that make this one"
              >
                {integer(row.value, 12)}
              </button>
            </td>
          </tr>
          {row === chosen && <Sources {...moment} row={row} />}
        </tbody>
      ))}
    </table>
  );
}

export function Table(moment: Moment) {
  const { rows, cells } = moment.trace;
  if (cells === 0) return null;
  const telling = rows.filter(isTelling);
  const canHide = cells > shortTable && telling.length > 0 && telling.length < rows.length;
  const wanted = canHide && !withZeros.value ? telling : rows;
  const cut = cells > rows.length || wanted.length > mostRows;
  return (
    <div class="cell-list">
      <div class="sideways">
        <Cells {...moment} rows={wanted.slice(0, mostRows)} />
      </div>
      <div class="row">
        {canHide && <Checkbox label="Show the cells that are 0" checked={withZeros} />}
        {cut && (
          <small>Only the first {whole(Math.min(mostRows, wanted.length))} are listed.</small>
        )}
      </div>
    </div>
  );
}
