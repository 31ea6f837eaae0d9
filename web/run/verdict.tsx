import { counted, duration, typeset } from "../../wasm/words/numbers.ts";
import { ColorLabel } from "../editor/color-label.tsx";
import { hasEdgePaint } from "../state/edge-paint.ts";
import { hasGraph } from "../state/facts.ts";
import { pointing } from "../state/highlight.ts";
import { painted } from "../state/paint.ts";
import { answer, askedMethod, busy, interrupted, running, type Shown } from "../state/run.ts";
import { prefersAnswer } from "../state/shown.ts";
import { colorNames, drawn, labels } from "../state/store.ts";
import { Button } from "../ui/button.tsx";
import { forecast } from "./forecast.tsx";
import { asked, run } from "./questions.ts";

const mostChips = 16;

const mostNamed = 24;

/** Named colors are slots of a timetable, and who is in each is the answer. */
function roster(members: readonly number[]): string {
  if (!colorNames.value || labels.value.length > mostNamed) return `×${members.length}`;
  return members.map((v) => labels.value[v]).join(", ");
}

function ColorClasses({ coloring }: { coloring: readonly number[] }) {
  const classes: number[][] = [];
  for (const [v, color] of coloring.entries()) {
    classes[color] ??= [];
    classes[color].push(v);
  }
  if (Object.keys(classes).length > mostChips || !drawn.value) return null;
  return (
    <ul class="classes" aria-label="Color classes">
      {classes.map((members, color) => (
        <li
          key={color}
          title={counted(members.length, "vertex", "vertices")}
          {...pointing(members)}
        >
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

function NextSteps({ shown: { verdict, coloring, edgeColoring, More } }: { shown: Shown }) {
  const open = verdict === "none-or-many" || verdict === "unknown";
  const hidden = !prefersAnswer.value;
  return (
    <div class="row next-steps">
      {coloring && <ColorClasses coloring={coloring} />}
      {(coloring || edgeColoring) && (hidden || (coloring ? painted : hasEdgePaint).value) && (
        <Button
          onClick={() => {
            prefersAnswer.value = hidden;
          }}
        >
          {hidden ? "Show this coloring" : "Show my coloring"}
        </Button>
      )}
      {open && asked.value.takesMethod && askedMethod.value !== "auto" && !busy.value && (
        <Button onClick={settle}>Settle the question</Button>
      )}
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

function Outcome({ shown }: { shown: Shown }) {
  const facts = shown.partial ? [] : [shown.certainty, ...(shown.notes ?? [])];
  return (
    <>
      <div class="row">
        <h2>{shown.headline}</h2> <p class="muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>{" "}
      {shown.premises && <p class="assumed">… {shown.premises}.</p>} <p>{typeset(shown.reason)}</p>{" "}
      {shown.aside && <small>{shown.aside}</small>}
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
      {shown && verdict && <NextSteps shown={shown} />}
    </div>
  );
}
