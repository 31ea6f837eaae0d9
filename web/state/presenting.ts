// What an author adds to a graph in order to show it to others.
import { computed, effect, signal } from "@preact/signals";
import { instance, unplaced } from "./store.ts";

export const caption = computed(() => (unplaced.value ?? instance.value).caption);
/** Large type, and only the essentials. */
export const slide = signal(false);
/** Only the drawing and the view's main picture, to stand in a text. */
export const figure = signal(false);
export const essentials = computed(() => figure.value || slide.value);
export const fit = signal(false);
/** The window's height is given, and the content is scaled into it. */
export const fitted = computed(() => fit.value || slide.value);

effect(() => {
  document.documentElement.classList.toggle("figure", figure.value);
});
