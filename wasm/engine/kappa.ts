import type { GraphRequest } from "./protocol.ts";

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

type KappaRequest = GraphRequest & { k: number; w: readonly number[] };

export interface KappaTasks {
  kappa(request: KappaRequest): { kappa: string };
  alonTarsi(request: GraphRequest): { difference: string; maxOutdegree: number };
  census(request: GraphRequest & { k: number }): {
    total: number;
    attainable: number;
    good: number;
    sumOfSquares: string;
  };
  trace(request: KappaRequest & { step: number; firstRow: number; rows: number }): {
    order: number[];
    bag: TracedVertex[];
    cells: number;
    rows: TracedRow[];
  };
}
