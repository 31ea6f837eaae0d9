// The colors of colorings, and the inks of the drawing. Canvases and exported pictures cannot read
// the stylesheet, so the inks repeat a few of its tokens.
import { colorName } from "./color-name.ts";

// Okabe and Ito's palette, which people with any common color blindness can tell apart.
const safe = [
  "#E69F00",
  "#56B4E9",
  "#009E73",
  "#F0E442",
  "#CC79A7",
  "#0072B2",
  "#D55E00",
  "#AAAAAA",
];

/** Past the eighth color come light hues a golden angle apart, and only the number is reliable. */
export function fillOf(color: number): string {
  const channel = (shift: number): string =>
    Math.round(185 + 65 * Math.cos(2.39996 * color + shift))
      .toString(16)
      .toUpperCase();
  return safe[color] ?? `#${channel(0)}${channel(2.0944)}${channel(4.1888)}`;
}

export const inkOn = (color: number): string => (color === 5 ? "#fff" : "#111");

export const inks = {
  light: {
    paper: "#fff",
    vertex: "#fff",
    text: "#1d1d27",
    edge: "#7c7c8c",
    accent: "#5240d0",
    halo: "#b4abf0",
  },
  dark: {
    paper: "#191920",
    vertex: "#262630",
    text: "#ececf3",
    edge: "#8b8b9d",
    accent: "#aba1ff",
    halo: "#6259ad",
  },
};

export const fontFamily = "Helvetica Neue, Helvetica, Arial, sans-serif";
export const radius = 16;

/** Names stand inside their vertices if all fit there, and below them otherwise. */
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
