// Links as docs/links.md specifies them, made and read with Node's zlib instead of our codec.
import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";

export const fragmentOf = (bytes) => `#v1=${Buffer.from(bytes).toString("base64url")}`;
export const v1 = (state) => fragmentOf(deflateSync(JSON.stringify(state)));
export const payloadOf = (url) => Buffer.from(/#v1=([^&]*)/.exec(url)[1], "base64url");
export const stateIn = (url) => JSON.parse(String(inflateSync(payloadOf(url))));

export const fixture = (name) => readFileSync(`tests/data/v1/${name}`, "utf8");
export const fixedLinks = JSON.parse(fixture("links.json"));

export const awkwardLabels = [
  "</script><script>window.hacked=1</script>",
  "<!--<script>",
  '"><img src=x onerror="window.hacked=1">',
  "$& $` $1",
  "a&k=9#b%41+",
  "line\u2028end\r\n\0",
  "__proto__",
  "\u{1f3a8} é",
];

const label = fc.oneof(
  fc.constantFrom(...awkwardLabels),
  fc.string({ unit: "binary", minLength: 1 }),
);
const coordinate = fc.integer({ min: -80_000, max: 80_000 }).map((value) => value / 8);
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });

function arcsAmong(count) {
  const pairs = Array.from({ length: count }, (_, v) =>
    Array.from({ length: v }, (_, u) => [u, v]),
  );
  const turn = ([u, v]) => ((u * v + u) % 3 ? [u, v] : [v, u]);
  return fc.shuffledSubarray(pairs.flat().map(turn));
}

/** Everything that the page's own links hold. */
export const anyState = fc
  .tuple(fc.uniqueArray(label, { maxLength: 9 }), fc.integer({ min: 1, max: 1000 }))
  .chain(([labels, k]) =>
    fc.record({
      labels: fc.constant(labels),
      arcs: arcsAmong(labels.length),
      positions: exactly(labels.length, fc.record({ x: coordinate, y: coordinate })),
      pixels: fc.constant(true),
      k: fc.constant(k),
      method: fc.constantFrom("auto", "sampler", "weighted", "natural", "search"),
      seed: fc.maxSafeNat(),
      settings: fc.record({
        maxColorings: fc.integer({ min: 1, max: 1e12 }),
        error: fc.double({ min: 1e-300, max: 0.999, noNaN: true }),
        draw: fc.constantFrom("uniform", "zero-sum", "subgraph"),
        time: fc.double({ min: 1, max: 1e6, noNaN: true }),
      }),
      decomposition: fc.oneof(
        fc.constant(undefined),
        fc.constant(labels.length > 0 ? { bags: [labels] } : undefined),
        fc.record({ order: fc.shuffledSubarray(labels, { minLength: labels.length }) }),
      ),
      w: fc.option(exactly(labels.length, fc.nat(k - 1)), { nil: undefined }),
    }),
  );
