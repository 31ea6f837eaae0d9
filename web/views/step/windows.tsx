// Each vertex of the bag with its window among the k residues, and why the others are out.
import type { TracedVertex, TraceResult } from "../../../wasm/index.ts";
import { shortened } from "../../../wasm/pictures/palette.ts";
import { hovered, pointing } from "../../state/highlight.ts";

export interface Moment {
  trace: TraceResult;
  labels: readonly string[];
  k: number;
  w: readonly number[];
}

// With more, only the residues that the arcs so far can reach are shown.
const mostResidues = 8;
const mostSigns = 8;

const meanings = {
  kept: "in the window: the table keeps this score",
  unreached: "the arcs so far cannot reach it",
  doomed: "the arcs to come cannot bring it to w",
};

function Residues({ traced, k }: { traced: TracedVertex; k: number }) {
  const shown = k <= mostResidues ? Array.from({ length: k }, (_, d) => d) : traced.reachable;
  return (
    <td>
      <span class="offscreen">{`{${traced.window.join(", ")}}`}</span>
      <span class="window" aria-hidden="true">
        {shown.map((d) => {
          const out = traced.reachable.includes(d) ? "doomed" : "unreached";
          const state = traced.window.includes(d) ? "kept" : out;
          return (
            <i key={d} class={state} title={`${d}: ${meanings[state]}`}>
              {d}
            </i>
          );
        })}
      </span>
    </td>
  );
}

export function signs(arcs: TraceResult["arcs"], vertex: number): string {
  const own = arcs
    .filter((arc) => arc.includes(vertex))
    .map(([tail]) => (tail === vertex ? "+" : "−"));
  if (own.length <= mostSigns) return own.join("");
  const out = own.filter((sign) => sign === "+").length;
  return `${out}+ ${own.length - out}−`;
}

export function Windows({ trace, labels, k, w }: Moment) {
  const [done, toCome] = [trace.arcs.slice(0, trace.step), trace.arcs.slice(trace.step)];
  const explained = (state: keyof typeof meanings) => (
    <li>
      <span class="window" aria-hidden="true">
        <i class={state}>0</i>
      </span>{" "}
      {meanings[state]}
    </li>
  );
  return (
    <div>
      <table class="grid windows" aria-label="Windows">
        <thead>
          <tr>
            <th>Bag</th>
            <th title="+ is an arc out of the vertex, and − an arc into it">So far</th>
            <th>To come</th>
            <th title="The target score">w</th>
            <th title="The scores (out − in, mod k) that are worth keeping">Window</th>
          </tr>
        </thead>
        <tbody>
          {trace.bag.map((traced) => {
            const v = traced.vertex;
            return (
              <tr
                key={v}
                class={hovered.value.vertices.includes(v) ? "lit" : ""}
                {...pointing([v])}
              >
                <th scope="row">{shortened(labels[v] ?? "", 9)}</th>
                <td class="signs">{signs(done, v)}</td>
                <td class="signs">{signs(toCome, v) || <small>none</small>}</td>
                <td>{w[v]}</td>
                <Residues traced={traced} k={k} />
              </tr>
            );
          })}
        </tbody>
      </table>
      <ul class="key">
        {explained("kept")}
        {explained("unreached")}
        {explained("doomed")}
      </ul>
    </div>
  );
}
