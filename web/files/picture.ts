// The drawing as a picture, made from the model so that no highlight or cursor gets into it.
import { badgePlaces, badgeRadius } from "../editor/badges.ts";
import { bounds } from "../editor/viewport.ts";
import type { Instance } from "../state/instance.ts";
import { fillOf, fontFamily, inkOn, inks, namesFitInside, radius } from "../ui/palette.ts";

type Mark =
  | { kind: "line"; x: number; y: number; toX: number; toY: number }
  | { kind: "disc"; x: number; y: number; r: number; fill: string }
  | { kind: "text"; x: number; y: number; size: number; fill: string; text: string };

export type Picture = ReturnType<typeof bounds> & { marks: Mark[] };

// Pictures end up on paper and slides, so they are light in either theme.
const ink = inks.light;
const lineWidth = 1.6;

export function picture(
  { labels, arcs, positions }: Instance,
  coloring?: readonly number[] | null,
): Picture {
  const inside = namesFitInside(labels);
  const corners = badgePlaces(positions, arcs);
  const at = (v: number) => positions[v] ?? { x: 0, y: 0 };
  const marks = arcs.map(
    ([u, v]): Mark => ({ kind: "line", ...at(u), toX: at(v).x, toY: at(v).y }),
  );
  for (const [v, text] of labels.entries()) {
    const { x, y } = at(v);
    const color = coloring?.[v];
    const [fill, onFill] =
      color === undefined ? [ink.vertex, ink.text] : [fillOf(color), inkOn(color)];
    marks.push({ kind: "disc", x, y, r: radius, fill });
    marks.push({
      kind: "text",
      x,
      y: inside ? y : y + radius + 11,
      size: 14,
      fill: inside ? onFill : ink.text,
      text,
    });
    if (color === undefined) continue;
    const corner = corners[v] ?? { x, y };
    if (inside) marks.push({ kind: "disc", ...corner, r: badgeRadius - 1, fill: ink.text });
    const place = inside
      ? { ...corner, size: 11, fill: ink.paper }
      : { x, y, size: 14, fill: onFill };
    marks.push({ kind: "text", ...place, text: String(color) });
  }
  return { ...bounds(positions, labels, Infinity), marks };
}

// Not every program that reads SVG can center text vertically, so the baseline is placed by hand.
const baseline = ({ y, size }: { y: number; size: number }): number => y + Math.round(0.35 * size);

/** Markup is escaped, and characters that XML forbids are replaced. */
const asText = (text: string): string =>
  text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");

function element(mark: Mark): string {
  const { x, y } = mark;
  if (mark.kind === "line")
    return `<path d="M${x} ${y}L${mark.toX} ${mark.toY}" stroke="${ink.edge}"/>`;
  if (mark.kind === "disc") {
    return `<circle cx="${x}" cy="${y}" r="${mark.r}" fill="${mark.fill}" stroke="${ink.text}"/>`;
  }
  return `<text x="${x}" y="${baseline(mark)}" font-size="${mark.size}" fill="${mark.fill}">${asText(mark.text)}</text>`;
}

export function toSvg({ left, top, width, height, marks }: Picture): string {
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${width} ${height}" ${size}>`,
    `<rect x="${left}" y="${top}" ${size} fill="${ink.paper}"/>`,
    `<g font-family="${fontFamily}" text-anchor="middle" stroke-width="${lineWidth}">`,
    ...marks.map(element),
    "</g>\n</svg>\n",
  ].join("\n");
}

// Phones refuse larger canvases.
const mostPixels = 4096;

export async function toPng({ left, top, width, height, marks }: Picture): Promise<Blob> {
  const scale = Math.min(3, mostPixels / width, mostPixels / height);
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  Object.assign(pen, { fillStyle: ink.paper, lineWidth, textAlign: "center" });
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
  for (const mark of marks) {
    pen.beginPath();
    if (mark.kind !== "line") pen.fillStyle = mark.fill;
    if (mark.kind === "text") {
      pen.font = `${mark.size}px ${fontFamily}`;
      pen.fillText(mark.text, mark.x, baseline(mark));
    } else if (mark.kind === "disc") {
      pen.arc(mark.x, mark.y, mark.r, 0, 2 * Math.PI);
      pen.fill();
    } else {
      pen.moveTo(mark.x, mark.y);
      pen.lineTo(mark.toX, mark.toY);
    }
    pen.strokeStyle = mark.kind === "line" ? ink.edge : ink.text;
    pen.stroke();
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser could not make the picture. Try SVG.");
  return blob;
}
