// A figure for LaTeX. Labels are escaped so that they stay text.
import { fillOf } from "../pictures/palette.ts";
import { extent } from "../pictures/places.ts";
import type { Scene } from "../pictures/scene.ts";
import type { Point } from "../types.ts";
import { colorName } from "./color-names.ts";
import { beyondPdfLatex, withFormulas } from "./tex-symbols.ts";
import { excerpt, unicodeEscape, unprintable } from "./text.ts";
import { texCommands } from "./tikz.ts";
import { joinLines } from "./write-lines.ts";

// An empty group keeps TeX from joining two marks into one, and tells an empty label from none.
const tex = (label: string): string =>
  withFormulas(
    label
      .replace(unprintable, unicodeEscape)
      .replace(/[\\^~<>|]|([#$%&_{}])/g, (char, simple) =>
        simple ? `\\${char}` : `\\${texCommands[char]}{}`,
      )
      .replace(/[-'`!?,](?=[-'`,])|^$/g, "$&{}"),
  );

/** In centimeters with y up, at most 12 across. */
function coordinates(positions: readonly Point[]): string[] {
  const { left, top, width, height } = extent(positions);
  const scale = Math.min(12, 2 * Math.sqrt(positions.length) + 1) / (Math.max(width, height) || 1);
  const length = (pixels: number): number => Number((pixels * scale).toFixed(2)) || 0;
  return positions.map(({ x, y }) => `(${length(x - left)}, ${length(top + height - y)})`);
}

export function writeTikz(scene: Scene, warnings: string[]): string {
  const { labels, arcs, positions, coloring, colors } = scene;
  if (labels.some((label) => label.search(unprintable) >= 0)) {
    warnings.push("TeX cannot show control codes, so those in labels were spelled out.");
  }
  const foreign = labels.find((label) => beyondPdfLatex.test(tex(label)));
  if (foreign) {
    warnings.push(
      `Plain pdfLaTeX lacks a character of ${excerpt(foreign)}. Use LuaLaTeX or XeLaTeX, with a font that has it.`,
    );
  }
  const used = [...new Set(coloring)].sort((a, b) => a - b);
  // It stands outside of the picture, where no reader takes it for vertices.
  const legend = (colors ? used : []).map((color) => {
    const swatch = `{\\color[HTML]{${fillOf(color).slice(1)}}\\rule{2ex}{2ex}}`;
    return `${swatch}~${tex(colorName(color, colors))}\\quad`;
  });
  return joinLines(
    "% Needs \\usepackage{tikz}.",
    "\\begin{tikzpicture}[vertex/.style={circle, draw, inner sep=1pt, minimum size=6mm}]",
    used.map((color) => `  \\definecolor{color${color}}{HTML}{${fillOf(color).slice(1)}}`),
    coordinates(positions).map((place, v) => {
      const fill = coloring ? `, fill=color${coloring[v]}` : "";
      return `  \\node[vertex${fill}] (v${v + 1}) at ${place} {${tex(labels[v] ?? "")}};`;
    }),
    arcs.map(([tail, head]) => `  \\draw (v${tail + 1}) -- (v${head + 1});`),
    "\\end{tikzpicture}",
    legend.length > 0 ? ["\\par", ...legend] : [],
  );
}
