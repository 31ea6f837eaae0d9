// The inks and measures of the drawing. Canvases and exported pictures cannot read the stylesheet,
// so the inks repeat a few of its tokens.
import { colorName } from "./color-name.ts";

export const inks = {
  light: {
    paper: "#fff",
    vertex: "#fff",
    text: "#1d1d27",
    edge: "#7c7c8c",
    accent: "#5240d0",
    halo: "#b4abf0",
    wash: "#ededf3",
    outline: "#b9b9c8",
    muted: "#5c5c6e",
    bad: "#b5302a",
  },
  dark: {
    paper: "#191920",
    vertex: "#262630",
    text: "#ececf3",
    edge: "#8b8b9d",
    accent: "#aba1ff",
    halo: "#6259ad",
    wash: "#2d2d39",
    outline: "#585869",
    muted: "#a9a9bb",
    bad: "#ff9088",
  },
};

export type Ink = typeof inks.light;

export const fontFamily = "Helvetica Neue, Helvetica, Arial, sans-serif";
export const radius = 16;

/** Names stand inside their vertices if all fit there, and beside them otherwise. */
export const namesFitInside = (labels: readonly string[]): boolean =>
  labels.every((label) => label.length <= 3);

/** What stands for a color on the drawing: its name if all names fit, and otherwise its number. */
export const markOf = (color: number, names?: readonly string[] | null): string =>
  colorName(color, names && namesFitInside(names) ? names : null);

export const shortened = (label: string, most = 24): string =>
  label.length > most
    ? `${Array.from(label.slice(0, 2 * most))
        .slice(0, most - 1)
        .join("")}…`
    : label;
