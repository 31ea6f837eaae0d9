// The sampler's run in brief: its trials, and the bags that each of them sweeps.
import { counted } from "../../../wasm/words/numbers.ts";
import { forecast } from "../../run/forecast.tsx";
import { StepThroughTrial } from "../../run/step-through.tsx";

const box = { width: 130, height: 30 };
const mostDots = 27;
const perRow = 9;
const mostBars = 40;

/** The last of them. A hit is a full dot, and a miss a small ring. */
function Trials({ trials, hit }: { trials: number; hit: boolean }) {
  const count = Math.min(trials, mostDots);
  const [across, down] = [Math.min(count, perRow), Math.ceil(count / perRow)];
  return (
    <svg aria-hidden="true" width={14 * across} height={box.height}>
      {Array.from({ length: count }, (_, i) => {
        const isHit = hit && i === count - 1;
        const [cx, cy] = [7 + 14 * (i % perRow), 20 - 5 * down + 10 * Math.floor(i / perRow)];
        return <circle key={i} cx={cx} cy={cy} r={isHit ? 5 : 3} class={isHit ? "hit" : ""} />;
      })}
    </svg>
  );
}

function Bags({ sizes }: { sizes: readonly number[] }) {
  const each = Math.ceil(sizes.length / mostBars);
  const bars = Array.from({ length: Math.ceil(sizes.length / each) }, (_, i) =>
    Math.max(...sizes.slice(i * each, (i + 1) * each)),
  );
  const [across, up] = [box.width / bars.length, box.height / Math.max(1, ...bars)];
  const bar = (size: number, i: number): string =>
    `M${i * across} ${box.height}v${-size * up}h${across - 1}v${size * up}z`;
  return (
    <svg aria-hidden="true" {...box}>
      <path d={bars.map(bar).join("")} />
    </svg>
  );
}

export function HowItKnew({ trials, hit }: { trials: number; hit: boolean }) {
  const bags = forecast.value.value?.bags ?? [];
  return (
    <section class="how-it-knew" aria-label="How it knew">
      <figure>
        <Trials trials={trials} hit={hit} />
        <figcaption>{counted(trials, "trial")}</figcaption>
      </figure>
      {bags.length > 0 && (
        <figure>
          <Bags sizes={bags} />
          <figcaption>bags</figcaption>
        </figure>
      )}
      <p>
        <b>How it knew.</b> The paper's random trials sweep the graph a small bag of vertices at a
        time, and {hit ? "one hit a proof." : "all missed, so another method went on."}
      </p>
      <StepThroughTrial />
    </section>
  );
}
