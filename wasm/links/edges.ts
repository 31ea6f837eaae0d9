// The value of `edges=`, such as a-b-c-a,d. It has a small grammar of its own because links are
// promises: the file reader guesses, and its guesses may improve.
import { inputError } from "../errors.ts";
import { checkEdgeCount, checkVertexCount } from "../formats/limits.ts";
import { excerpt } from "../formats/text.ts";
import type { Graph } from "../types.ts";

const dash = /--?>?|[–—→]/;

/** Spaces part paths as in "a-b b-c", but not the words of "New York-Boston". */
function pathsOf(item: string): string[] {
  const words = item.split(/\s+/);
  const isPath = (word: string): boolean => dash.test(word.slice(1, -1));
  return words.every(isPath) ? words : [item];
}

export function parseEdges(text: string): Graph {
  const dashes = new RegExp(dash, "g");
  for (let count = 1; dashes.test(text); count++) checkEdgeCount(count);
  const vertices = new Map<string, number>();
  const arcs: [number, number][] = [];
  for (const [item] of text.matchAll(/[^,;\r\n]+/g)) {
    for (const path of item.trim() ? pathsOf(item.trim()) : []) {
      let tail: number | undefined;
      for (const name of path.split(dash)) {
        const label = name.trim();
        if (!label)
          throw inputError(`The edge ${excerpt(path)} lacks an end. Is the link cut off?`);
        const head = vertices.get(label) ?? vertices.size;
        checkVertexCount(vertices.set(label, head).size);
        if (tail !== undefined) arcs.push([tail, head]);
        tail = head;
      }
    }
  }
  return { labels: [...vertices.keys()], arcs };
}
