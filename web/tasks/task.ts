// A task is a few functions of an exercise and of the reader's work, none of which changes anything.
// session.ts gives them all checking, hints, undo and links. A new task is a file like color.tsx, a
// row in tasks.ts, a setter in wasm/library/exercise, and a value of the option `task`.
import type { ComponentChildren } from "preact";
import type { Exercise, TaskId } from "../../wasm/index.ts";
import type { LinkWork } from "../../wasm/links/work.ts";
import type { Selection } from "../state/edits.ts";
import type { Spotlight } from "../state/highlight.ts";
import type { Paint } from "../state/instance.ts";

/** It is empty before the first move. A move is the fields that it changes. */
export type Work = Omit<LinkWork, "hints" | "shown"> & { painted?: Paint | undefined };

/** Something that the reader is told. */
export interface Note {
  text: string;
  /** On the drawing, for as long as the text is shown. */
  light?: Spotlight | undefined;
  /** The move that follows from it. */
  move?: Work;
}

export interface Judgement extends Note {
  solved: boolean;
}

export interface BoardProps<Id extends TaskId> {
  exercise: Exercise<Id>;
  work: Work;
  /** Moves in a row that name the same gesture are undone together. */
  move(change: Work, gesture?: string): void;
}

export interface Task<Id extends TaskId = TaskId> {
  /** In Share's form. */
  name: string;
  /** The parameter that its author may give. */
  takes?: { name: "width" | "step"; label: string; otherwise: string };
  /** What its author should know, and the reader not. */
  forAuthor?(exercise: Exercise<Id>): string;
  /** The problem, in one sentence. */
  asks(exercise: Exercise<Id>): string;
  /** Whether the Color tool is in hand. Otherwise a tap on the drawing goes to `tap`. */
  paints?(work: Work): boolean;
  tap?(exercise: Exercise<Id>, work: Work, item: Selection): Work | undefined;
  /** The work on the drawing. */
  light?(exercise: Exercise<Id>, work: Work): Spotlight | undefined;
  /** Whether to judge this work without waiting for Check. */
  isFinal?(exercise: Exercise<Id>, work: Work): boolean;
  /** A judgement's move is made at once: it opens the next part of the task. */
  judge(exercise: Exercise<Id>, work: Work): Promise<Judgement>;
  /** For this work, from the gentlest to the plainest. */
  hints(exercise: Exercise<Id>, work: Work): Promise<Note[]>;
  solution(exercise: Exercise<Id>): Promise<Note & { move: Work }>;
  /** What to do, and the controls that the drawing does not have. */
  Board(props: BoardProps<Id>): ComponentChildren;
}

export const lighting = (
  vertices: readonly number[],
  because: readonly number[] = [],
): Spotlight => ({
  subject: { vertices, arcs: [] },
  because: { vertices: because, arcs: [] },
});

export const wrong = (text: string, light?: Spotlight): Judgement => ({
  solved: false,
  text,
  light,
});
