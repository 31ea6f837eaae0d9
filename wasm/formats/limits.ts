import { inputError } from "../errors.ts";

/** What is accepted as input. */
export const limits = {
  fileBytes: 32 * 2 ** 20,
  /** Once inflated. */
  linkBytes: 8 * 2 ** 20,
  vertices: 100_000,
  edges: 1_000_000,
  nesting: 200,
} as const;

export function checkFileSize(bytes: number): void {
  if (bytes > limits.fileBytes) throw inputError("The file is over the limit of 32 MB.");
}

export function checkVertexCount(count: number, line = 0): void {
  if (count > limits.vertices) {
    throw inputError("The graph is over the limit of 100,000 vertices.", line);
  }
}

export function checkEdgeCount(count: number, line = 0): void {
  if (count > limits.edges)
    throw inputError("The graph is over the limit of 1,000,000 edges.", line);
}

/** For arcs that have not been merged yet: a file may list each edge in both directions. */
export const checkMentionCount = (count: number, line = 0): void => checkEdgeCount(count / 2, line);

/** `elements` are the vertices and edges of all the graphs. */
export function checkGraphCount(graphs: number, elements: number): void {
  if (graphs > 10_000 || elements > 3 * limits.edges) {
    throw inputError(
      "The file is over the limit of 10,000 graphs with 3,000,000 vertices and edges in all. Split it.",
    );
  }
}

/** For the arrays and objects of JSON, and the parts of other literals. */
export function checkPartCount(count: number): void {
  if (count > 5 * limits.edges)
    throw inputError("The file is over the limit of 5,000,000 arrays and objects.");
}

/** Of the rectangle that holds a sheet's cells, blanks included. */
export function checkCellCount(count: number): void {
  if (count > 5 * limits.edges) throw inputError("The sheet is over the limit of 5,000,000 cells.");
}

export const isOverLimit = ({ message }: Error): boolean => message.includes(" over the limit of ");

export function checkNesting(depth: number, line = 0): void {
  if (depth > limits.nesting) throw inputError("The file nests over the limit of 200 deep.", line);
}
