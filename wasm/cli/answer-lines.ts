// Answers the graphs that some lines of a stream hold. Most answers differ from an earlier one only
// in their colorings, so that one is worded once and serves the others as a stencil.
import type { NumberedGraphs } from "../formats/graph-file.ts";
import { unpackGraphs } from "../library/read.ts";
import { askInBulk, type Bulk } from "../questions/bulk.ts";
import type { Answer } from "../questions/question.ts";
import type { Graph } from "../types.ts";
import { answerOne, keptLine, type Part } from "./answer.ts";
import type { GraphCommand } from "./commands.ts";
import type { Values } from "./flags.ts";
import { aroundArray } from "./layout.ts";
import type { Sheet } from "./sheet.ts";

export interface Lines {
  file: Part["file"] & { graphs: NumberedGraphs };
  lines: string[];
  /** The number of the first, counted from 1. */
  first: number;
}

/** Prints the answer of the graph with this index. */
type Stencil = (index: number) => void;

function jsonStencil(text: string, { colors, colorEnds }: Bulk, sheet: Sheet): Stencil {
  const [start, end] = aroundArray(text, "coloring");
  const [before, after] = [Buffer.from(start), Buffer.from(end)];
  return (index) => {
    sheet.printBytes(before);
    sheet.printNumbers(colors, colorEnds[index - 1] ?? 0, colorEnds[index] ?? 0);
    sheet.printBytes(after);
  };
}

/** Returns whether every graph got its answer. */
export async function answerLines(
  command: GraphCommand,
  { file, lines, first }: Lines,
  values: Values & { signal: AbortSignal },
  sheet: Sheet,
): Promise<boolean> {
  let graphs: Graph[] | undefined;
  const graphAt = (index: number): Graph => {
    graphs ??= unpackGraphs(file.graphs);
    return graphs[index] as Graph;
  };
  const count = file.graphs.vertexCounts.length;
  const part = { file, count, graphAt, lines, first, several: true };
  const bulk = await askInBulk(command, file.graphs, values as never);
  const stencils = new Map<Answer | undefined, Stencil>();

  function stencilFrom(text: string, answer: Answer): Stencil | undefined {
    if (!bulk || answer.warnings.length > 0) return undefined;
    if (text === "") return () => {};
    if (values.json) return command.ofEdges ? undefined : jsonStencil(text, bulk, sheet);
    return values.keep ? (index) => sheet.print(keptLine(lines[index] ?? "")) : undefined;
  }

  let text = "";
  const output = {
    complain: (line: string) => sheet.complain(line),
    print(answer: string) {
      text = answer;
      sheet.print(answer);
    },
  };
  let allAnswered = true;
  for (let index = 0; index < count; index++) {
    const model = bulk?.modelAt(index);
    const known = stencils.get(model);
    if (known) {
      known(index);
      continue;
    }
    text = "";
    const answer = bulk?.answerAt(index);
    if (!(await answerOne(command, part, index, values, output, answer))) allAnswered = false;
    if (values.signal.aborted) return false;
    const stencil = answer && stencilFrom(text, answer);
    if (stencil) stencils.set(model, stencil);
  }
  return allAnswered;
}
