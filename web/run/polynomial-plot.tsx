// P(k) for real k, from 0 to just past the chromatic number. Its values span many powers of ten
// and both signs, so the height is log(1 + |P|), with the sign of P.
import type { PolynomialResult } from "../../wasm/index.ts";
import type { Value } from "../../wasm/questions/question.ts";
import { log10 } from "../../wasm/words/numbers.ts";
import { powerOfTen } from "../ui/chart.tsx";

const box = { width: 280, height: 132, left: 44, right: 22, top: 8, bottom: 20 };
const samples = 160;

/** The value at numerator/denominator, times the denominator to the degree. Floats would cancel. */
export function scaledValue(coefficients: readonly bigint[], numerator: number, denominator = 1) {
  let [value, scale] = [0n, 1n];
  for (const coefficient of [...coefficients].reverse()) {
    value = value * BigInt(numerator) + coefficient * scale;
    scale *= BigInt(denominator);
  }
  return value;
}

const lifted = (log: number): number => (log > 15 ? log : Math.log10(1 + 10 ** log));

function heightAt(
  { rest, multiplicities }: Value<PolynomialResult>,
  step: number,
  perUnit: number,
) {
  const value = scaledValue(rest, step, perUnit);
  let sign = value < 0n ? -1 : 1;
  let log = log10(BigInt(sign) * value) - (rest.length - 1) * Math.log10(perUnit);
  for (const [root, multiplicity] of multiplicities.entries()) {
    const distance = step / perUnit - root;
    log += multiplicity * Math.log10(Math.abs(distance));
    if (distance < 0 && multiplicity % 2 === 1) sign = -sign;
  }
  return sign * lifted(log);
}

export function PolynomialPlot(found: Value<PolynomialResult>) {
  const last = found.multiplicities.length + 1;
  const perUnit = Math.ceil(samples / last);
  const heights = Array.from({ length: last * perUnit + 1 }, (_, i) => heightAt(found, i, perUnit));
  const [low, high] = [Math.min(0, ...heights), Math.max(...heights)];
  const x = (k: number) => box.left + (k / last) * (box.width - box.left - box.right);
  const y = (height: number) =>
    box.top + ((high - height) / (high - low)) * (box.height - box.top - box.bottom);

  const stride = Math.ceil((high - low) / 4);
  const levels = Array.from({ length: 9 }, (_, i) => (i - 4) * stride)
    .map((power) => ({ power, height: Math.sign(power) * lifted(Math.abs(power)) }))
    .filter(({ height }) => height >= low && height <= high);
  const ticks = Array.from({ length: last + 1 }, (_, k) => k).filter(
    (k) => k % Math.ceil(last / 8) === 0,
  );
  const label = `Plot of P(k) from k = 0 to ${last}, on a logarithmic scale. The first whole k at which it is not 0 is ${last - 1}.`;
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${box.width} ${box.height}`}>
      {levels.map(({ power, height }) => (
        <g key={power} transform={`translate(0 ${y(height)})`}>
          <path class={power === 0 ? "marker" : "level"} d={`M${x(0)} 0H${x(last)}`} />
          <text x={box.left - 6} y={4} text-anchor="end">
            {power === 0 ? 0 : (power < 0 ? "−" : "") + powerOfTen(Math.abs(power))}
          </text>
        </g>
      ))}
      <path
        class="series first"
        d={`M${heights.map((height, i) => `${x(i / perUnit)} ${y(height)}`).join("L")}`}
      />
      {ticks.map((k) => (
        <g key={k}>
          <circle cx={x(k)} cy={y(heights[k * perUnit] ?? 0)} r={3} />
          <text x={x(k)} y={box.height - 3} text-anchor="middle">
            {k === 0 ? "k = 0" : k}
          </text>
        </g>
      ))}
    </svg>
  );
}
