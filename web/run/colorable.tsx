// "Can it be colored?" Whatever the sampler leaves open, Auto goes on to settle.
import { type Method, type SolveResult, solve } from "../../wasm/index.ts";
import { findAnother } from "../editor/advice.ts";
import { whyNot } from "../editor/why-not.tsx";
import { hasGraph, namedOptions } from "../state/facts.ts";
import { isProper } from "../state/paint.ts";
import { type Answer, answer, busy, result } from "../state/run.ts";
import { showHit } from "../state/stepping.ts";
import { k, labels, lists, problem } from "../state/store.ts";
import { embedded, singleView, view } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { counted, typeset } from "../ui/format.ts";
import { sentence } from "../ui/notices.ts";
import { headline, methodNames } from "./names.ts";
import type { Asking, Question } from "./question.ts";

async function solveBy(method: Method, { control, isCurrent }: Asking): Promise<SolveResult> {
  const started = performance.now();
  const outcome = await solve(problem.peek(), { ...namedOptions.peek(), method, ...control }).catch(
    (error): SolveResult => ({
      verdict: "unknown",
      method,
      labels: [...labels.peek()],
      coloring: null,
      errorBound: null,
      reason: sentence(error),
      limit: null,
      warnings: [],
    }),
  );
  if (isCurrent()) result.value = { ...outcome, seconds: (performance.now() - started) / 1000 };
  return outcome;
}

function StepThroughHit() {
  if (!hasGraph.value || (singleView.value && view.value !== "step")) return null;
  function open(): void {
    showHit();
    // In one column the view opens out of sight. It is there a frame later.
    if (!embedded.peek())
      requestAnimationFrame(() => document.querySelector(".views")?.scrollIntoView());
  }
  return <Button onClick={open}>Step through this trial</Button>;
}

function showAnother(coloring: number[] | null, reason: string): void {
  const shown = answer.peek();
  if (!shown) return;
  answer.value = { ...shown, reason, notes: [], aside: "", ...(coloring && { coloring }) };
}

function FollowUps() {
  const { verdict, coloring } = answer.value ?? {};
  return (
    <>
      {coloring && (
        <Button disabled={busy.value} onClick={() => findAnother(coloring, showAnother)}>
          Another coloring
        </Button>
      )}
      {verdict === "not-colorable" && (
        <Button disabled={busy.value} onClick={whyNot}>
          Why not?
        </Button>
      )}
      {result.value?.hit && <StepThroughHit />}
    </>
  );
}

// The first run is where a visitor meets these words.
const samplerInBrief =
  "The sampler makes random trials. Each gives a number κ. Without a coloring κ is always 0, so any other value, a hit, proves that there is one.";

function answerOf(found: SolveResult, asked: Method): Answer {
  const { verdict, errorBound, coloring, method, hit } = found;
  const chosen = asked === "auto" && method !== "auto" ? ", chosen by Auto" : "";
  return {
    ...{ verdict, errorBound, coloring },
    headline: headline(found, k.peek(), lists.peek() !== null),
    reason: [found.reason, ...found.warnings].join(" "),
    notes: [methodNames[method] + chosen],
    More: FollowUps,
    detail: { k: k.peek(), labels: found.labels },
    ...(hit && { aside: samplerInBrief }),
  };
}

const leftOpen = ({ verdict, limit }: SolveResult): boolean =>
  verdict === "none-or-many" || (verdict === "unknown" && limit !== null && limit !== "stopped");

async function ask(asking: Asking): Promise<Answer> {
  const { method, control } = asking;
  if (method === "sampler" && lists.peek()) {
    const aside = "The sampler cannot keep to fixed colors and lists, so Auto ran in its place.";
    return { ...answerOf(await solveBy("auto", asking), "auto"), aside };
  }
  const first = await solveBy(method, asking);
  const sampled = answerOf(first, method);
  if (method !== "sampler" || !leftOpen(first) || control.signal.aborted) return sampled;
  const aside = `The sampler, which looks for a proof by random trials, left it open: ${typeset(first.reason)}`;
  asking.show({ ...sampled, headline: "Settling the question…", reason: "", aside });
  const settled = await solveBy("auto", asking);
  // Beside a settled answer, the sampler's own doubts would only confuse.
  const missed = `The sampler ran first, and looked for a proof of a coloring by chance. No hit in ${counted(first.trials ?? 0, "trial")} left it open.`;
  if (settled.verdict !== "unknown") {
    return { ...answerOf(settled, "auto"), aside: first.limit ? aside : missed };
  }
  return { ...sampled, aside: `Auto did not settle it either: ${typeset(settled.reason)}` };
}

export const colorable: Question = {
  name: "Can it be colored?",
  asks() {
    const colors = counted(k.value, "color");
    return isProper.value
      ? `Yes, it can be colored with ${colors}`
      : `Can it be colored with ${colors}?`;
  },
  about() {
    if (isProper.value)
      return "Your coloring is the proof. Press Run to see the computer find one.";
    return `${lists.value ? "Fixed colors and lists must be kept. " : ""}Try it yourself, or press Run.`;
  },
  takesMethod: true,
  ask,
};
