// The core's tasks: what each takes besides a graph and its settings, and the fields of its result.
// A task may publish results of the same kind while it runs. Each has a row in wasm/bindings.
import type { Draw, Method } from "../types.ts";
import type { GraphRequest } from "./protocol.ts";
import * as results from "./results.ts";
import * as wire from "./wire.ts";

const { big, flag, from, graph, ints, list, nullable, number, numbers, record, text } = wire;
const { answers, chromaticBounds, limit, solution, sweepPlan, tally } = results;

const bare =
  <Request>() =>
  <Result>({ cpp }: wire.Wire<Result>) =>
    ({ result: cpp }) as { result: string; run?(request: Request): Result };
const task = <More = unknown>() => bare<GraphRequest & More>();

/** As `Pace` of the core. */
type Paced = { pace?: { headStart: number; withDescent: boolean } };
/** A color or -1 for each vertex. */
type Painted = { painted: Int32Array };
type Residues = { w: readonly number[] };

/** In place of the one graph. One that takes more pulses, or meets a fault, gets no answer. */
type Bulk = {
  graphs: { vertexCounts: Int32Array; arcCounts: Int32Array; ends: Int32Array };
  pulses: number;
};

export interface Sampling {
  draw: Draw;
  maxColorings: number;
  /** Whether to count all hits with a large prime, or to stop at the first. */
  counting: boolean;
}

export type Tally = wire.Out<typeof tally>;
/** Of consecutive ranges of trials; null where one is unfinished. */
type Tallies = { tallies: (Tally | null)[] };

/** `numbered[i]` is the vertex that a .td file calls i + 1. `bags` follow each other. */
export type PackedDecomposition =
  | { td: string; numbered: Int32Array }
  | { bags: Int32Array; sizes: Int32Array }
  | { order: Int32Array };

export const tasks = {
  parseLines: bare<{ text: string; parser: "dimacs" | "graph6" | "mtx"; firstOnly: boolean }>()(
    results.graphFile,
  ),
  describe: task()(record({ edges: number, maxDegree: number, components: number })),
  /** In edge lengths, as is the `room` for a vertex with its name. Null if the graph is too large. */
  drawGraph: task<{ room?: { x: number; y: number } | undefined }>()(
    nullable(list(record({ x: number, y: number }))),
  ),
  lineGraph: task()(graph),
  /** Gives its intervals. `names` are the vertices as messages should call them. */
  validateDecomposition: task<PackedDecomposition & { names?: string[] }>()(ints),
  /** Measures the request's `intervals` if it has them. `effort` is in nominal seconds. */
  decompose: task<{ objective: "width" | "cost"; effort: number; numbered: Int32Array }>()(
    record({
      width: number,
      lowerBound: number,
      intervals: ints,
      order: ints,
      td: text,
      cost: nullable(record({ totalCells: number, peakCells: number })),
    }),
  ),

  kappa: task<Residues>()(big),
  kappaForms: task<Residues>()(results.kappaForms),
  /** If even minus odd Eulerian subgraphs is not 0, maxOutdegree + 1 colors are enough. */
  alonTarsi: task()(record({ difference: big, maxOutdegree: number })),
  /** Counts all k^n vectors w, those that some subgraph has, and those with κ(w) ≠ 0. */
  census: task()(record({ total: number, attainable: number, good: number, sumOfSquares: big })),
  trace: task<Residues & { step: number; around: number; firstRow: number; rows: number }>()(
    record({ order: numbers, moments: list(results.tracedMoment) }),
  ),
  drawTrial: task<Sampling & { trial: number }>()(numbers),
  /** Without `trials`, plans as many as the error bound needs. */
  planTrials: task<Sampling & { trials?: number }>()(
    record({ ...sweepPlan, trials: number, sweptShare: number }),
  ),
  // The next five take the graph of a plan.
  profile: task()(record({ width: number, points: list(results.profilePoint) })),
  /** Fewer trials than were asked for if the time ran out. */
  listHits: task<Sampling & { trials: number }>()(record({ trials: number, hits: numbers })),
  /** `settles` if all later trials are needless. `lanes` of those would share a sweep. */
  runTrials: task<Sampling & { first: number; count: number }>()(
    record({ tally, settles: flag, lanes: number }),
  ),
  addTallies: task<Sampling & Tallies>()(tally),
  /** `ended` says what ended the trials early. Publishes its proof before it colors. */
  solveSampler: task<Sampling & Tallies & { ended?: string }>()(results.samplerRun),

  planWeighted: task()(record(sweepPlan)),
  /** The partitions in the table after each vertex, until `limit`, and the width of the order. */
  naturalProfile: task()(record({ sizes: numbers, width: number, limit })),
  /** A moment after each vertex of the order, up to the first empty table or `limit`. */
  naturalTrace: task<{ rows: number }>()(
    record({ order: numbers, moments: list(results.naturalMoment), limit }),
  ),
  /** Local search alone: for a coloring with k colors or, without k, with ever fewer. */
  descend: task<Paced>()(results.runnerReport),
  /** Publishes a proof of "colorable" that it has before the coloring. */
  solve: task<Paced & { method?: Method }>()(solution),
  solveEach: task<Bulk & { method?: Method }>()(answers(solution)),
  solveEdges: task()(solution),
  solveEdgesEach: task<Bulk>()(answers(solution)),
  /** Publishes its first bounds and every improvement, until they meet. */
  chromatic: task<Paced>()(chromaticBounds),
  chromaticEach: task<Bulk>()(answers(chromaticBounds)),
  chromaticIndex: task()(chromaticBounds),
  chromaticIndexEach: task<Bulk>()(answers(chromaticBounds)),
  count: task()(big),
  countEdges: task()(big),
  polynomial: task()(record({ coefficients: list(big), multiplicities: numbers, rest: list(big) })),
  orient: task()(results.orientBounds),
  orientForSizes: task<{ sizes: number[] }>()(results.orientAnswer),
  explain: task()(results.explanation),
  check: task<Painted & { open: boolean }>()(
    record({
      conflicts: from("faults.conflicts", ints),
      violations: from("faults.violations", ints),
      uncolored: from("faults.uncolored", ints),
      open: list(numbers),
    }),
  ),
  complete: task<Painted>()(results.completion),
  hint: task<Painted>()(record({ solution, hint: results.hint })),
  /** Only publishes: each coloring as it is found. Fewer than are wanted means no more. */
  alternatives: task<{ shown: Int32Array[]; wanted: number }>()(ints),
};

export type CoreTasks = { [Name in keyof typeof tasks]: NonNullable<(typeof tasks)[Name]["run"]> };
export type ResultOf<Name extends keyof CoreTasks> = ReturnType<CoreTasks[Name]>;
