import type { Point } from "../types.ts";
import type { GraphRequest } from "./protocol.ts";

export interface DrawingTasks {
  /** In edge lengths. Null if the graph is too large. */
  drawGraph(request: GraphRequest): { points: Point[] | null };
}
