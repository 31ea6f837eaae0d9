// Labels, colorings and figures as lines of a terminal.
import { colorName } from "../formats/color-names.ts";
import type { EdgeFields } from "../types.ts";

/** A label as it is, unless it could be taken for several. */
export const quotedLabel = (label: string): string =>
  /^[^\s"]+$/.test(label) ? label : JSON.stringify(label);

/** "a-b", with quotes around a label that has a hyphen itself. */
export const edgeName = (ends: readonly string[]): string =>
  ends.map((label) => (label.includes("-") ? JSON.stringify(label) : quotedLabel(label))).join("-");

export function columns(rows: Record<string, string | number | bigint>): string[] {
  const width = Math.max(...Object.keys(rows).map((name) => name.length));
  return Object.entries(rows).map(([name, value]) => `${name.padEnd(width)}  ${value}`);
}

interface Colored extends EdgeFields {
  labels?: string[];
  coloring: number[] | Int32Array | null;
  colors?: string[];
}

export function colorClasses({ labels = [], edges, coloring, colors }: Colored): string[] {
  const names = edges?.map(edgeName) ?? labels.map(quotedLabel);
  const classes: string[][] = [];
  coloring?.forEach((color, index) => {
    classes[color] ??= [];
    classes[color].push(names[index] ?? "");
  });
  return classes.flatMap(
    (members, color) =>
      `${colors ? colorName(color, colors) : `color ${color}`}: ${members.join(" ")}`,
  );
}
