// From the packed ends of arcs to the pairs that callers get.
export type Arc = readonly [number, number];

// Arcs between so few vertices are shared, since a file may hold a million small graphs.
export const shared = 64;

export function arcsOf(ends: Int32Array, pool?: Arc[]): Arc[] {
  const arcs = new Array<Arc>(ends.length / 2);
  for (let i = 0; i < arcs.length; i++) {
    const tail = ends[2 * i] ?? 0;
    const head = ends[2 * i + 1] ?? 0;
    const pooled = tail < shared && head < shared ? pool?.[tail * shared + head] : undefined;
    arcs[i] = pooled ?? [tail, head];
  }
  return arcs;
}

export const labelPairs = (labels: readonly string[], ends: Int32Array): [string, string][] =>
  arcsOf(ends).map(([tail, head]) => [labels[tail] ?? "", labels[head] ?? ""]);
