import { counted } from "../../wasm/words/numbers.ts";
import { facts, firstOrder, narrowest } from "../state/facts.ts";
import { arcs, vertexCount } from "../state/store.ts";
import { noView, paperViews, view } from "../state/ui.ts";

export function Facts() {
  // Degree and width mean something only beside the views that explain them.
  const full = paperViews.includes(view.value) && !noView.value;
  const degree = full ? facts.value.last?.value.maxDegree : undefined;
  const found = full && narrowest.value;
  return (
    <p class="facts" aria-busy={full && (firstOrder.value.pending || facts.value.pending)}>
      <span>{counted(vertexCount.value, "vertex", "vertices")}</span>
      <span> · {counted(arcs.value.length, "edge")}</span>
      {degree !== undefined && (
        <span title="The most edges at one vertex"> · largest degree {degree}</span>
      )}
      {found && (
        <span title="The largest bag of the narrowest path decomposition found, less one">
          {" "}
          · width {found.width}, {found.optimal ? "optimal" : `lower bound ${found.lowerBound}`}
        </span>
      )}
    </p>
  );
}
