// The natural DP, vertex by vertex.
import { useSignal } from "@preact/signals";
import { type NaturalMoment, type NaturalTraceResult, naturalTrace } from "../../../wasm/index.ts";
import { shortened } from "../../../wasm/pictures/palette.ts";
import { counted, power } from "../../../wasm/words/numbers.ts";
import { ColorLabel } from "../../editor/color-label.tsx";
import { common, hasGraph } from "../../state/facts.ts";
import { query } from "../../state/query.ts";
import { position, showingResult, step } from "../../state/stepping.ts";
import { arcs, graph, k, labels, vertexCount } from "../../state/store.ts";
import { focusable } from "../../ui/focus.ts";
import { sideLimits } from "../limits.ts";
import { arcsAmong, choosing, listed, useStage, Waiting } from "../parts.tsx";
import { Transport } from "./transport.tsx";

const mostRows = 24;

// One run gives every step.
const tables = query(
  () => (hasGraph.value ? { graph: graph.value, ...common.value } : null),
  ({ graph, ...options }, signal) =>
    naturalTrace(graph, { ...options, ...sideLimits, rows: mostRows, signal }),
);

const names = (vertices: readonly number[]) =>
  listed(
    vertices.map((v) => labels.value[v] ?? ""),
    6,
  );

function Rows(props: { now: NaturalMoment; met: number[]; bag: number[] }) {
  const { open, rows } = props.now;
  const picked = useSignal<number[] | null>(null);
  const chosen = rows.find((row) => row === picked.value) ?? rows[0];
  useStage(() => {
    if (showingResult.value) return null;
    const coloring = labels.value.map(() => -1);
    for (const [i, v] of open.entries()) coloring[v] = chosen?.[i] ?? -1;
    return { coloring, bag: props.bag, done: arcsAmong(props.met) };
  }, [chosen, props.now]);
  if (open.length === 0 || rows.length === 0) return null;
  return (
    <div class="sideways">
      <table class="grid partitions" aria-label="The natural DP's table">
        <thead>
          <tr>
            <th>Row</th>
            {open.map((v) => (
              <th key={v} title={labels.value[v]}>
                {shortened(labels.value[v] ?? "", 6)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} class={row === chosen ? "lit" : ""} {...choosing(picked, row)}>
              <th scope="row">
                <button type="button" class="bare" aria-pressed={row === chosen}>
                  {index + 1}
                </button>
              </th>
              {row.map((color, i) => (
                <td key={i}>
                  <ColorLabel color={color} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Size({ open, size, rows }: NaturalMoment) {
  return (
    <p class="table-size">
      The table has <b>{counted(size, "row")}</b>
      {size > rows.length && `, of which ${rows.length} are listed`}. It leaves out clashes and mere
      renamings of colors; all colorings would take {power(k.value, open.length)}.
    </p>
  );
}

function Ending({ colorable, at }: { colorable: boolean; at: number }) {
  return (
    <p class="aside conclusion">
      <b>{colorable ? `${k.value}-colorable` : `Not ${k.value}-colorable`}</b>.{" "}
      {colorable
        ? "A row lasted to the end, and each row comes from a coloring of all the vertices met."
        : `No row is left: the first ${at} vertices cannot be colored, so neither can the graph.`}
    </p>
  );
}

function Moment({ order, moments, limit, at }: NaturalTraceResult & { at: number }) {
  const [before, now, vertex = 0] = [moments[at - 2]?.open ?? [], moments[at - 1], order[at - 1]];
  if (!now) {
    return (
      <p class="caution">
        By this vertex the table {limit === "memory-limit" ? "is too large" : "takes too long"} to
        step through. Go back, or try a narrower graph.
      </p>
    );
  }
  const bag = [...before, vertex];
  const neighbors = arcs.value.filter((arc) => arc.includes(vertex)).flat();
  const rivals = before.filter((v) => neighbors.includes(v));
  const leaving = bag.filter((v) => !now.open.includes(v));
  const ended = now.size === 0 || at === order.length;
  return (
    <>
      <p class="reading">
        <b>{labels.value[vertex]}</b> enters the bag
        {rivals.length > 0 && `, and must differ from ${names(rivals)}`}.{" "}
        {leaving.length > 0 && `With no neighbor left to meet, ${names(leaving)} can be forgotten.`}
      </p>
      {ended ? (
        <Ending colorable={now.size > 0} at={at} />
      ) : (
        now.open.length > 0 && <Size {...now} />
      )}
      <Rows now={now} met={order.slice(0, at)} bag={bag} />
    </>
  );
}

function Start() {
  useStage(() => (showingResult.value ? null : { done: [] }));
  return (
    <p class="aside">
      No vertex is met yet. <b>Press play</b>, and point at a row to see it on the graph.
    </p>
  );
}

export function Natural() {
  const { value: found, pending } = tables.value;
  // An empty table ends the run.
  const last = found && !found.limit ? found.moments.length : vertexCount.value;
  const at = Math.min(step.value, last);
  return (
    <>
      <Transport position={position} last={last} noun="vertex" waiting={pending} />
      <Waiting for={tables} text="Filling the tables…" />
      <section class="grow moment" aria-label="This step" aria-busy={pending} {...focusable}>
        {found && (at === 0 ? <Start /> : <Moment {...found} at={at} />)}
      </section>
    </>
  );
}
