// How the hit rates of the three draws settle over many trials.
import { useSignalEffect } from "@preact/signals";
import type { Draw } from "../../../wasm/index.ts";
import { amount, integer, log10, scientific, whole } from "../../../wasm/words/numbers.ts";
import { drawNames, drawSummaries } from "../../run/names.ts";
import { busy } from "../../state/run.ts";
import { k } from "../../state/store.ts";
import { Button } from "../../ui/button.tsx";
import { Chart, powerOfTen, type Series, Stroke } from "../../ui/chart.tsx";
import { draws, experiment, interval, keepSampling, toggle, total, wanted } from "./experiment.ts";
import { colorings, shape } from "./model.ts";

const looks = { uniform: "first", "zero-sum": "second", subgraph: "third" };

/** The decimal logarithm of the rate that the draw is proved to reach: 1/s, or k^c/s. */
function guarantee(draw: Draw): number | undefined {
  const s = colorings.value.value;
  const components = draw === "uniform" ? 0 : shape.value.value?.components;
  if (!s || draw === "subgraph" || components === undefined) return undefined;
  return components * Math.log10(k.value) - log10(s);
}

function RateChart() {
  const { tallies, goal } = experiment.value;
  const decades = Math.round(Math.log10(goal)) - 1;
  const x = (trials: number) => Math.max(0, Math.log10(trials) - 1) / decades;
  const floor = guarantee("uniform");
  const deepest = -decades - 2;
  const rates = draws
    .map(total)
    .map(({ hits, trials }) => (hits ? Math.log10(hits / trials) : deepest));
  const low = Math.max(deepest, Math.floor((floor ?? Math.min(...rates)) - 0.3));
  const series = draws.map(
    (draw): Series => ({
      look: looks[draw],
      // A rate of 0 has no place on this scale; its band shows how low it must be.
      points: tallies[draw]
        .filter(({ hits }) => hits > 0)
        .map(({ trials, hits }) => [x(trials), hits / trials]),
      band: tallies[draw].map((tally) => [x(tally.trials), ...interval(tally)]),
    }),
  );
  if (floor !== undefined && floor >= low) {
    series.push({
      look: "reference",
      points: [
        [0, 10 ** floor],
        [1, 10 ** floor],
      ],
    });
  }
  return (
    <Chart
      label="The hit rate of each draw as the trials add up. The table below has the numbers."
      series={series}
      range={[low, 0]}
      ticks={Array.from({ length: decades + 1 }, (_, i) => [i / decades, powerOfTen(i + 1)])}
      xName="Hit rate by number of trials, with 95% bands"
    />
  );
}

function Row({ draw }: { draw: Draw }) {
  const tally = total(draw);
  const [low, high] = interval(tally);
  const least = guarantee(draw);
  const rate = tally.hits > 0 ? amount(tally.hits / tally.trials) : "0";
  const margin = Number(((high - low) / 2).toPrecision(1));
  const doubt =
    tally.hits > 0 ? `± ${amount(margin)}` : `to ${amount(Number(high.toPrecision(1)))}`;
  const promised = least === undefined ? "–" : least < -4 ? scientific(least) : amount(10 ** least);
  return (
    <tr>
      <th scope="row">
        <Stroke look={looks[draw]} /> {drawNames[draw]}
      </th>
      <td class="muted roomy">{drawSummaries[draw]}</td>
      <td class="value roomy">
        {whole(tally.hits)} <small>of {whole(tally.trials)}</small>
      </td>
      <td class="value">
        {tally.trials > 0 && (
          <>
            <b>{rate}</b> <small>{doubt}</small>
          </>
        )}
      </td>
      <td class="value">{promised}</td>
    </tr>
  );
}

function Guarantee() {
  const { value: s, error } = colorings.value;
  if (s === undefined) {
    return (
      <p class="muted">
        {error
          ? "The colorings could not be counted, so 1/s is not shown."
          : "Counting the colorings…"}
      </p>
    );
  }
  if (s === 0n) return <p>There is no {k.value}-coloring (s = 0), so no trial can ever hit.</p>;
  return (
    <p>
      <Stroke look="reference" /> The guarantee 1/s, with exactly <b>s = {integer(s)}</b> colorings.
    </p>
  );
}

export function Rates() {
  useSignalEffect(keepSampling);
  const { error, paused } = experiment.value;
  return (
    <>
      <p>
        A <b>draw</b> is a way to pick w. The paper's is uniform; the others waste fewer trials.
      </p>
      {error && <p class="caution">{error}</p>}
      <div class="row foot" aria-busy={wanted.value}>
        <Guarantee />
        {busy.value && wanted.value && <small>Waiting for the run to end.</small>}
        <Button onClick={toggle}>
          {wanted.value ? "Pause" : paused ? "Continue" : "Sample more"}
        </Button>
      </div>
      <RateChart />
      <table class="grid rates" aria-label="Hit rates">
        <thead>
          <tr>
            <th>Draw</th>
            <th class="roomy">Picks</th>
            <th class="value roomy">Hits</th>
            <th class="value">Rate</th>
            <th class="value">Guarantee</th>
          </tr>
        </thead>
        <tbody>
          {draws.map((draw) => (
            <Row key={draw} draw={draw} />
          ))}
        </tbody>
      </table>
      <p class="muted cramped">
        {draws.map((draw) => `${drawNames[draw]}: ${drawSummaries[draw]}`).join(" ")}
      </p>
    </>
  );
}
