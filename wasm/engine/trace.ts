import type { LimitCode } from "../errors.ts";
import type { KappaRequest } from "./kappa.ts";
import type { GraphRequest } from "./protocol.ts";
import type { SamplerRequest } from "./sampler.ts";

export interface ArcCounts {
  out: number;
  in: number;
}

export interface TracedVertex {
  vertex: number;
  earlier: ArcCounts;
  later: ArcCounts;
  /** The residues that the earlier arcs can reach. */
  reachable: number[];
  /** The residues that the later arcs can complete to w. */
  completable: number[];
  /** Those that are both. */
  window: number[];
}

/** A cell of the table before the arc. */
export interface TracedSource {
  cell: number;
  value: bigint;
}

/** value = withoutArc − withArc, where a source outside a window is null and counts as 0. */
export interface TracedRow {
  /** In the order of the bag. */
  residues: number[];
  value: bigint;
  /** It has the same residues. */
  withoutArc: TracedSource | null;
  /** Its residue is one less at the arc's tail, and one more at its head. */
  withArc: TracedSource | null;
}

export interface TracedMoment {
  step: number;
  /** The open vertices, and both ends of the current arc. */
  bag: TracedVertex[];
  /** The size of the table. */
  cells: number;
  rows: TracedRow[];
}

export interface NaturalMoment {
  /** The vertices that have been met and have a neighbor to come, in the order of the DP. */
  open: number[];
  /** The rows of the table. */
  size: number;
  /** Some of them: a color for each open vertex, where colors are numbered as they first appear. */
  rows: number[][];
}

export interface NaturalTrace {
  order: number[];
  /** After each vertex of the order, up to the first empty table. */
  moments: NaturalMoment[];
  /** The limit that cut them short. */
  limit: LimitCode | null;
}

export interface HitList {
  /** Fewer than were asked for if the time ran out. */
  trials: number;
  /** The trials that hit, as `sample` counts them. */
  hits: number[];
}

export interface TraceTasks {
  trace(request: KappaRequest & { step: number; around: number; firstRow: number; rows: number }): {
    order: number[];
    moments: TracedMoment[];
  };
  naturalTrace(request: GraphRequest & { k: number; rows: number }): NaturalTrace;
  /** The graph has its arcs in sweep order. */
  listHits(request: SamplerRequest & { trials: number }): HitList;
}
