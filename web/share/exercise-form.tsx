// Share's form for making an exercise. While one is chosen, all that Share offers is that exercise.
import { computed, effect, signal } from "@preact/signals";
import { exercise, type TaskId } from "../../wasm/index.ts";
import { given } from "../../wasm/links/content.ts";
import type { Instance } from "../state/instance.ts";
import { query } from "../state/query.ts";
import { shownStep, topic } from "../state/stepping.ts";
import { instance } from "../state/store.ts";
import { type Assignment, assignment } from "../state/task.ts";
import { openDialog, view } from "../state/ui.ts";
import { givens } from "../tasks/session.ts";
import { tasks } from "../tasks/tasks.ts";
import { Select } from "../ui/fields.tsx";
import { w as sweptW } from "../views/step/model.ts";

const chosen = signal<TaskId | "none">("none");
/** The width or the step, as typed. Empty leaves the choice to the library. */
const typed = signal("");

effect(() => {
  if (openDialog.value !== "share") chosen.value = "none";
});

const stepsThrough = computed(() => view.value === "step" && topic.value === "sweep");

function choose(task: TaskId | "none"): void {
  typed.value = task === "sweep" && stepsThrough.peek() ? String(shownStep.peek().step ?? "") : "";
  chosen.value = task;
}

const tried = query(
  () => {
    const task = chosen.value;
    if (task === "none") return null;
    const number = typed.value === "" ? undefined : Number(typed.value);
    const w = task === "sweep" && stepsThrough.value ? sweptW.value : undefined;
    return { ...givens.value, ...given({ task, w, [tasks[task].takes?.name ?? "width"]: number }) };
  },
  ({ graph, ...options }, signal) => exercise(graph, { ...options, signal }),
);

/** What Share hands out. Undefined until the chosen exercise is known to work. */
export const toShare = computed((): { instance: Instance; task?: Assignment } | undefined => {
  if (chosen.value === "none")
    return { instance: instance.value, task: assignment.value ?? undefined };
  const set = tried.value.value;
  if (!set) return undefined;
  // The author's paint and order may well be the answer.
  const blank = {
    ...instance.value,
    painted: null,
    paintedEdges: undefined,
    work: null,
    example: null,
  };
  if (set.task === "sweep") {
    return { instance: { ...blank, w: set.w }, task: { task: set.task, step: set.step } };
  }
  const task = { task: set.task, ...(set.task === "order" && { width: set.width }) };
  return { instance: { ...blank, decomposition: null }, task };
});

function Outcome() {
  const { value: set, error, pending } = tried.value;
  if (error) return <p class="caution">This exercise cannot be set. {error}</p>;
  if (!set) return pending ? <small>Trying it…</small> : null;
  const task = tasks[set.task];
  return (
    <small>
      The link, the file and the embed now ask: “{task.asks(set)}” {task.forAuthor?.(set)}{" "}
      {set.warnings.join(" ")}
    </small>
  );
}

export function ExerciseForm() {
  if (assignment.value) return null;
  const takes = chosen.value !== "none" && tasks[chosen.value].takes;
  const names = Object.fromEntries(Object.entries(tasks).map(([id, { name }]) => [id, name]));
  return (
    <div class="exercise-form">
      <div class="row">
        <div class="field">
          Exercise
          <Select<TaskId | "none">
            label="Exercise"
            value={chosen.value}
            options={{ none: "None", ...names }}
            onChange={choose}
          />
        </div>
        {takes && (
          <label class="field">
            {takes.label}
            <input
              type="number"
              min={0}
              placeholder={takes.otherwise}
              value={typed.value}
              onInput={({ currentTarget }) => {
                typed.value = currentTarget.value;
              }}
            />
          </label>
        )}
      </div>
      <div role="status">
        <Outcome />
      </div>
    </div>
  );
}
