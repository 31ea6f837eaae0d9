// A line chart with a logarithmic vertical axis.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { raised, whole } from "../../wasm/words/numbers.ts";

/** x is a fraction of the width. */
export type ChartPoint = readonly [x: number, value: number];

export interface Series {
  /** Picks the stroke in styles/chart.css. */
  look: string;
  points: readonly ChartPoint[];
  band?: readonly (readonly [x: number, low: number, high: number])[];
}

interface Props {
  label: string;
  series: readonly Series[];
  /** The powers of ten at the bottom and at the top. */
  range: readonly [number, number];
  ticks: readonly (readonly [x: number, text: string])[];
  xName: string;
  marker?: number | undefined;
  onPoint?(x: number | null): void;
}

const margin = { left: 46, right: 24, top: 8, bottom: 34 };

export const powerOfTen = (exponent: number): string =>
  Math.abs(exponent) > 3 ? `10${raised(exponent)}` : whole(Number(`1e${exponent}`));

export function Stroke({ look }: { look: string }) {
  return (
    <svg class="stroke" viewBox="0 0 24 10" aria-hidden="true">
      <path class={`series ${look}`} d="M1 5h22" />
    </svg>
  );
}

export function Chart({ label, series, range, ticks, xName, marker, onPoint }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSignal({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) size.value = { width: entry.contentRect.width, height: entry.contentRect.height };
    });
    observer.observe(box.current as Element);
    return () => observer.disconnect();
  }, []);

  const [low, high] = range;
  const width = Math.max(1, size.value.width - margin.left - margin.right);
  const height = Math.max(1, size.value.height - margin.top - margin.bottom);
  const x = (fraction: number) => Math.round(10 * fraction * width) / 10;
  const y = (exponent: number) =>
    Math.round(10 * height * Math.max(0, Math.min(1, (high - exponent) / (high - low)))) / 10;
  const path = (points: readonly ChartPoint[]) =>
    points.map(([at, value], i) => `${i ? "L" : "M"}${x(at)} ${y(Math.log10(value))}`).join("");

  const stride = Math.ceil((high - low) / Math.max(1, Math.floor(height / 26)));
  const levels = Array.from(
    { length: Math.floor((high - low) / stride) + 1 },
    (_, i) => Math.ceil(low) + i * stride,
  );
  const lines = useMemo(
    () =>
      series.map(({ look, points, band = [] }) => {
        const upper = band.map(([at, , most]): ChartPoint => [at, most]);
        const lower = band.map(([at, least]): ChartPoint => [at, least]).reverse();
        return (
          <g key={look}>
            <path class={`confidence ${look}`} d={path([...upper, ...lower])} />
            <path class={`series ${look}`} d={path(points)} />
          </g>
        );
      }),
    [series, width, height, low, high],
  );

  function follow(event: PointerEvent): void {
    if (!box.current) return;
    // A slide may be scaled.
    const onScreen = box.current.getBoundingClientRect();
    const x = ((event.clientX - onScreen.left) * box.current.offsetWidth) / onScreen.width;
    onPoint?.(Math.max(0, Math.min(1, (x - margin.left) / width)));
  }

  return (
    <div
      ref={box}
      class="chart"
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerLeave={(event) => event.pointerType === "touch" || onPoint?.(null)}
    >
      {/* On paper the box has another size, and nothing is measured again. */}
      <svg
        role="img"
        aria-label={label}
        viewBox={`0 0 ${size.value.width || 1} ${size.value.height || 1}`}
      >
        <g transform={`translate(${margin.left} ${margin.top})`}>
          {levels
            .filter((level) => level <= high)
            .map((level) => (
              <g key={level} transform={`translate(0 ${y(level)})`}>
                <path class="level" d={`M0 0H${width}`} />
                <text x={-6} y={4} text-anchor="end">
                  {powerOfTen(level)}
                </text>
              </g>
            ))}
          {ticks.map(([at, text]) => (
            <text key={text} x={x(at)} y={height + 16} text-anchor="middle">
              {text}
            </text>
          ))}
          <text x={width / 2} y={height + 31} text-anchor="middle">
            {xName}
          </text>
          {marker !== undefined && <path class="marker" d={`M${x(marker)} 0V${height}`} />}
          {lines}
        </g>
      </svg>
    </div>
  );
}
