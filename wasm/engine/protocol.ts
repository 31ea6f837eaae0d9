// What the library and its workers say to each other.
import type { ErrorCode } from "../errors.ts";
import type { Alternative, Progress } from "../types.ts";

/** Arc i goes from ends[2i] to ends[2i + 1]. */
export interface PackedGraph {
  vertices: number;
  ends: Int32Array;
}

/** What `Call` of the bindings reads. */
export interface GraphRequest {
  graph: PackedGraph;
  k?: number | undefined;
  seed?: number;
  memoryBytes?: number;
  error?: number;
  /** A validated decomposition: vertex v is in the bags intervals[2v] to intervals[2v + 1]. */
  intervals?: Int32Array;
  /** For each vertex with a list: the vertex, how many colors it has, and those colors. */
  lists?: Int32Array | undefined;
}

/** A running task's line to the outside. */
export interface Host {
  /** Reports progress, and returns false once the time is up. */
  proceed(done: number, total: number, phase: string): boolean;
  /** Sends a result so far, which survives if the worker is ended. */
  publish(partial: unknown): void;
  /** Sends a runner's report. */
  pace(report: unknown): void;
}

export interface Failure {
  code: ErrorCode;
  message: string;
  line: number;
  readings?: Alternative[];
}

export type ToWorker =
  | { kind: "load"; core: ArrayBuffer | string }
  | { kind: "run"; task: string; request: unknown; deadline: number };

export type FromWorker =
  | { kind: "progress"; progress: Progress }
  | { kind: "partial" | "pace"; partial: unknown }
  | { kind: "done"; result: unknown; heapBytes: number }
  | { kind: "failed"; failure: Failure };
