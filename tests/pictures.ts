// Reads back what a picture shows, from what it really draws.
import { SaxesParser } from "saxes";
import { fillOf } from "../wasm/pictures/fills.ts";

type Names = readonly string[] | null | undefined;
/** Each vertex's color by its label, and −1 for none. */
type Shown = Record<string, number>;

function colorWith(fill: string | undefined, names: Names): number {
  if (!fill || fill === "none" || fill === "#fff") return -1;
  for (let color = 0; color < 1000; color++) if (fillOf(color, names) === fill) return color;
  throw new Error(`No color has the fill ${fill}.`);
}

/** A vertex is a disc with its name as the next text. A Sudoku's cell names itself. */
export function coloringInSvg(text: string, names?: Names): Shown {
  const shown: [string, number][] = [];
  let disc: { fill: string; name: string } | undefined;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes: { r, fill, "data-vertex": cell } }) => {
    if (cell !== undefined) shown.push([cell, colorWith(fill, names)]);
    else if (name === "circle" && r === "16") disc = { fill, name: "" };
    else if (disc) disc.name = "";
  });
  parser.on("text", (content) => {
    if (disc) disc.name = content;
  });
  parser.on("closetag", ({ name }) => {
    if (name !== "text" || !disc) return;
    shown.push([disc.name, colorWith(disc.fill, names)]);
    disc = undefined;
  });
  parser.write(text).close();
  return Object.fromEntries(shown);
}

/** Labels are as TeX has them, but for the backslash before #, $, %, &, _ and braces. */
export function coloringInTikz(text: string, names?: Names): Shown {
  const defined = text.matchAll(/\\definecolor\{(\w+)\}\{HTML\}\{(\w+)\}/g);
  const fills = new Map(Array.from(defined, ([, name, digits]) => [name, `#${digits}`]));
  fills.set("white", "#fff");
  const nodes = text.matchAll(/^ *\\node\[(vertex.*)\] \(v\d+\) at \(.*?\) \{(.*)\};$/gm);
  return Object.fromEntries(
    Array.from(nodes, ([, options, inside]) => {
      const label = /vertex name=\{.*?\}\{(.*)\}$/.exec(options)?.[1] ?? inside;
      const fill = /^vertex, fill=(\w+)/.exec(options)?.[1];
      const plain = label.replace(/\\([#$%&_{}])|\{\}/g, "$1");
      return [plain, colorWith(fill && (fills.get(fill) ?? fill), names)];
    }),
  );
}
