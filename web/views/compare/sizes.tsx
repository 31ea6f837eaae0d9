// Table sizes along the sweep.
import { useSignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { naturalProfile, type PlanStep, plan } from "../../../wasm/index.ts";
import { amount, counted, whole } from "../../../wasm/words/numbers.ts";
import { common, hasGraph, solveOptions } from "../../state/facts.ts";
import { hovered, point } from "../../state/highlight.ts";
import { query } from "../../state/query.ts";
import { arcIndex, graph, method, vertexCount } from "../../state/store.ts";
import { Chart, type ChartPoint, Stroke } from "../../ui/chart.tsx";
import { sideLimits } from "../limits.ts";
import { Waiting } from "../parts.tsx";

const sweep = query(
  () =>
    hasGraph.value ? { graph: graph.value, ...solveOptions.value, method: method.value } : null,
  ({ graph, ...options }, signal) => plan(graph, { ...options, time: 20, signal }),
);

const natural = query(
  () => (hasGraph.value ? { graph: graph.value, ...common.value } : null),
  ({ graph, ...options }, signal) => naturalProfile(graph, { ...options, ...sideLimits, signal }),
);

const mostPoints = 500;
const peak = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 1);

/** From the single cell at the start. A long curve keeps the peak of each stretch. */
function curve(values: readonly number[], length: number): ChartPoint[] {
  const stride = Math.ceil(length / mostPoints);
  const points: ChartPoint[] = [[0, 1]];
  for (let i = 0; i < values.length; i += stride) {
    points.push([Math.min(values.length, i + stride) / length, peak(values.slice(i, i + stride))]);
  }
  return points;
}

function openAfter(steps: readonly PlanStep[], index: number): number[] {
  const met = new Set(steps.slice(0, index + 1).flatMap(({ arc }) => arc));
  return [...new Set(steps.slice(index + 1).flatMap(({ arc }) => arc))].filter((v) => met.has(v));
}

function Curves({ steps, vertices }: { steps: PlanStep[]; vertices: number }) {
  const { value: profile, error } = natural.value;
  const pointedAt = useSignal<number | null>(null);
  const curves = useMemo(() => {
    const along = (field: "colorings" | "paperBound" | "cells") => steps.map((step) => step[field]);
    const rows = [
      {
        look: "reference",
        name: "All colorings",
        values: along("colorings"),
        length: steps.length,
      },
      {
        look: "bound",
        name: "The paper's bound",
        values: along("paperBound"),
        length: steps.length,
      },
      { look: "first", name: "This sweep", values: along("cells"), length: steps.length },
      {
        look: "third",
        name: "Natural DP",
        values: profile?.sizes ?? [],
        length: vertices,
      },
    ];
    return rows.map((row) => ({
      ...row,
      peak: peak(row.values),
      points: curve(row.values, row.length),
    }));
  }, [steps, profile]);

  const [arc] = hovered.value.arcs;
  const index =
    arc === undefined
      ? pointedAt.value
      : steps.findIndex((step) => arcIndex.value(step.arc) === arc);
  const step = steps[index ?? -1];
  const at = step && ((index ?? 0) + 1) / steps.length;

  function onPoint(x: number | null): void {
    const next = x === null ? null : Math.max(0, Math.round(x * steps.length) - 1);
    if (next === pointedAt.peek()) return;
    pointedAt.value = next;
    const there = steps[next ?? -1];
    if (there) point(openAfter(steps, next ?? 0), [arcIndex.peek()(there.arc)]);
    else point();
  }

  function reading({ values, length, peak }: (typeof curves)[number]): string {
    if (values.length === 0) return error || profile ? "too large" : "…";
    const value = at === undefined ? peak : values[Math.max(0, Math.round(at * length) - 1)];
    const cutShort = at === undefined && values === profile?.sizes && profile.limit;
    return value === undefined ? "–" : `${cutShort ? "over " : ""}${amount(value)}`;
  }

  return (
    <>
      <dl class="stats legend">
        {curves.map((row) => (
          <div key={row.look} class="stat">
            <dt>
              <Stroke look={row.look} /> {row.name}
            </dt>
            <dd>{reading(row)}</dd>
          </div>
        ))}
      </dl>
      <Chart
        label="Table size along the sweep. The list above has each curve's peak."
        series={curves}
        range={[0, Math.max(1, Math.log10(peak(curves.map((row) => row.peak))) + 0.1)]}
        ticks={[
          [0, "start"],
          [1, "end"],
        ]}
        xName={
          step
            ? `After arc ${whole((index ?? 0) + 1)}, with ${counted(step.openVertices, "vertex", "vertices")} open`
            : "Table size. The figures are peaks."
        }
        marker={at}
        onPoint={onPoint}
      />
    </>
  );
}

export function Sizes() {
  const { value } = sweep.value;
  if (!value) return <Waiting for={sweep} text="Planning the sweep…" alone />;
  const { steps } = value;
  if (steps.length === 0) return <p class="muted">Without edges there is nothing to sweep.</p>;
  return <Curves steps={steps} vertices={vertexCount.value} />;
}
