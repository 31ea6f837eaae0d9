// The formats that the core parses: unpacks what comes back, and gives the nodes of DOT and GML
// their labels and positions.
import type { FormatTasks, PackedStrings } from "../engine/formats.ts";
import { checkLists } from "./check-graph.ts";
import {
  type GraphFile,
  type LabeledGraph,
  type Notes,
  noteLoops,
  numbered,
} from "./graph-file.ts";
import { coordinate, GraphList, NodeTable } from "./node-table.ts";
import { decodeEntities } from "./text.ts";

type Parsed = ReturnType<FormatTasks["parseLines"]>;

function unpack({ bytes, ends }: PackedStrings): string[] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return Array.from(ends, (end, i) => {
    const start = ends[i - 1] ?? 0;
    return start === end ? "" : decoder.decode(bytes.subarray(start, end));
  });
}

function unpackLists(packed: Int32Array, vertices: number): (number[] | null)[] {
  const lists = new Array<number[] | null>(vertices).fill(null);
  for (let at = 0; at < packed.length; ) {
    const [vertex = 0, length = 0] = packed.subarray(at, at + 2);
    at += 2 + length;
    lists[vertex] = Array.from(packed.subarray(at - length, at));
  }
  return checkLists(lists, vertices);
}

function dotCaption(label: string, html: boolean, id: string): string | undefined {
  if (html) {
    if (/<table/i.test(label)) return undefined;
    return (
      decodeEntities(
        label
          .replace(/<br[^<>]*>/gi, " ")
          .replace(/<[^<>]*>/g, "")
          .trim(),
      ) || undefined
    );
  }
  // A node's name stands for \N only once, so that a label cannot multiply it.
  const escapes: Record<string, string> = { N: id, n: " ", l: " ", r: " " };
  const plain = label.replace(/\\(.)/gs, (_, char: string) => {
    const meant = escapes[char] ?? char;
    if (char === "N") escapes.N = "";
    return meant;
  });
  return decodeEntities(plain.trim()) || undefined;
}

const gmlCaption = (label: string): string | undefined =>
  decodeEntities(label.replaceAll('\\"', '"')).trim() || undefined;

function describeNodes(parsed: Parsed, notes: Notes): LabeledGraph[] {
  const isDot = parsed.format === "dot";
  const looped = new Set(parsed.loops);
  const list = new GraphList(notes);
  const [ids, nodeTexts] = [unpack(parsed.labels), unpack(parsed.nodeTexts)];
  let vertex = 0;
  let end = 0;
  unpack(parsed.names).forEach((name, g) => {
    const table = new NodeTable();
    table.name = isDot ? name : decodeEntities(name);
    const nodes = Array.from({ length: parsed.vertexCounts[g] ?? 0 }, () => {
      const [label = "", x, y, kind] = nodeTexts.slice(4 * vertex, 4 * vertex + 4);
      const node = table.declare(ids[vertex] ?? "");
      if (label)
        node.caption = isDot ? dotCaption(label, kind === "html", node.id) : gmlCaption(label);
      node.x = coordinate(x);
      // In DOT, y points up.
      node.y = coordinate(isDot && y ? -Number(y) : y);
      if (kind === "group") table.markGroup(node);
      if (looped.has(vertex++)) table.addArc(node, node);
      return node;
    });
    for (const stop = end + 2 * (parsed.arcCounts[g] ?? 0); end < stop; end += 2) {
      const tail = nodes[parsed.ends[end] ?? 0];
      const head = nodes[parsed.ends[end + 1] ?? 0];
      if (tail && head) table.addArc(tail, head);
    }
    list.add(table);
  });
  return list.graphs;
}

export function fromCore(parsed: Parsed, notes: Notes): GraphFile {
  const { format, firstNumber, vertexCounts, arcCounts, ends, skippedGraphs } = parsed;
  notes.warnings.push(...parsed.warnings);
  notes.assumed.push(...parsed.assumed);
  if (format === "dot" || format === "gml") return { format, graphs: describeNodes(parsed, notes) };
  noteLoops(
    Array.from(parsed.loops, (v) => String(v + firstNumber)),
    notes,
  );
  const [n = 0] = vertexCounts;
  const graphs =
    parsed.lists.length > 0
      ? [{ labels: numbered(n, firstNumber), ends, lists: unpackLists(parsed.lists, n) }]
      : { firstNumber, vertexCounts, arcCounts, ends };
  return { format, graphs, skippedGraphs };
}
