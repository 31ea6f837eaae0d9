// Text, colors and the shapes of a picture in TeX.
import { channels } from "../pictures/fills.ts";
import { inks } from "../pictures/palette.ts";
import { isBlank, type Mark, type Shape, usualWidth } from "../pictures/shapes.ts";
import type { Point } from "../types.ts";
import { withFormulas } from "./tex-symbols.ts";
import { unicodeEscape, unprintable } from "./text.ts";
import { texCommands } from "./tikz.ts";

// An empty group keeps TeX from joining two marks into one, and tells an empty label from none.
export const tex = (label: string): string =>
  withFormulas(
    label
      .replace(unprintable, unicodeEscape)
      .replace(/[\\^~<>|]|([#$%&_{}])/g, (char, simple) =>
        simple ? `\\${char}` : `\\${texCommands[char]}{}`,
      )
      .replace(/[-'`!?,](?=[-'`,])|^$/g, "$&{}"),
  );

export const rounded = (value: number): number => Number(value.toFixed(2)) || 0;

type Option = string | false | 0 | undefined;

export function options(...all: Option[]): string {
  const given = all.filter(Boolean);
  return given.length > 0 ? `[${given.join(", ")}]` : "";
}

export const html = (fill: string): string =>
  channels(fill)
    .map((part) => part.toString(16).padStart(2, "0").toUpperCase())
    .join("");

const builtIn = new Map([
  ["#fff", "white"],
  ...["#000", "#111", inks.light.text].map((fill) => [fill, "black"] as const),
]);

/** Writes a picture's pixels as centimeters with y up, and defines the colors that it meets. */
export class Pen {
  /** By fill. */
  private readonly colors = new Map<string, string>();

  constructor(
    private readonly origin: Point,
    /** The length of a pixel. */
    readonly unit: number,
  ) {}

  color(fill: string, name = `ink${html(fill)}`): string {
    if (!builtIn.has(fill) && !this.colors.has(fill)) this.colors.set(fill, name);
    return builtIn.get(fill) ?? this.colors.get(fill) ?? name;
  }

  definitions(): string[] {
    return Array.from(
      this.colors,
      ([fill, name]) => `  \\definecolor{${name}}{HTML}{${html(fill)}}`,
    );
  }

  length = (pixels: number): string => `${rounded(10 * this.unit * pixels)}mm`;

  place = ({ x, y }: Point): string =>
    `(${rounded((x - this.origin.x) * this.unit)}, ${rounded((this.origin.y - y) * this.unit)})`;

  /** Fonts come in few sizes, so one is scaled. */
  font = (size: number, bold = false): string =>
    `font=\\fontsize{10}{12}\\selectfont${bold ? "\\bfseries" : ""}, scale=${rounded(2.845 * this.unit * size)}`;

  stroke({ stroke, width = usualWidth, dash, round }: Omit<Shape, "tag">): Option[] {
    if (!stroke) return [];
    return [
      `draw=${this.color(stroke)}`,
      `line width=${this.length(width)}`,
      dash && `dash pattern=on ${this.length(dash[0])} off ${this.length(dash[1])}`,
      round && "line cap=round, line join=round",
    ];
  }

  private shape(shape: Shape, opacity: number | undefined): string {
    const faded = opacity && `opacity=${opacity}`;
    const fill = shape.fill && shape.fill !== "none" && this.color(shape.fill);
    const style = (...more: Option[]): string =>
      options(fill && `fill=${fill}`, ...this.stroke(shape), faded, ...more);
    switch (shape.tag) {
      case "circle":
        return `\\path${style()} ${this.place(shape.at)} circle (${this.length(shape.r)});`;
      case "rect": {
        const { left: x, top: y, width, height } = shape.box;
        const corners = [this.place({ x, y }), this.place({ x: x + width, y: y + height })];
        const round = shape.corner && `rounded corners=${this.length(0.9 * shape.corner)}`;
        return `\\path${style(round)} ${corners.join(" rectangle ")};`;
      }
      case "path":
        return `\\path${style()} ${shape.lines.map((line) => line.map(this.place).join(" -- ")).join(" ")};`;
      case "text": {
        const look = options(fill && `text=${fill}`, this.font(shape.size, shape.bold), faded);
        return `\\node${look} at ${this.place(shape.at)} {${tex(shape.text)}};`;
      }
    }
  }

  /** In braces, where our reader looks for no vertices or edges. */
  marks(marks: readonly Mark[]): string[] {
    const lines = marks.flatMap(({ shapes, opacity }) =>
      shapes.filter((it) => !isBlank(it)).map((it) => `    ${this.shape(it, opacity)}`),
    );
    return lines.length > 0 ? ["  {", ...lines, "  }"] : [];
  }
}
