// Writers of the line-based formats.
import { inputError } from "../errors.ts";
import type { LabeledGraph } from "./graph-file.ts";
import { limits } from "./limits.ts";
import { printableJson, unicodeEscape } from "./text.ts";

export function mapArcs<T>(ends: Int32Array, each: (tail: number, head: number) => T): T[] {
  return Array.from({ length: ends.length / 2 }, (_, i) =>
    each(ends[2 * i] ?? 0, ends[2 * i + 1] ?? 0),
  );
}

export const joinLines = (...parts: (string | string[])[]): string =>
  `${parts
    .filter((part) => part.length > 0)
    .map((part) => (Array.isArray(part) ? part.join("\n") : part))
    .join("\n")}\n`;

export function writeDimacs({ labels, ends, lists }: LabeledGraph, kind: "edge" | "tw"): string {
  const prefix = kind === "edge" ? "e " : "";
  const edges = mapArcs(ends, (tail, head) => `${prefix}${tail + 1} ${head + 1}`);
  const listLines = (kind === "edge" ? (lists ?? []) : []).flatMap((list, v) =>
    list ? [`f ${v + 1}${list.map((color) => ` ${color + 1}`).join("")}`] : [],
  );
  return joinLines(`p ${kind} ${labels.length} ${edges.length}`, edges, listLines);
}

function sixBitText(n: number, groups: Uint8Array | number[]): string {
  const size = n < 63 ? [n] : [63, n >> 12, (n >> 6) & 63, n & 63];
  const text = (values: Uint8Array): string => new TextDecoder().decode(values.map((x) => x + 63));
  return `${text(new Uint8Array(size))}${text(new Uint8Array(groups))}\n`;
}

export function writeGraph6({ labels: { length: n }, ends }: LabeledGraph): string {
  const length = Math.ceil((n * (n - 1)) / 12);
  if (length + 5 > limits.fileBytes) {
    throw inputError(`With ${n} vertices, graph6 is over the limit of 32 MB. Use sparse6.`);
  }
  const groups = new Uint8Array(length);
  for (const bit of mapArcs(
    ends,
    (u, v) => (Math.max(u, v) * (Math.max(u, v) - 1)) / 2 + Math.min(u, v),
  )) {
    const at = Math.floor(bit / 6);
    groups[at] = (groups[at] ?? 0) | (32 >> (bit % 6));
  }
  return sixBitText(n, groups);
}

export function writeSparse6({ labels: { length: n }, ends }: LabeledGraph): string {
  const width = 32 - Math.clz32(Math.max(n, 1) - 1);
  const groups: number[] = [];
  let bits = 0;
  const put = (value: number, count: number): void => {
    for (let i = count - 1; i >= 0; i--, bits++) {
      groups.push(((bits % 6 === 0 ? 0 : (groups.pop() ?? 0)) << 1) | ((value >> i) & 1));
    }
  };
  let current = 0;
  for (const key of new Float64Array(
    mapArcs(ends, (u, v) => Math.max(u, v) * n + Math.min(u, v)),
  ).sort()) {
    const high = Math.floor(key / n);
    if (high > current + 1) put((1 << width) | high, 1 + width);
    put(high === current + 1 ? 1 : 0, 1);
    put(key % n, width);
    current = high;
  }
  // Padding of all ones could spell a loop at the last vertex.
  const padding = (6 - (bits % 6)) % 6;
  const risky = n === 2 ** width && current === n - 2 && padding > width;
  put(risky ? 2 ** (padding - 1) - 1 : 63, padding);
  return `:${sixBitText(n, groups)}`;
}

/** Bare if no reader could take any of it for punctuation, or with `loosely` if none has to. */
function word(label: string, loosely: boolean): string {
  if (/^([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*|-\d+)$/u.test(label)) return label;
  if (loosely && /^[\p{L}\p{N}_][^\s\p{C}"#]*$/u.test(label)) return label;
  return printableJson(label).replace(/[^\S ]/g, unicodeEscape);
}

/** Vertices on lines of their own: the isolated ones last, or all of them first to fix their order. */
export function writeEdgeList(
  { labels, ends }: LabeledGraph,
  listAll: boolean,
  loosely: boolean,
): string {
  const words = labels.map((label) => word(label, loosely));
  const edges = mapArcs(ends, (tail, head) => `${words[tail]} ${words[head]}`);
  if (listAll) return joinLines(words, edges);
  const linked = new Set(ends);
  return joinLines(
    edges,
    words.filter((_, v) => !linked.has(v)),
  );
}
