import type { NumberedGraphs } from "../formats/graph-file.ts";
import type { Bulk } from "../library/bulk.ts";
import type { OptionName } from "../options/index.ts";
import type { Graph, Result } from "../types.ts";
import type { Values } from "./flags.ts";

interface Description {
  summary: string;
  /** The table of options says which others it takes. */
  required?: OptionName[];
}

/** A command that answers once for each graph of a file. */
export interface GraphCommand<Answer extends Result = Result, Options = never> extends Description {
  run(graph: Graph, options: Options, format: string): Promise<Answer>;
  /** A quicker way to the answers for some of many graphs. */
  runInBulk?(graphs: NumberedGraphs, options: Options): Promise<Bulk<Answer> | undefined>;
  /** The output for people. */
  show(answer: Answer, options: Options): string;
  /** Whether that output is a file for other programs, which a heading would spoil. */
  writesFile?: boolean;
  /** Whether such files make one file when they follow each other. */
  holdsSeveral?(options: Options): boolean;
  /** For --keep: an answer in one word, and the words that there can be. */
  filter?: { verdictOf(answer: Answer): string; allows: RegExp; values: string };
  /** False if a limit kept the answer open. */
  answered?(answer: Answer): boolean;
}

/** A command that takes no file. */
export interface PlainCommand extends Description {
  start(values: Values): Promise<void>;
}

export type Command = GraphCommand | PlainCommand;

/** Checks `show` against what `run` returns. */
export function graphCommand<Answer extends Result, Options>(
  command: GraphCommand<Answer, Options>,
): GraphCommand {
  return command;
}
