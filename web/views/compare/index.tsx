import { facts, hasGraph } from "../../state/facts.ts";
import { k } from "../../state/store.ts";
import { Empty } from "../parts.tsx";
import { Numbers } from "./numbers.tsx";
import { Race } from "./race.tsx";
import { Sizes } from "./sizes.tsx";

function gain(degree: number | undefined): string {
  if (degree === undefined) return "";
  const window = Math.floor(degree / 2) + 1;
  const ending =
    window < k.value
      ? "so it wins by an exponential factor"
      : "so it gains only where windows stay short";
  return ` Here that is ${window} against ${k.value}, ${ending}.`;
}

export function CompareView() {
  const intro =
    "A table of colors needs k values for each vertex in the bag; the sweep needs at most ⌊Δ/2⌋ + 1, where Δ is the largest degree.";
  if (!hasGraph.value) return <Empty>{intro}</Empty>;
  return (
    <>
      <p>
        {intro}
        {gain(facts.value.last?.value.maxDegree)}
      </p>
      <Sizes />
      <div class="pair uneven">
        <Race />
        <Numbers />
      </div>
    </>
  );
}
