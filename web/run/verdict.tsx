import { hasGraph } from "../state/facts.ts";
import { pointing } from "../state/highlight.ts";
import { askedMethod, type RunResult, result, run, running } from "../state/run.ts";
import { showHit } from "../state/stepping.ts";
import { drawn, k, method } from "../state/store.ts";
import { embedded, singleView, view } from "../state/ui.ts";
import { amount, counted, duration, typeset } from "../ui/format.ts";
import { Swatch } from "../ui/swatch.tsx";
import { forecast } from "./forecast.tsx";
import { headline, methodNames, methodSummaries } from "./names.ts";

function certainty({ verdict, errorBound }: RunResult): string | undefined {
  if (verdict === "unknown") return undefined;
  if (errorBound === null) return "No error bound";
  return errorBound === 0 ? "Certain" : `Wrong with probability ≤ ${amount(errorBound)}`;
}

const mostChips = 12;

function ColorClasses({ coloring }: { coloring: readonly number[] }) {
  const classes: number[][] = [];
  for (const [v, color] of coloring.entries()) {
    classes[color] ??= [];
    classes[color].push(v);
  }
  if (classes.length > mostChips || !drawn.value) return null;
  return (
    <ul class="classes" aria-label="Color classes">
      {classes.map((members, color) => (
        <li
          key={color}
          title={`Color ${color}: ${counted(members.length, "vertex", "vertices")}`}
          {...pointing(members)}
        >
          <Swatch color={color} />×{members.length}
        </li>
      ))}
    </ul>
  );
}

function NextSteps({ shown }: { shown: RunResult }) {
  const open = shown.verdict === "none-or-many" || shown.verdict === "unknown";
  const button = (label: string, act: () => void) => (
    <button type="button" class="small" onClick={act}>
      {label}
    </button>
  );
  return (
    <div class="row next-steps">
      {shown.coloring && <ColorClasses coloring={shown.coloring} />}
      {open &&
        button("Settle the question", () => {
          document.getElementById("run")?.focus();
          run("auto");
        })}
      {shown.hit &&
        hasGraph.value &&
        (!singleView.value || view.value === "step") &&
        button("Step through this trial", () => {
          showHit();
          // In one column the view opens out of sight. It is there a frame later.
          if (!embedded.peek())
            requestAnimationFrame(() => document.querySelector(".views")?.scrollIntoView());
        })}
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

function Outcome({ shown }: { shown: RunResult }) {
  const chosen = askedMethod.value === "auto" && shown.method !== "auto" ? ", chosen by Auto" : "";
  const facts = [certainty(shown), methodNames[shown.method] + chosen, duration(shown.seconds)];
  return (
    <>
      <div class="row">
        <h2>{headline(shown, k.value)}</h2> <p class="muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>{" "}
      <p>{[typeset(shown.reason), ...shown.warnings].join(" ")}</p>
    </>
  );
}

function Question() {
  const refusal = forecast.value.value?.reason;
  if (!hasGraph.value) return <p class="muted">Draw a graph, then press Run to color it.</p>;
  return (
    <>
      <h2 class="question">Can it be colored with {counted(k.value, "color")}?</h2>{" "}
      {refusal ? (
        <p class="problem">{typeset(refusal)}</p>
      ) : (
        <p class="muted">{methodSummaries[method.value]}</p>
      )}
    </>
  );
}

export function Verdict({ busy }: { busy: boolean }) {
  const shown = result.value;
  return (
    <div class={`verdict ${shown?.verdict ?? ""}`}>
      <div role="status" data-verdict={shown?.verdict}>
        {shown ? (
          <Outcome shown={shown} />
        ) : busy ? (
          <h2 class="question">Running…</h2>
        ) : (
          <Question />
        )}
      </div>
      {busy && <Progress />}
      {shown && <NextSteps shown={shown} />}
    </div>
  );
}
