// κ as a coefficient: multiplying out the product gives one term for each set of arcs.
import { Fragment } from "preact";
import { shortened } from "../../../../wasm/pictures/palette.ts";
import { whole } from "../../../../wasm/words/numbers.ts";
import { mostListed, type Worked } from "./model.ts";
import { Rule, signOf, Total, useChosenSet } from "./shared.tsx";

function Variable({ label = "", power = 1 }: { label: string | undefined; power?: number }) {
  return (
    <>
      <i>x</i>
      <sub>{shortened(label, 6)}</sub>
      {power > 1 && <sup>{power}</sup>}
    </>
  );
}

function Monomial({ labels, powers }: { labels: readonly string[]; powers: readonly number[] }) {
  return (
    <span class="math">
      {powers.every((power) => power === 0) && "1"}
      {powers.map((power, v) => power > 0 && <Variable key={v} label={labels[v]} power={power} />)}
    </span>
  );
}

export function Product(worked: Worked) {
  const { sets, monomials, coefficient, labels, arcs, k, w } = worked;
  const { chosen, handlers } = useChosenSet(worked);
  const complete = sets.length === 2 ** arcs.length;
  return (
    <>
      <Rule>
        Each vertex has a variable, and each arc a factor. To multiply out is to take one side of
        every factor, which picks a set of arcs. Its term has the set's sign, and its scores as
        powers.
      </Rule>
      <Total kappa={coefficient}>
        The targets name the term <Monomial labels={labels} powers={w} />. Its coefficient is
      </Total>
      <p class="factors">
        {arcs.map(([tail, head], arc) => {
          const taken = chosen?.arcs.includes(arc);
          return (
            <Fragment key={arc}>
              <span class="math">
                (<span class={taken === false ? "taken" : ""}>1</span>{" "}
                <span class={taken ? "taken" : ""}>
                  − <Variable label={labels[tail]} />/<Variable label={labels[head]} />
                </span>
                )
              </span>{" "}
            </Fragment>
          );
        })}
      </p>
      <small>
        Multiplied out, with powers mod {k}
        {complete ? "" : `, it has ${whole(2 ** arcs.length)} terms. Those that count`}:
      </small>
      <div class="chips terms">
        {sets.slice(0, mostListed).map((set, index) => (
          <button
            key={index}
            type="button"
            class={set.counts ? "counts" : ""}
            aria-pressed={set === chosen}
            {...handlers(set)}
          >
            {signOf(set)} <Monomial labels={labels} powers={set.scores} />
          </button>
        ))}
        {sets.length > mostListed && "…"}
        {sets.length === 0 && "none"}
      </div>
      {complete && monomials.length === 0 && <p>Every term cancels: the product is 0.</p>}
    </>
  );
}
