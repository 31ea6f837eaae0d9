// What all tasks share: moves that can be undone, checking, hints one at a time, and the solution.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type Exercise, exercise as setExercise } from "../../wasm/index.ts";
import { given } from "../../wasm/links/content.ts";
import { unlessEmpty } from "../state/edits.ts";
import { remarked } from "../state/highlight.ts";
import { excuse } from "../state/limits.ts";
import { painted } from "../state/paint.ts";
import { query } from "../state/query.ts";
import * as store from "../state/store.ts";
import { assignment, hasTask, help, onPick } from "../state/task.ts";
import type { Note, Task, Work } from "./task.ts";
import { tasks } from "./tasks.ts";

export interface Told extends Note {
  kind: "right" | "wrong" | "hint" | "solution" | "failure";
}

/** What the library needs to set an exercise on the page's graph. */
export const givens = computed(() =>
  given({
    graph: store.problem.value,
    k: store.k.value,
    colors: store.colorNames.value ?? undefined,
    seed: store.seed.value,
    w: store.chosenW.value ?? undefined,
    decomposition: store.ownDecomposition.value ?? undefined,
  }),
);

export const setting = query(
  // A link's display is known before its graph is.
  () =>
    assignment.value &&
    (store.drawing.value > 0 ? { ...givens.value, ...assignment.value } : undefined),
  ({ graph, ...options }, signal) => setExercise(graph, { ...options, signal }),
);

export const exercise = computed(() => setting.value.value);

const ownWork = computed(() => store.instance.value.work);
export const work = computed(
  (): Work => given({ ...ownWork.value, painted: painted.value ?? undefined }),
);
export const isBlank = computed(() => Object.keys(work.value).length === 0);

/** What was said of the present work. */
export const told = signal<Told | null>(null);
export const thinking = signal(false);
/** Null until the work that a link came with has been judged. */
const solved = signal<boolean | null>(null);
/** Counts the answers that the reader has had checked. */
export const checks = signal(0);

export const status = computed(() => {
  if (!exercise.value || solved.value === null) return undefined;
  return help.value.shown ? "shown" : solved.value ? "solved" : "open";
});

const givenHints = new Set<string>();
/** The solution, once it is filled in. It is not judged like a move. */
let filledIn: Work | undefined;
let turn = 0;
/** The judgement that the last move set off. */
let judging: Promise<void> | undefined;

function setWork({ painted, ...rest }: Work, gesture?: string): void {
  store.update({ work: given(rest), painted: unlessEmpty(painted) }, gesture);
}

export const move = (change: Work, gesture?: string): void =>
  setWork({ ...work.peek(), ...change }, gesture);

export const startOver = (): void => setWork({});

/** Asks the task, and acts on its answer unless a move or another question came in between. */
async function consult<Answer>(
  ask: (task: Task, exercise: Exercise, work: Work) => Promise<Answer>,
  act: (answer: Answer) => void,
): Promise<void> {
  const set = exercise.peek();
  if (!set) return;
  const mine = ++turn;
  thinking.value = true;
  const finish = (then: () => void): void =>
    batch(() => {
      if (turn !== mine) return;
      thinking.value = false;
      then();
    });
  try {
    const answer = await ask(tasks[set.task], set, work.peek());
    finish(() => act(answer));
  } catch (error) {
    finish(() => {
      told.value = { kind: "failure", text: `No answer. ${excuse(error)}` };
      solved.value ??= false;
    });
  }
}

const judge = (asked: boolean): Promise<void> =>
  consult(
    (task, set, now) => task.judge(set, now),
    (judgement) => {
      solved.value = judgement.solved;
      told.value = { ...judgement, kind: judgement.solved ? "right" : "wrong" };
      if (asked) checks.value++;
      if (judgement.move) move(judgement.move);
    },
  );

export const check = (): Promise<void> => judge(true);

/** Gives a hint that is new. If the one on show names a move, that is made first. */
export async function hint(): Promise<void> {
  const last = told.peek();
  if (last?.kind === "hint" && last.move) {
    move(last.move);
    await judging;
    if (solved.peek()) return;
  }
  await consult(
    (task, set, now) => task.hints(set, now),
    (notes) => {
      const fresh = notes.find(({ text }) => !givenHints.has(text));
      const note = fresh ?? notes.at(-1);
      if (!note) return;
      givenHints.add(note.text);
      told.value = { ...note, kind: "hint" };
      if (fresh) help.value = { ...help.peek(), hints: help.peek().hints + 1 };
    },
  );
}

export const showSolution = (): Promise<void> =>
  consult(
    (task, set) => task.solution(set),
    (note) => {
      help.value = { ...help.peek(), shown: true };
      setWork(note.move);
      filledIn = work.peek();
      told.value = { ...note, kind: "solution" };
    },
  );

let followed: Exercise | undefined;

function follow(set: Exercise | undefined, now: Work): void {
  const isOpening = set !== followed;
  followed = set;
  if (!isOpening && now === filledIn) return;
  turn++;
  told.value = null;
  thinking.value = false;
  if (isOpening) {
    givenHints.clear();
    solved.value = null;
  }
  if (!set) return;
  if (isOpening ? !isBlank.peek() : tasks[set.task].isFinal?.(set, now)) judging = judge(false);
  else solved.value = false;
}

effect(() => {
  const [set, now] = [exercise.value, work.value];
  untracked(() => follow(set, now));
});

effect(() => {
  const [set, now] = [exercise.value, work.value];
  const task = assignment.value && tasks[assignment.value.task];
  if (!task || task.paints?.(now)) onPick.value = null;
  else {
    onPick.value = (item) => {
      const change = set && task.tap?.(set, now, item);
      if (change) move(change);
    };
  }
});

effect(() => {
  if (!hasTask.value) return;
  const set = exercise.value;
  remarked.value = told.value?.light ?? (set && tasks[set.task].light?.(set, work.value)) ?? null;
});
