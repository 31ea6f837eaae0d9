// A question is one record. The library's function, the command and its help, the link's value and
// the page's menu all come from it. A new one is a file like polynomial.ts and a row in table.ts.
import type { Limit } from "../errors.ts";
import type { OptionName } from "../options/index.ts";
import type { Job } from "../runtime/job.ts";
import type { NamedGraph, Result } from "../types.ts";
import type { Voice } from "../words/certainty.ts";
import type { Bulky } from "./bulk.ts";

type Told = "errorBound" | "reason" | "limit";

/** The fields of a library's result that do not come from the other parts of its answer. */
export type Value<Of> = Of extends unknown
  ? Omit<Of, Told | keyof Result> & Partial<Pick<Of, Told & keyof Of>>
  : never;

export interface Finding<Of> {
  value: Value<Of>;
  /** 0 if it is certain, and null if no bound is known. Absent where all answers are exact. */
  errorBound?: number | null;
  /** Sentences: what the value rests on. */
  evidence?: string[];
  /** What ended the run early. */
  limit?: Limit | null;
}

export interface Answer<Of = Result> extends Finding<Of> {
  /** What was assumed in reading the graph, as clauses that can follow "if". */
  premises: string[];
  warnings: string[];
}

export interface Asking<Options, Of> extends Job {
  options: Options;
  /** Says what is known so far. If a limit ends the run, the last of these is the answer. */
  report(finding: Finding<Of>): void;
  /** If it is there, the items of the question's `listing` go to it, and not into the value. */
  handOver: ((soFar: Finding<Of>, item: Int32Array) => void) | undefined;
}

/** What is claimed, without how certain it is or on what premises. */
export interface Claim {
  /** Null if nothing is known, and absent if there are only figures. */
  text?: string | null;
  /** The end of its sentence, after the premises. */
  rest?: string;
  /** For output that other programs read: the premises go on a line that starts with this. */
  comment?: string;
  /** Stands beside the certainty. */
  note?: string;
  /** Set if only the lower of two bounds can be wrong. */
  isRange?: boolean;
  /** A sentence that follows from it. The page says that in place of the evidence. */
  meaning?: string;
  /** In small type on the page. */
  aside?: string;
}

/** Whether the graph on the page has pins or lists, and its number of colors. */
export interface OnPage {
  k: number;
  listed: boolean;
}

export interface Question<Options = never, Of = Result, InLink extends string = string> {
  /** Besides those that all take. With `k` and `colors`, the names can set k. */
  options?: readonly OptionName[];
  required?: readonly OptionName[];
  /** Where it departs from the table of options. */
  defaults?: { k?: number; time?: number };
  accepts?: {
    /** Those of the graph, and the options `pin` and `lists`. Refused unless this is set. */
    lists?: true | "ignored";
    /** Checked and passed to the core unless this is set. */
    decomposition?: "ignored";
    /** The question that the option `edges` turns it into. */
    edges?: Question<Options, Of, InLink>;
  };
  /** It colors the edges, and so refuses lists and a decomposition. */
  ofEdges?: true;

  ask(job: Asking<Options, Of>): Promise<Finding<Of>>;
  /** What is known before any work. Without it, the question rejects at a limit. */
  atFirst?(job: Asking<Options, Of>): Finding<Of>;
  /** Passes a result so far to the caller's listener. */
  tell?(options: Options, soFar: Of): void;
  /** A quicker way to the answers for many small graphs, if these options allow it. */
  inBulk?(job: Job, options: Options): Bulky<Of> | undefined;

  claim?(answer: Answer<Of>, asked: Options & Partial<OnPage>, voice: Voice): Claim;
  /** Whether a limit kept it from being answered. By default, any limit does. */
  isOpen?(answer: Finding<Of>): boolean;

  command?: {
    /** If it is not the function's. */
    name?: string;
    summary: string;
    /** Options of the library that it always gives. */
    fixed?: Partial<Options>;
    /** Fields that only the file knows, since the command passes its graphs on as objects. */
    fromFile?(graph: NamedGraph, format: string): object;
    /** Its output for people. `claim` has the lines that state the claim and its premises. */
    lines?(answer: Answer<Of>, claim: string[], reason: string): string[];
    /** A field whose items are written as they come, after those lines and before `closing`. */
    listing?: {
      field: string;
      item(answer: Answer<Of>, item: Int32Array, index: number): string;
      closing(answer: Answer<Of>): string[];
    };
    /** Whether the output is a file for other programs, which a heading would spoil. */
    writesFile?: { holdsSeveral?(asked: Options): boolean };
    /** For --keep: an answer in one word, and the words that there can be. */
    filter?: { verdictOf(value: Value<Of>): string; allows: RegExp; values: string };
  };

  page?: {
    /** Of `question` in a link. */
    value: InLink;
    /** In the menu beside Run. */
    name: string;
    /** Its answer is a number of colors, which the palette then has. */
    findsK?: true;
    /** The question in full, until it has an answer. */
    asks(page: OnPage): string;
    about(page: OnPage): string;
  };
}

/** For code that handles any question alike. */
// biome-ignore lint/suspicious/noExplicitAny: each record checks its own types.
export type AnyQuestion = Question<any, any>;
