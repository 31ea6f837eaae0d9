import { duration, typeset } from "../../wasm/words/numbers.ts";
import { anotherColoring } from "../editor/advice.ts";
import { ColorLabel } from "../editor/color-label.tsx";
import { askedWhy, hasArgument, isRefuted, whyNot, whyTitle } from "../state/arguing.ts";
import { classes, isProper, itemNames, selectionOf } from "../state/coloring.ts";
import { hasGraph } from "../state/facts.ts";
import { pointing } from "../state/highlight.ts";
import { answer, askedMethod, busy, interrupted, running, type Shown } from "../state/run.ts";
import { colorNames, drawn } from "../state/store.ts";
import { answerInSight, hasAnswerView } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { forecast } from "./forecast.tsx";
import { asked, run } from "./questions.ts";
import { StepThroughTrial } from "./step-through.tsx";

const mostChips = 16;

const mostNamed = 24;

/** Named colors are slots of a timetable, and who is in each is the answer. */
function roster(members: readonly number[]): string {
  if (!colorNames.value || itemNames.value.length > mostNamed) return `×${members.length}`;
  return members.map((item) => itemNames.value[item]).join(", ");
}

/** In brief, where there is no Answer view. */
function ColorClasses() {
  const used = [...classes.value].filter(([color]) => color >= 0);
  if (used.length > mostChips || !drawn.value) return null;
  return (
    <ul class="classes" aria-label="Color classes">
      {used.map(([color, members]) => (
        <li key={color} {...pointing(selectionOf(members).vertices, selectionOf(members).arcs)}>
          <ColorLabel color={color} /> {roster(members)}
        </li>
      ))}
    </ul>
  );
}

function settle(): void {
  document.getElementById("run")?.focus();
  run("auto");
}

const isOpen = ({ verdict }: Shown): boolean => verdict === "none-or-many" || verdict === "unknown";

function NextSteps({ shown }: { shown: Shown | null }) {
  // Under a coloring, the argument may be out of sight.
  const isArguing = hasAnswerView.value
    ? answerInSight.value && (isRefuted.value || askedWhy.value)
    : askedWhy.value;
  const More = answerInSight.value ? undefined : shown?.More;
  return (
    <div class="row next-steps">
      {shown?.coloring && !hasAnswerView.value && <ColorClasses />}
      {isProper.value && (
        <Button disabled={busy.value} onClick={anotherColoring}>
          Another coloring
        </Button>
      )}
      {hasArgument.value && !isArguing && <Button onClick={whyNot}>{whyTitle.value}</Button>}
      {shown && isOpen(shown) && asked.value.takesMethod && askedMethod.value !== "auto" && (
        <Button disabled={busy.value} onClick={settle}>
          Settle the question
        </Button>
      )}
      {shown?.sampled?.hit && !answerInSight.value && <StepThroughTrial />}
      {More && <More />}
    </div>
  );
}

function Progress() {
  const { phase = "", done = 0, total = 0, secondsLeft } = running.value ?? {};
  return (
    <div class="progress">
      {total > 0 ? (
        <progress aria-label="Progress" max={total} value={done} />
      ) : (
        <progress key="open" aria-label="Progress" />
      )}
      <p>
        <span class="phase">{phase}</span>
        {total > 0 && `: ${Math.floor((100 * done) / total)}%`}
        {secondsLeft !== undefined && `, about ${duration(Math.max(1, secondsLeft))} left`}
      </p>
    </div>
  );
}

/** An open question needs its reason, which says what to try. A settled one keeps it folded. */
function Outcome({ shown }: { shown: Shown }) {
  const { headline, certainty, premises, meaning, reason, aside, method, took, partial } = shown;
  const inFull = isOpen(shown) && !partial;
  const words = inFull ? reason : meaning;
  return (
    <>
      <div class="row">
        <h2>{headline}</h2> {!partial && <p class="muted">{certainty}</p>}
      </div>{" "}
      {premises && <p class="assumed">… {premises}.</p>} {words && <p>{typeset(words)}</p>}{" "}
      {inFull && aside && <small>{aside}</small>}{" "}
      {!partial && (
        <details class="grounds">
          <summary>Details</summary>
          {!inFull && !meaning?.startsWith(reason) && <p>{typeset(reason)}</p>}{" "}
          {!inFull && aside && <p>{aside}</p>}{" "}
          <small>{[method, took].filter(Boolean).join(" · ")}</small>
        </details>
      )}
    </>
  );
}

function OpenQuestion() {
  const refusal = forecast.value.value?.reason;
  if (!hasGraph.value) return <p class="muted">Draw a graph, then press Run to color it.</p>;
  if (askedMethod.value) return <h2 class="question">Running…</h2>;
  return (
    <>
      <h2 class="question">{asked.value.asks}</h2>{" "}
      {interrupted.value && (
        <p class="interrupted">Your edit ended the run. Press Run to start again.</p>
      )}{" "}
      {refusal ? (
        <p class="problem">{typeset(refusal)}</p>
      ) : (
        !interrupted.value && <p class="muted">{asked.value.about}</p>
      )}
    </>
  );
}

export function Verdict() {
  const shown = answer.value;
  const verdict = shown?.partial ? undefined : shown?.verdict;
  return (
    <div class={`verdict ${verdict ?? ""}`}>
      <div role="status" data-verdict={verdict}>
        {shown ? <Outcome shown={shown} /> : <OpenQuestion />}
      </div>
      {busy.value && <Progress />}
      {(verdict || !askedMethod.value) && <NextSteps shown={shown} />}
    </div>
  );
}
