// κ as a sum over the colorings. Each term is a complex number, drawn as an arrow; laid end to end
// they lead from 0 to κ.
import { useSignal } from "@preact/signals";
import type { ColoringTerm, Complex } from "../../../../wasm/index.ts";
import { amount, counted, whole } from "../../../../wasm/words/numbers.ts";
import { ColorLabel } from "../../../editor/color-label.tsx";
import { colorNames } from "../../../state/store.ts";
import { choosing, useStage } from "../../parts.tsx";
import { mostListed, type Worked } from "./model.ts";
import { Rule, Total } from "./shared.tsx";

const box = { width: 320, height: 96, margin: 18 };
/** In the picture's units. A shorter arrow gets no head. */
const headLength = 7;

function Arrows(props: { terms: ColoringTerm[]; chosen: ColoringTerm | undefined; kappa: number }) {
  const { terms, chosen, kappa } = props;
  const corners: Complex[] = [{ re: 0, im: 0 }];
  for (const [i, { value }] of terms.entries()) {
    const { re, im } = corners[i] as Complex;
    corners.push({ re: re + value.re, im: im + value.im });
  }
  const span = (part: keyof Complex, room: number) => {
    const values = corners.map((corner) => corner[part]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return {
      middle: (low + high) / 2,
      scale: (room - 2 * box.margin) / Math.max(high - low, 1e-9),
    };
  };
  const [across, up] = [span("re", box.width), span("im", box.height)];
  const scale = Math.min(across.scale, up.scale);
  const x = (re: number) => box.width / 2 + (re - across.middle) * scale;
  const y = (im: number) => box.height / 2 - (im - up.middle) * scale;

  function arrow({ value }: ColoringTerm, i: number): string {
    const [from, to] = [corners[i] as Complex, corners[i + 1] as Complex];
    const tip = `${x(to.re)} ${y(to.im)}`;
    const shaft = `M${x(from.re)} ${y(from.im)}L${tip}`;
    if (Math.hypot(value.re, value.im) * scale < headLength) return shaft;
    const back = Math.atan2(value.im, -value.re);
    const barb = (turn: number) =>
      `M${tip}l${headLength * Math.cos(back + turn)} ${headLength * Math.sin(back + turn)}`;
    return shaft + barb(0.45) + barb(-0.45);
  }

  const paths = terms.map(arrow);
  return (
    <svg
      class="arrows"
      viewBox={`0 0 ${box.width} ${box.height}`}
      role="img"
      aria-label={`${counted(terms.length, "arrow")}, end to end, lead from 0 to ${whole(kappa)}`}
    >
      <path class="axis" d={`M0 ${y(0)}H${box.width}`} />
      <path d={paths.join("")} />
      <path class="chosen" d={paths[terms.indexOf(chosen as ColoringTerm)] ?? ""} />
      {[...new Set([0, kappa])].map((mark) => (
        <g key={mark} transform={`translate(${x(mark)} ${y(0)})`}>
          <circle r={3} />
          <text x={mark === 0 && kappa >= 0 ? -10 : 10} y={14}>
            {whole(mark)}
          </text>
        </g>
      ))}
    </svg>
  );
}

export function Colorings({ colorings, sum, labels, arcs, k }: Worked) {
  const proper = colorings.filter(({ clash }) => clash === null);
  const picked = useSignal<ColoringTerm | null>(null);
  const chosen = colorings.find((term) => term === picked.value) ?? proper[0] ?? colorings[0];
  const clash = chosen?.clash ?? undefined;
  useStage(
    () => ({ coloring: chosen?.colors ?? [], done: arcs.map((_, arc) => arc), current: clash }),
    [chosen],
  );
  const kappa = Math.round(sum.re) + 0;
  const ends = arcs[clash ?? -1]?.map((v) => labels[v]);
  return (
    <>
      <Rule>
        Give each variable of the product one of {k} evenly spaced points on the unit circle: a
        color. Turn the product's value by the targets, and average over all{" "}
        {amount(k ** labels.length)} ways. Every term averages to 0 but the targets' own, which
        leaves κ.
      </Rule>
      <Total kappa={kappa}>
        {proper.length === 0
          ? "No coloring, so no arrow, whatever the targets:"
          : `${counted(proper.length, "coloring")}, an arrow each. They add up to`}
      </Total>
      <Arrows terms={proper} chosen={chosen} kappa={kappa} />
      {chosen && (
        <p class="reading">
          {ends
            ? `${ends.join(" and ")} share a color, so their factor is 1 − 1 = 0: no arrow.`
            : "No edge clashes, so no factor is 0: this coloring adds the thick arrow."}
        </p>
      )}
      <div class={colorNames.value ? "chips assignments named" : "chips assignments"}>
        {colorings.slice(0, mostListed).map((term, index) => (
          <button
            key={index}
            type="button"
            class={term.clash === null ? "counts" : ""}
            aria-pressed={term === chosen}
            {...choosing(picked, term)}
          >
            {term.colors.map((color, v) => (
              <span key={v}>
                <ColorLabel color={color} />
              </span>
            ))}
            <span class="offscreen">{term.clash === null ? ", no clash" : ", a clash"}</span>
          </button>
        ))}
        {colorings.length > mostListed && "…"}
      </div>
    </>
  );
}
