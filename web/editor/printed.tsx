// On paper the drawing is a picture of the scene. The canvas holds only what was in view, in the
// screen's colors, and nothing at all in a frame that was never seen.
import { useRef } from "preact/hooks";
import { namesFor } from "../../wasm/formats/color-names.ts";
import { namesFitInside } from "../../wasm/pictures/palette.ts";
import { onCircle } from "../../wasm/pictures/places.ts";
import { sceneOf } from "../../wasm/pictures/scene.ts";
import { toSvg } from "../../wasm/pictures/svg.ts";
import { listsFor } from "../state/colors.ts";
import { facts } from "../state/facts.ts";
import type { Instance } from "../state/instance.ts";
import { drawing, drawn, unplaced } from "../state/store.ts";
import { printing, seen } from "../state/ui.ts";
import { shownScene } from "./scene.ts";

const onItsCircle = ({ labels, arcs, colors, lists, k }: Instance) =>
  sceneOf({
    ...{ labels, arcs, positions: onCircle(labels.length) },
    ...{ colors: namesFor(colors, k), lists: listsFor(lists, k) },
  });

export function Printed() {
  const wasSeen = useRef(false);
  if (!printing.value) {
    wasSeen.current = seen.value;
    return null;
  }
  const waiting = unplaced.value;
  if (!waiting && drawing.value === 0) {
    return <p class="printed bare">This graph had not been read yet. Print again to get it.</p>;
  }
  if (!waiting && !drawn.value) return null;
  const scene = waiting ? onItsCircle(waiting) : shownScene();
  // Printing does not wait for a worker, so a frame that it is the first to see has only its graph.
  const bare = waiting !== null || (!wasSeen.current && !facts.value.last);
  const crowded = scene.labels.length > 20 && !scene.board && !namesFitInside(scene.labels);
  // toSvg escapes all text.
  return (
    <div
      class={`printed${bare ? " bare" : ""}${crowded ? " crowded" : ""}`}
      role="img"
      aria-label="The graph"
      dangerouslySetInnerHTML={{ __html: toSvg(scene) }}
    />
  );
}
