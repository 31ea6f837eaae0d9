// κ as the even sets of arcs that meet the targets, less the odd ones.

import { shortened } from "../../../../wasm/pictures/palette.ts";
import { whole } from "../../../../wasm/words/numbers.ts";
import { mostListed, type Worked } from "./model.ts";
import { Rule, signOf, Total, useChosenSet } from "./shared.tsx";

export function Sets(worked: Worked) {
  const { sets, labels, arcs, k, w, evenMinusOdd } = worked;
  const { chosen, handlers } = useChosenSet(worked);
  const counting = sets.filter(({ counts }) => counts);
  const even = counting.filter((set) => signOf(set) === "+").length;
  const complete = sets.length === 2 ** arcs.length;
  // Where only the sets that count are listed, all have the same scores.
  const columns = complete ? labels : [];
  const nameOf = (arc: number) => arcs[arc]?.map((v) => shortened(labels[v] ?? "", 6)).join("→");
  return (
    <>
      <Rule>
        In a set of arcs (directed edges), a vertex scores +1 for each that leaves it and −1 for
        each that enters, mod {k}. A set that meets all targets counts +1 if its size is even, and
        −1 if odd.
      </Rule>
      <Total kappa={evenMinusOdd}>
        Of {whole(2 ** arcs.length)} sets, {whole(even)} even and {whole(counting.length - even)}{" "}
        odd meet the targets:
      </Total>
      <div class="sideways">
        <table class="grid sets" aria-label="Sets of arcs">
          <thead>
            <tr>
              <th>Set of arcs</th>
              {columns.map((label) => (
                <th key={label}>{shortened(label, 4)}</th>
              ))}
              <th>Sign</th>
              <th>Counts</th>
            </tr>
            {complete && (
              <tr class="targets">
                <th scope="row">Targets w</th>
                {w.map((target, v) => (
                  <td key={v}>{target}</td>
                ))}
                <td colSpan={2} />
              </tr>
            )}
          </thead>
          <tbody>
            {sets.slice(0, mostListed).map((set, index) => (
              <tr
                key={index}
                class={`${set === chosen ? "lit" : ""} ${set.counts ? "counts" : ""}`}
                {...handlers(set)}
              >
                <th scope="row">
                  <button type="button" class="bare" aria-pressed={set === chosen}>
                    {set.arcs.map(nameOf).join(", ") || "no arcs"}
                  </button>
                </th>
                {columns.map((label, v) => (
                  <td key={label}>{set.scores[v]}</td>
                ))}
                <td>{signOf(set)}</td>
                <td>{set.counts && `${signOf(set)}1`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {sets.length > mostListed && <small>These are the first {mostListed}.</small>}
    </>
  );
}
