// "Can it be colored?" Whatever the sampler leaves open, Auto goes on to settle.
import type { Method, SolveResult } from "../../wasm/index.ts";
import { resultOf } from "../../wasm/questions/ask.ts";
import type { Answer } from "../../wasm/questions/question.ts";
import { verdictText } from "../../wasm/questions/solution.ts";
import { joined, provided } from "../../wasm/words/certainty.ts";
import { counted, typeset } from "../../wasm/words/numbers.ts";
import { assumed } from "../state/assumed.ts";
import { isProper } from "../state/coloring.ts";
import { onEdges } from "../state/edge-paint.ts";
import { result, type Shown } from "../state/run.ts";
import { k, labels, lists } from "../state/store.ts";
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
  return [outcome, { ...running.present(found), method: methodNames[outcome.method] + chosen }];
}

const leftOpen = ({ verdict, limit }: SolveResult): boolean =>
  verdict === "none-or-many" || (verdict === "unknown" && limit !== null && limit !== "stopped");

async function run(running: Running<SolveResult>): Promise<Shown> {
  const { method, control } = running;
  if (method === "sampler" && lists.peek()) {
    const aside = "The sampler cannot keep to fixed colors and lists, so Auto ran in its place.";
    return { ...(await solveBy("auto", running))[1], aside };
  }
  const [first, alone] = await solveBy(method, running);
  const { trials = 0, hit, limit } = first;
  const tally = trials > 0 && (hit || !limit) && { sampled: { trials, hit: Boolean(hit) } };
  const sampled = { ...alone, ...tally };
  if (method !== "sampler" || !leftOpen(first) || control.signal.aborted) return sampled;
  const aside = `The sampler, which looks for a proof by random trials, left it open: ${typeset(first.reason)}`;
  running.show({ ...sampled, headline: "Settling the question…", reason: "", meaning: "", aside });
  const [second, settled] = await solveBy("auto", running);
  // Beside a settled answer, the sampler's own doubts would only confuse.
  const missed = `The sampler ran first, and looked for a proof of a coloring by chance. No hit in ${counted(trials, "trial")} left it open.`;
  if (second.verdict !== "unknown") return { ...settled, ...tally, aside: limit ? aside : missed };
  return { ...sampled, aside: `Auto did not settle it either: ${typeset(second.reason)}` };
}

export const colorable: Pictures<SolveResult> = {
  run,
  of: ({ value: { labels } }) => ({ detail: { k: k.peek(), labels } }),
  instead() {
    if (!isProper.value) return undefined;
    const asked = { k: k.value, listed: lists.value !== null };
    const yes = verdictText("colorable", asked, "page", onEdges.value ? "-edge" : "");
    return {
      asks: joined(yes, provided(assumed.value)),
      about: "The coloring on the drawing is the proof.",
    };
  },
};
