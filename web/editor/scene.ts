// What is on the drawing, as one description for the screen, for files and for paper.

import { namesFor } from "../../wasm/formats/color-names.ts";
import type { Scene } from "../../wasm/pictures/scene.ts";
import { listsFor } from "../state/colors.ts";
import { stage } from "../state/highlight.ts";
import type { Instance } from "../state/instance.ts";
import { shownColoring, showsPaint } from "../state/shown.ts";
import { shownEdgeColoring, shownOrientation } from "../state/shown-edges.ts";
import { instance } from "../state/store.ts";
import { showArrows } from "./renderer.ts";

export function sceneOf({ labels, arcs, positions, colors, lists, k }: Instance): Scene {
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
