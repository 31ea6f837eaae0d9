// The colors of colorings, and the inks of the drawing. Canvases and exported pictures cannot read
// the stylesheet, so the inks repeat a few of its tokens.

// Okabe and Ito's palette, which people with any common color blindness can tell apart.
const safe = ["#e69f00", "#56b4e9", "#009e73", "#f0e442", "#cc79a7", "#0072b2", "#d55e00", "#aaa"];

/** Past the eighth color, only the number that goes with it is reliable. */
export const fillOf = (color: number): string =>
  safe[color] ?? `hsl(${Math.round(color * 137.5) % 360}, 55%, ${color % 2 ? 68 : 80}%)`;

export const inkOn = (color: number): string => (color === 5 ? "#fff" : "#111");

export const inks = {
  light: { paper: "#fff", vertex: "#fff", text: "#1d1d27", edge: "#7c7c8c", accent: "#5240d0" },
  dark: {
    paper: "#191920",
    vertex: "#262630",
    text: "#ececf3",
    edge: "#8b8b9d",
    accent: "#aba1ff",
  },
};

export const fontFamily = "Helvetica Neue, Helvetica, Arial, sans-serif";
export const radius = 16;

/** Names stand inside their vertices if all fit there, and below them otherwise. */
export const namesFitInside = (labels: readonly string[]): boolean =>
  labels.every((label) => label.length <= 3);

export const shortened = (label: string, most = 24): string =>
  label.length > most
    ? `${Array.from(label.slice(0, 2 * most))
        .slice(0, most - 1)
        .join("")}…`
    : label;
