import { facts, hasGraph } from "../../state/facts.ts";
import { k } from "../../state/store.ts";
import { Empty } from "../parts.tsx";
import { Numbers } from "./numbers.tsx";
import { Race } from "./race.tsx";
import { Sizes } from "./sizes.tsx";

function gain(degree: number | undefined): string {
  if (degree === undefined) return "";
  const window = Math.floor(degree / 2) + 1;
  return ` Here that is ${k.value} against ${window}${window < k.value ? "" : ", so the bound gains nothing"}.`;
}

export function CompareView() {
  const intro =
    "A table of colorings needs k values per vertex of the bag, and the sweep at most ⌊Δ/2⌋ + 1.";
  if (!hasGraph.value) return <Empty>{intro}</Empty>;
  return (
    <>
      <p>
        {intro}
        {gain(facts.value.last?.value.maxDegree)} The natural DP, the classical dynamic program,
        stores only proper colorings, up to renaming colors, and is often smallest.
      </p>
      <Sizes />
      <div class="pair uneven">
        <Race />
        <Numbers />
      </div>
    </>
  );
}
