// OEIS A084268: the graphs on n vertices, by chromatic number from 1 to n.
const published = [
  [1],
  [1, 1],
  [1, 2, 1],
  [1, 6, 3, 1],
  [1, 12, 16, 4, 1],
  [1, 34, 84, 31, 5, 1],
  [1, 87, 579, 318, 52, 6, 1],
  [1, 302, 5721, 5366, 867, 81, 7, 1],
  [1, 1118, 87381, 155291, 28722, 2028, 118, 8, 1],
  [1, 5478, 2104349, 7855628, 1919895, 115391, 4251, 165, 9, 1],
];

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** A graph is k-colorable if its components are, so the inverse Euler transform gives these. */
function connectedColorable(n: number, k: number): number {
  const all = [1, ...published.map((row) => sum(row.slice(0, k)))];
  const weighted = [0];
  const connected = [0];
  for (let m = 1; m <= n; m++) {
    weighted.push(m * all[m] - sum(weighted.map((each, j) => each * all[m - j])));
    connected.push((weighted[m] - sum(connected.map((each, d) => (m % d ? 0 : d * each)))) / m);
  }
  return connected[n];
}

/** The connected graphs on n vertices, by chromatic number from 1 to n. */
export const connectedCounts = (n: number): number[] =>
  published[n - 1].map((_, k) => connectedColorable(n, k + 1) - connectedColorable(n, k));
