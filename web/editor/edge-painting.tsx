// The Color tool on edges: what it does, and its bar below the drawing.
import { batch } from "@preact/signals";
import { complete, lineGraph } from "../../wasm/index.ts";
import { whole } from "../../wasm/words/numbers.ts";
import {
  clashingEdges,
  handEdgeColoring,
  hasEdgePaint,
  setEdgePaint,
} from "../state/edge-paint.ts";
import { deviceSettings } from "../state/limits.ts";
import { brush, nameOfColor } from "../state/paint.ts";
import { busy, perform } from "../state/run.ts";
import { prefersAnswer } from "../state/shown.ts";
import { showsEdgePaint } from "../state/shown-edges.ts";
import { arcs, graph, k, labels, settings } from "../state/store.ts";
import { Button } from "../ui/button.tsx";
import { announcement, notifyError } from "../ui/notices.ts";
import { advise } from "./advice.ts";

const edgeName = (index: number): string =>
  (arcs.peek()[index] ?? []).map((v) => labels.peek()[v]).join("–");

function tally(): { done: boolean; text: string } {
  const left = handEdgeColoring.value.filter((color) => color < 0).length;
  const clashes = clashingEdges.value.length;
  const done = hasEdgePaint.value && left + clashes === 0;
  const open = `${whole(left)} left to color${clashes > 0 ? ` · ${whole(clashes)} in conflict` : ""}`;
  return { done, text: done ? "Done: no two edges that meet share a color." : open };
}

/** Paints an edge, or with null erases its paint. */
export function paintEdge(index: number, color: number | null): void {
  const old = handEdgeColoring.peek();
  batch(() => {
    prefersAnswer.value = false;
    if (old[index] === (color ?? -1)) return;
    setEdgePaint(old.map((each, i) => (i === index ? (color ?? -1) : each)));
  });
  const now = color === null ? "has no color" : `is ${nameOfColor(color)}`;
  announcement.value = `${edgeName(index)} ${now}. ${tally().text}`;
}

/** A second tap with the same color takes it off again. */
export function dabEdge(index: number): void {
  const again = showsEdgePaint.peek() && handEdgeColoring.peek()[index] === brush.peek();
  paintEdge(index, again ? null : brush.peek());
}

const completeEdges = (): Promise<void> =>
  perform(async (control, isCurrent) => {
    const mine = handEdgeColoring.peek();
    const options = {
      k: k.peek(),
      time: settings.peek().time,
      ...deviceSettings.peek(),
      ...control,
    };
    const line = await lineGraph(graph.peek(), options);
    const painted = mine.map((color) => (color < 0 ? null : color));
    const found = await complete(line.graph, { ...options, painted });
    if (!isCurrent() || handEdgeColoring.peek() !== mine) return;
    prefersAnswer.value = false;
    if (found.coloring) return setEdgePaint(found.coloring);
    if (found.verdict === "unknown") return advise(found.reason);
    const blamed = found.blocking.map((label) => line.graph.labels.indexOf(label));
    advise(
      blamed.length > 0
        ? `These cannot all keep their colors: ${blamed.map(edgeName).join(", ")}.`
        : "With this many colors, the edges cannot be colored at all.",
      { subject: { vertices: [], arcs: blamed } },
    );
  }).catch((error) => notifyError("The coloring was not completed.", error));

export function EdgePaintBar() {
  const { done, text } = tally();
  return (
    <div class="paint-bar">
      <p class={done ? "tally done" : "tally"}>{showsEdgePaint.value && text}</p>
      <div class="row">
        <Button disabled={busy.value || done} onClick={completeEdges}>
          Complete my coloring
        </Button>
        <Button disabled={!hasEdgePaint.value} onClick={() => setEdgePaint([])}>
          Start over
        </Button>
      </div>
    </div>
  );
}
