// The fields of the core's results. Each list drives both the conversion and the type.
import * as wire from "./wire.ts";

const { big, flag, from, graph, ints, list, names, nullable, number, numbers, record, text } = wire;

export const method = names("method", ["auto", "sampler", "weighted", "natural", "search"], {
  auto: "automatic",
});
export const draw = names("draw", ["uniform", "zero-sum", "subgraph"]);
export const verdict = names("verdict", ["colorable", "not-colorable", "none-or-many", "unknown"]);
export const limit = nullable(
  names("limit", ["time-limit", "memory-limit", "work-limit"], {
    "time-limit": "monitor",
    "memory-limit": "memory",
    "work-limit": "work",
  }),
);

export const solution = record({
  verdict,
  method,
  coloring: nullable(ints),
  errorBound: nullable(number),
  evidence: text,
  /** The vertex that the evidence leaves without a color. */
  stuck: nullable(number),
  limit,
  obstacle: text,
});
export type PackedSolution = wire.Out<typeof solution>;

const bounds = {
  lower: number,
  upper: number,
  errorBound: number,
  upperEvidence: text,
  lowerEvidence: text,
  limit,
  obstacle: text,
};
export const chromaticBounds = record({
  ...bounds,
  coloring: ints,
  /** Only lists can make it other than "colorable". */
  verdict,
  stuck: nullable(number),
});
export type PackedBounds = wire.Out<typeof chromaticBounds>;

/** Clocks count pulses. */
export const runnerReport = record({
  runner: names("runner", ["method", "descent"]),
  clock: number,
  found: nullable(solution),
});
export type RunnerReport = wire.Out<typeof runnerReport>;

export const answers = <Answer>(answer: wire.Wire<Answer>) =>
  record({
    /** The answers that differ in more than their colorings, for each number of vertices. */
    kinds: list(answer),
    /** For each graph, an index into `kinds`, or -1. */
    kindOf: ints,
    /** All colorings in a row, and where each graph's ends. */
    colors: ints,
    colorEnds: ints,
  });
export type PackedAnswers<Answer> = wire.Out<ReturnType<typeof answers<Answer>>>;

const orientation = record({ ends: from("arcs", ints), difference: nullable(big) });
export const orientBounds = record({ ...bounds, orientation });
export const orientAnswer = record({
  verdict: names("orient_verdict", ["found", "none", "unknown"]),
  orientation: nullable(orientation),
  errorBound: number,
  /** The obstacle if there is a limit, and otherwise the evidence. */
  reason: text,
  limit,
});

const shape = record({
  kind: names("shape", ["clique", "odd-cycle", "odd-wheel", "moser-spindle", "mycielski"]),
  /** With its article: "a clique of 4 vertices". */
  name: text,
});
export type Shape = wire.Out<typeof shape>;

const argumentStep = record({
  kind: names("argument_step", ["clique", "forced", "case", "stuck"], { case: "branch" }),
  depth: number,
  vertex: number,
  color: number,
  because: numbers,
  open: numbers,
  list: nullable(numbers),
});
export type PackedStep = wire.Out<typeof argumentStep>;

export const explanation = record({
  solution,
  subgraph: record({ graph, origin: ints }),
  minimal: flag,
  shape: nullable(shape),
  argument: list(argumentStep),
});

export const completion = record({ solution, blocking: ints, minimal: flag });

export const hint = record({
  kind: names("hint", [
    "last-color",
    "only-place",
    "safe",
    "erase",
    "done",
    "impossible",
    "unknown",
  ]),
  vertex: number,
  color: number,
  because: ints,
});
export type PackedHint = wire.Out<typeof hint>;

export const sweepPlan = {
  /** With its arcs in sweep order, as the tasks after the plan need it. */
  graph,
  seconds: number,
  bytes: number,
  refusal: nullable(text),
};

export const profilePoint = record({
  /** Those with arcs both done and to come. */
  openVertices: number,
  /** The sweep's table. */
  cells: number,
  /** (⌊Δ/2⌋ + 1) to the power of the open vertices. */
  paperBound: number,
  /** k to the power of the open vertices: all ways to color them. */
  colorings: number,
});
export type ProfilePoint = wire.Out<typeof profilePoint>;

/** Of the trials that were run. `firstHit` is the lowest with κ ≠ 0. */
export const tally = record({ trials: number, hits: number, firstHit: nullable(number) });

export const samplerRun = record({
  solution,
  tally,
  /** Of the first hit. */
  w: numbers,
  kappa: from("details.kappa", nullable(big)),
  growth: from("details.growth", list(record({ vertex: number, color: number, accepted: flag }))),
});

const complex = record({ re: from("real()", number), im: from("imag()", number) });
export type Complex = wire.Out<typeof complex>;

const arcSet = record({
  /** Indices into the graph's arcs. The set's sign is + if their number is even. */
  arcs: numbers,
  /** Outdegree − indegree at each vertex, mod k. */
  scores: numbers,
  /** Whether the scores are w. */
  counts: flag,
});
export type ArcSet = wire.Out<typeof arcSet>;

const coloringTerm = record({
  colors: numbers,
  /** An arc whose ends share a color, which makes the value 0. */
  clash: nullable(number),
  /** ω^(−w·colors) ∏(1 − ω^(tail's color − head's color)) / k^n, with ω = e^(2πi/k). */
  value: complex,
});
export type ColoringTerm = wire.Out<typeof coloringTerm>;

/** Each list holds what adds to κ(w), and the rest too where there are at most 32 candidates. */
export const kappaForms = record({
  sets: list(arcSet),
  evenMinusOdd: number,
  /** Of ∏(1 − x_tail/x_head), with exponents mod k and like terms collected. None is 0. */
  monomials: list(record({ exponents: numbers, coefficient: number })),
  /** Of x^w. */
  coefficient: number,
  colorings: list(coloringTerm),
  /** Of their values, in floating point. */
  sum: complex,
});

const arcCounts = record({ out: number, in: number });
export type ArcCounts = wire.Out<typeof arcCounts>;

const tracedVertex = record({
  vertex: number,
  earlier: arcCounts,
  later: arcCounts,
  /** The residues that the earlier arcs can reach. */
  reachable: numbers,
  /** The residues that the later arcs can complete to w. */
  completable: numbers,
  /** Those that are both. */
  window: numbers,
});
export type TracedVertex = wire.Out<typeof tracedVertex>;

const tracedSource = record({ cell: number, value: big });
/** A cell of the table before the arc. */
export type TracedSource = wire.Out<typeof tracedSource>;

const tracedRow = record({
  /** In the order of the bag. */
  residues: numbers,
  value: big,
  /** It has the same residues. */
  withoutArc: nullable(tracedSource),
  /** Its residue is one less at the arc's tail, and one more at its head. */
  withArc: nullable(tracedSource),
});
/** value = withoutArc − withArc, where a source outside a window is null and counts as 0. */
export type TracedRow = wire.Out<typeof tracedRow>;

export const tracedMoment = record({
  step: number,
  /** The open vertices, and both ends of the current arc. */
  bag: list(tracedVertex),
  /** The size of the table. */
  cells: number,
  rows: list(tracedRow),
});
export type TracedMoment = wire.Out<typeof tracedMoment>;

export const naturalMoment = record({
  /** The vertices that have been met and have a neighbor to come, in the order of the DP. */
  open: numbers,
  /** The rows of the table. */
  size: number,
  /** Some of them: a color for each open vertex, where colors are numbered as they first appear. */
  rows: list(numbers),
});
export type NaturalMoment = wire.Out<typeof naturalMoment>;

export const graphFile = record({
  format: text,
  vertexCounts: ints,
  arcCounts: ints,
  ends: from("arcs", ints),
  firstNumber: number,
  loops: ints,
  repeat: ints,
  lists: ints,
  skippedGraphs: number,
  warnings: list(text),
  assumed: list(text),
});
