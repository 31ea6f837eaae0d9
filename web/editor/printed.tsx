// On paper the drawing is a picture of the model. The canvas holds only what was in view, in the
// screen's colors, and nothing at all in a frame that was never seen.
import { onCircle } from "../../wasm/pictures/places.ts";
import { type Scene, toSvg } from "../../wasm/pictures/svg.ts";
import { listsFor, namesFor } from "../state/colors.ts";
import { facts } from "../state/facts.ts";
import { stage } from "../state/highlight.ts";
import { type Instance, isDrawn } from "../state/instance.ts";
import { shownColoring, showsPaint } from "../state/shown.ts";
import { shownEdgeColoring, shownOrientation } from "../state/shown-edges.ts";
import { drawing, instance, unplaced } from "../state/store.ts";
import { printing } from "../state/ui.ts";
import { showArrows } from "./renderer.ts";

function sceneOf({ labels, arcs, positions, colors, lists, k }: Instance): Scene {
  return { labels, arcs, positions, colors: namesFor(colors, k), lists: listsFor(lists, k) };
}

/** The drawing as it stands, with the step that Step through has put on it. */
export function shownScene(): Scene {
  const colored = { coloring: shownColoring.value, edgeColoring: shownEdgeColoring.value };
  const scene = { ...sceneOf(instance.value), ...colored };
  if (shownOrientation.value) return { ...scene, ...shownOrientation.value, arrows: true };
  if (!stage.value) return scene;
  // The views leave lists out, and so does their drawing.
  const lists = showsPaint.value ? scene.lists : null;
  return { ...stage.value, ...scene, lists, arrows: showArrows.value };
}

export function Printed() {
  if (!printing.value) return null;
  const waiting = unplaced.value;
  if (!waiting && drawing.value === 0) {
    return <p class="printed bare">This graph had not been read yet. Print again to get it.</p>;
  }
  if (!waiting && !isDrawn(instance.value)) return null;
  // Printing does not wait for a worker, so a frame that was never seen has only its graph.
  const bare = waiting !== null || (instance.value.labels.length > 0 && !facts.value.last);
  const scene = waiting
    ? { ...sceneOf(waiting), positions: onCircle(waiting.labels.length) }
    : shownScene();
  // toSvg escapes all text.
  return (
    <div
      class={bare ? "printed bare" : "printed"}
      role="img"
      aria-label="The graph"
      dangerouslySetInnerHTML={{ __html: toSvg(scene) }}
    />
  );
}
