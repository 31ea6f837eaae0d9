// Graphs for tests and benchmarks, as the library takes them.

export function graphOf(arcs, vertices) {
  return { labels: Array.from({ length: vertices }, (_, v) => String(v + 1)), arcs };
}

export const range = (count) => Array.from({ length: count }, (_, i) => i);

export function complete(n) {
  return graphOf(
    range(n).flatMap((v) => range(v).map((u) => [u, v])),
    n,
  );
}

/** Disjoint, each oriented as a cycle. */
export function triangles(count) {
  return graphOf(
    range(3 * count).map((v) => [v, v % 3 === 2 ? v - 2 : v + 1]),
    3 * count,
  );
}

export function grid(rows, columns) {
  const arcsInto = (v) => [
    ...(v >= rows ? [[v - rows, v]] : []),
    ...(v % rows ? [[v - 1, v]] : []),
  ];
  return graphOf(range(rows * columns).flatMap(arcsInto), rows * columns);
}

/** The generalized Mycielski graph over a cycle. It needs 4 colors if the cycle is odd. */
export function cone(cycle, layers) {
  const at = (layer, i) => layer * cycle + (i % cycle);
  const arcs = range(cycle).flatMap((i) => [
    [at(0, i), at(0, i + 1)],
    ...range(layers - 1).flatMap((layer) => [
      [at(layer, i), at(layer + 1, i + 1)],
      [at(layer, i + 1), at(layer + 1, i)],
    ]),
    [at(layers - 1, i), layers * cycle],
  ]);
  return graphOf(arcs, layers * cycle + 1);
}

/** The same graph with its vertices renamed and its arcs shuffled. */
export function relabeled({ labels, arcs }, seed) {
  let state = seed;
  const shuffled = (items) =>
    items
      .map((item) => {
        state = (state * 48271) % 2147483647;
        return { item, key: state };
      })
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const image = shuffled(range(labels.length));
  return graphOf(shuffled(arcs.map(([u, v]) => [image[u], image[v]])), labels.length);
}

export function isProper({ labels, arcs }, coloring, k) {
  return (
    coloring?.length === labels.length &&
    coloring.every((color) => Number.isInteger(color) && color >= 0 && color < k) &&
    arcs.every(([u, v]) => coloring[u] !== coloring[v])
  );
}

export function toDimacs({ labels, arcs }) {
  const lines = arcs.map(([u, v]) => `e ${u + 1} ${v + 1}\n`);
  return `p edge ${labels.length} ${arcs.length}\n${lines.join("")}`;
}

/** A seeded source of whole numbers below a bound. */
export function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** With so many edges, all of them between vertices that `allowed` accepts. */
export function randomGraph(n, edges, seed, allowed = (u, v) => u !== v) {
  const below = randomBelow(seed);
  const arcs = new Map();
  while (arcs.size < edges) {
    const [u, v] = [below(n), below(n)];
    if (allowed(u, v)) arcs.set(Math.min(u, v) * n + Math.max(u, v), [u, v]);
  }
  return graphOf([...arcs.values()], n);
}

/** About half of these are k-colorable. The threshold degree is lower on few vertices. */
export function nearThreshold(n, k, seed) {
  const degree = { 3: 4.5, 4: 8.3, 5: 13 }[k] * (1 - (1.1 * k) / n);
  return randomGraph(n, (degree * n) / 2, seed);
}

/** Uniform: it pairs the ends at random until no edge is a loop or a repeat. */
export function randomRegular(n, degree, seed) {
  const below = randomBelow(seed);
  for (;;) {
    const ends = range(degree * n).map((i) => i % n);
    const draw = () => ends.splice(below(ends.length), 1)[0];
    const arcs = range((degree * n) / 2).map(() => [draw(), draw()].sort((a, b) => a - b));
    const isSimple = new Set(arcs.map(String)).size === arcs.length;
    if (isSimple && arcs.every(([u, v]) => u !== v)) return graphOf(arcs, n);
  }
}

/** A random graph in which vertex v may take the color v mod k, and the first k are a clique. */
export function planted(n, k, density, seed) {
  const below = randomBelow(seed);
  const joins = ([u, v]) => u % k !== v % k && (v < k || below(1000) < 1000 * density);
  return graphOf(complete(n).arcs.filter(joins), n);
}
