// On paper the drawing is a picture of the model. The canvas holds only what was in view, in the
// screen's colors, and nothing at all in a frame that was never seen.
import { onCircle } from "../../wasm/pictures/places.ts";
import { toSvg } from "../../wasm/pictures/svg.ts";
import { facts } from "../state/facts.ts";
import { isDrawn } from "../state/instance.ts";
import { drawing, instance, unplaced } from "../state/store.ts";
import { printing } from "../state/ui.ts";
import { sceneOf, shownScene } from "./scene.ts";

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
