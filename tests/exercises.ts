// The answers to exercises, by brute force.
import { range } from "./graphs.ts";

/** The fewest different colors in a coloring that keeps the lists; Infinity if there is none. */
export function fewestColors({ labels, arcs, lists }, k: number, colors: number[] = []): number {
  const v = colors.length;
  if (v === labels.length) return new Set(colors).size;
  const isFree = (color) =>
    !arcs.some(([a, b]) => (a === v && colors[b] === color) || (b === v && colors[a] === color));
  const open = (lists?.[v] ?? range(k)).filter(isFree);
  return Math.min(
    ...open.map((color) => fewestColors({ labels, arcs, lists }, k, [...colors, color])),
  );
}

export function widthOf({ arcs }, order: number[]): number {
  const spans = arcs.map((arc) => arc.map((v) => order.indexOf(v)).sort((a, b) => a - b));
  const held = (turn) =>
    new Set(spans.filter(([a, b]) => a < turn && turn <= b).map(([a]) => a)).size;
  return Math.max(...range(order.length).map(held));
}

/** Every set of these arcs, with each vertex's score and the set's sign. */
function arcSets(arcs, vertices: number, k: number) {
  return range(2 ** arcs.length).map((set) => {
    const taken = arcs.filter((_, i) => (set >> i) & 1);
    const score = (v) => taken.reduce((sum, [a, b]) => (sum + (a === v) - (b === v) + k) % k, 0);
    return { scores: range(vertices).map(score), sign: taken.length % 2 ? -1 : 1 };
  });
}

/** The windows of the next arc's ends, and the cells that are asked for. */
export function sweepAnswer({ arcs, step, w, k, after, cells }) {
  const [done, toCome] = [arcs.slice(0, step + 1), arcs.slice(step + 1)].map((some) =>
    arcSets(some, w.length, k),
  );
  const window = (v) =>
    range(k).filter(
      (d) =>
        done.some(({ scores }) => scores[v] === d) &&
        toCome.some(({ scores }) => (d + scores[v]) % k === w[v]),
    );
  const bag = after.bag.map(({ vertex }) => vertex);
  const met = arcs.slice(0, step + 1).flat();
  const value = ({ residues }) =>
    done
      .filter(({ scores }) => met.every((v) => scores[v] === (residues[bag.indexOf(v)] ?? w[v])))
      .reduce((sum, { sign }) => sum + sign, 0);
  return { windows: arcs[step].map(window), values: cells.map(value) };
}
