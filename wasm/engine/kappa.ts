import type { TracedRow, TracedVertex } from "../library/trace.ts";
import type { GraphRequest } from "./protocol.ts";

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
