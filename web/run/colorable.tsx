// "Can it be colored?" Whatever the sampler leaves open, Auto goes on to settle.
import type { Method, SolveResult } from "../../wasm/index.ts";
import { resultOf } from "../../wasm/questions/ask.ts";
import type { Answer } from "../../wasm/questions/question.ts";
import { counted, typeset } from "../../wasm/words/numbers.ts";
import { findAnother } from "../editor/advice.ts";
import { whyNot } from "../editor/why-not.tsx";
import { hasGraph } from "../state/facts.ts";
import { isProper } from "../state/paint.ts";
import { answer, busy, result, type Shown } from "../state/run.ts";
import { showHit } from "../state/stepping.ts";
import { k, labels, lists } from "../state/store.ts";
import { embedded, singleView, view } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { sentence } from "../ui/notices.ts";
import { methodNames } from "./names.ts";
import type { Pictures, Running } from "./pictures.ts";

async function solveBy(
  method: Method,
  running: Running<SolveResult>,
): Promise<[SolveResult, Shown]> {
  const started = performance.now();
  const found = await running.ask({ method }).catch(
    (error): Answer<SolveResult> => ({
      value: { verdict: "unknown", method, labels: [...labels.peek()], coloring: null },
      ...{ errorBound: null, evidence: [sentence(error)], limit: null, premises: [], warnings: [] },
    }),
  );
  const outcome = resultOf(found);
  if (running.isCurrent())
    result.value = { ...outcome, seconds: (performance.now() - started) / 1000 };
  const chosen = method === "auto" && outcome.method !== "auto" ? ", chosen by Auto" : "";
  return [outcome, { ...running.present(found), notes: [methodNames[outcome.method] + chosen] }];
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

const leftOpen = ({ verdict, limit }: SolveResult): boolean =>
  verdict === "none-or-many" || (verdict === "unknown" && limit !== null && limit !== "stopped");

async function run(running: Running<SolveResult>): Promise<Shown> {
  const { method, control } = running;
  if (method === "sampler" && lists.peek()) {
    const aside = "The sampler cannot keep to fixed colors and lists, so Auto ran in its place.";
    return { ...(await solveBy("auto", running))[1], aside };
  }
  const [first, sampled] = await solveBy(method, running);
  if (method !== "sampler" || !leftOpen(first) || control.signal.aborted) return sampled;
  const aside = `The sampler, which looks for a proof by random trials, left it open: ${typeset(first.reason)}`;
  running.show({ ...sampled, headline: "Settling the question…", reason: "", aside });
  const [second, settled] = await solveBy("auto", running);
  // Beside a settled answer, the sampler's own doubts would only confuse.
  const missed = `The sampler ran first, and looked for a proof of a coloring by chance. No hit in ${counted(first.trials ?? 0, "trial")} left it open.`;
  if (second.verdict !== "unknown") return { ...settled, aside: first.limit ? aside : missed };
  return { ...sampled, aside: `Auto did not settle it either: ${typeset(second.reason)}` };
}

export const colorable: Pictures<SolveResult> = {
  run,
  of: ({ value: { labels, hit } }) => ({
    More: FollowUps,
    detail: { k: k.peek(), labels },
    ...(hit && { aside: samplerInBrief }),
  }),
  instead: () =>
    isProper.value
      ? {
          asks: `Yes, it can be colored with ${counted(k.value, "color")}`,
          about: "Your coloring is the proof. Press Run to see the computer find one.",
        }
      : undefined,
};
