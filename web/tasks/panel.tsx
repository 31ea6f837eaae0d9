import type { ComponentChildren } from "preact";
import { counted } from "../../wasm/words/numbers.ts";
import { help } from "../state/task.ts";
import { Button } from "../ui/button.tsx";
import * as session from "./session.ts";
import { exercise, isBlank, setting, status, thinking, told, work } from "./session.ts";
import { tasks } from "./tasks.ts";

const leads = {
  right: "Right.",
  wrong: "Not yet.",
  hint: "Hint.",
  solution: "Solution.",
  failure: "",
};

/** It stands above the drawing, so that it is read first on a phone too. */
export function TaskHeading() {
  const set = exercise.value;
  return (
    <h2 id="task-heading" class="task-heading">
      {set ? tasks[set.task].asks(set) : "Exercise"}
    </h2>
  );
}

function Feedback() {
  const note = told.value;
  return (
    <div role="status" aria-busy={thinking.value} class={thinking.value ? "outdated" : ""}>
      {note && (
        <p class="told" data-kind={note.kind}>
          <b>{leads[note.kind]}</b> {note.text}
        </p>
      )}
    </div>
  );
}

function Actions() {
  const isSolved = status.value === "solved";
  return (
    <div class="row">
      <button type="button" class="primary" onClick={session.check}>
        Check
      </button>
      <Button disabled={isSolved} onClick={() => session.hint()}>
        Hint
      </Button>
      <Button
        disabled={isSolved}
        title="The exercise then counts as shown, and not as solved"
        onClick={session.showSolution}
      >
        Show solution
      </Button>
      <Button disabled={isBlank.value} onClick={session.startOver}>
        Start over
      </Button>
    </div>
  );
}

function Standing() {
  const { hints } = help.value;
  const name = { open: "Not solved yet", solved: "✓ Solved", shown: "Solution shown" };
  return (
    <p class="standing">
      {name[status.value ?? "open"]}
      {hints > 0 && ` · ${counted(hints, "hint")}`}
    </p>
  );
}

/** `children` are the ways out: handing the work in, and leaving for the graph itself. */
export function TaskPanel({ children }: { children: ComponentChildren }) {
  const { value: set, error } = setting.value;
  const Board = set && tasks[set.task].Board;
  return (
    <section class="task" aria-labelledby="task-heading" data-task={status.value}>
      {error && (
        <p role="alert" class="told" data-kind="failure">
          <b>This exercise cannot be set.</b> {error}
        </p>
      )}
      {!set && !error && <p class="muted">Setting the exercise…</p>}
      {set && Board && (
        <>
          {set.warnings.map((warning) => (
            <p key={warning} class="caution">
              {warning}
            </p>
          ))}
          <div class="task-board">
            <Board exercise={set} work={work.value} move={session.move} />
          </div>
          <Actions />
          <Feedback />
        </>
      )}
      <div class="row task-foot">
        {set && <Standing />}
        {children}
      </div>
    </section>
  );
}
