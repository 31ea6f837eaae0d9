import { facts, firstOrder, narrowest } from "../state/facts.ts";
import { arcs, vertexCount } from "../state/store.ts";
import { counted } from "../ui/format.ts";

export function Facts() {
  const degree = facts.value.last?.value.maxDegree;
  const found = narrowest.value;
  return (
    <p class="facts" aria-busy={firstOrder.value.pending || facts.value.pending}>
      <span>{counted(vertexCount.value, "vertex", "vertices")}</span>
      <span> · {counted(arcs.value.length, "edge")}</span>
      {degree !== undefined && <span title="The largest degree"> · Δ {degree}</span>}
      {found && (
        <span title="The largest bag of the narrowest path decomposition found, less one">
          {" "}
          · width {found.width}, {found.optimal ? "optimal" : `lower bound ${found.lowerBound}`}
        </span>
      )}
    </p>
  );
}
