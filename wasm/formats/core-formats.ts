// The formats with numbered vertices, which the core parses: unpacks what comes back.
import type { ResultOf } from "../engine/tasks.ts";
import { checkLists } from "./check-graph.ts";
import { type GraphFile, type Notes, noteLoops, noteRepeat, numbered } from "./graph-file.ts";

function unpackLists(packed: Int32Array, vertices: number): (number[] | null)[] {
  const lists = new Array<number[] | null>(vertices).fill(null);
  for (let at = 0; at < packed.length; ) {
    const [vertex = 0, length = 0] = packed.subarray(at, at + 2);
    at += 2 + length;
    lists[vertex] = Array.from(packed.subarray(at - length, at));
  }
  return checkLists(lists, vertices);
}

export function fromCore(parsed: ResultOf<"parseLines">, notes: Notes): GraphFile {
  const { format, firstNumber, vertexCounts, arcCounts, ends, skippedGraphs } = parsed;
  notes.warnings.push(...parsed.warnings);
  notes.assumed.push(...parsed.assumed);
  const labelsOf = (vertices: Int32Array) => Array.from(vertices, (v) => String(v + firstNumber));
  noteLoops(labelsOf(parsed.loops), notes);
  const [tail, head] = labelsOf(parsed.repeat);
  if (tail && head) noteRepeat(tail, head, notes);
  const [n = 0] = vertexCounts;
  const graphs =
    parsed.lists.length > 0
      ? [{ labels: numbered(n, firstNumber), ends, lists: unpackLists(parsed.lists, n) }]
      : { firstNumber, vertexCounts, arcCounts, ends };
  return { format, graphs, skippedGraphs };
}
