import { facts, hasGraph } from "../../state/facts.ts";
import { example, k } from "../../state/store.ts";
import { Empty, Fold, Lead } from "../parts.tsx";
import { Race } from "./race.tsx";
import { Sizes } from "./sizes.tsx";

function Curves() {
  const degree = facts.value.value?.maxDegree;
  const window = degree === undefined ? undefined : Math.floor(degree / 2) + 1;
  return (
    <ul class="guide">
      <li>
        A vertex is <b>open</b> from its first edge until its last. A table of <b>all colorings</b>{" "}
        needs {k.value} values for each open vertex.
      </li>
      <li>
        By <b>the paper's bound</b>, its sweep needs at most ⌊Δ/2⌋ + 1, where Δ is the most edges at
        one vertex.{" "}
        {window &&
          `Here that is ${window}${window < k.value ? "" : ", so the bound gains nothing"}.`}
      </li>
      <li>
        <b>This sweep</b> is the paper's on this graph, for the targets w that need the most.
      </li>
      <li>
        The <b>natural DP</b>, the classical dynamic program, keeps only proper colorings, and one
        of those that differ by renaming colors. On small graphs its table is often the smallest.
      </li>
    </ul>
  );
}

export function CompareView() {
  const lead =
    "Each method carries a table through the graph: the lower its curve, the less it has to remember.";
  if (!hasGraph.value) return <Empty>{lead}</Empty>;
  return (
    <>
      <Lead>{lead}</Lead>
      <Sizes />
      <Fold title="What the curves mean">
        <Curves />
      </Fold>
      <Fold title="Race the methods" open={example.value?.id === "cubic"}>
        <Race />
      </Fold>
    </>
  );
}
