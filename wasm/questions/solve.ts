// Are k colors enough? A limit or an abort gives a result too, and says which.
import type { PackedSolution } from "../engine/results.ts";
import type { ResultOf } from "../engine/tasks.ts";
import { inputError, isLimit } from "../errors.ts";
import { type Given, option } from "../options/index.ts";
import { type Job, type Options, run } from "../runtime/job.ts";
import { race } from "../runtime/race.ts";
import { samplingOf, shareTrials } from "../runtime/shared-trials.ts";
import type { SolveResult } from "../types.ts";
import { colorClasses } from "../words/lines.ts";
import { counted } from "../words/numbers.ts";
import { colorOptions, type OrNamed } from "./colors.ts";
import type { Asking, Finding, Question } from "./question.ts";
import { solved, unsolved, verdictText } from "./solution.ts";
import { edgeRule } from "./wording.ts";

export const solveOptions = [
  ...colorOptions,
  "method",
  "maxColorings",
  "draw",
  "error",
  "edges",
] as const;

export interface SolveOptions extends Options, Given<(typeof solveOptions)[number]> {
  k: number;
}

type Solving = Asking<OrNamed<SolveOptions>, SolveResult>;

function sampled(job: Job, { solution, tally, w, kappa, growth }: ResultOf<"solveSampler">) {
  const found = solved(job, solution);
  const hit = tally.firstHit === null ? null : { trial: tally.firstHit, w, kappa };
  Object.assign(found.value, { trials: tally.trials, hit }, solution.coloring && { growth });
  return found;
}

async function bySampling(job: Solving): Promise<Finding<SolveResult>> {
  const sampling = samplingOf(job.options);
  const plan = await run(job, "planTrials", sampling);
  let { tallies, limit } = await shareTrials(job, sampling, plan);
  const asked = { ...sampling, graph: plan.graph, tallies };
  let isProved = false;
  const onPartial = (proof: ResultOf<"solveSampler">): void => {
    isProved = true;
    job.report(sampled(job, proof));
  };
  try {
    if (!limit) return sampled(job, await run(job, "solveSampler", asked, { onPartial }));
  } catch (error) {
    if (isProved || !isLimit(error)) throw error;
    limit = error;
  }
  // Saying what the trials showed takes no time, and has to outlast a Stop.
  const unlimited = { signal: undefined, clock: undefined };
  const last = await run(job, "solveSampler", { ...asked, ended: limit.message }, unlimited);
  return { ...sampled(job, last), limit: { code: limit.code, message: last.solution.obstacle } };
}

async function decide(job: Solving): Promise<Finding<SolveResult>> {
  const method = option("method", job.options.method);
  if (method === "sampler" && job.lists) {
    throw inputError(
      "The sampler cannot honor pins or lists, since κ treats all colors alike. Use the method auto, or weighted, which is the same sweep with a weight for each color.",
    );
  }
  if (method === "sampler") return bySampling(job);
  const onPartial = (found: PackedSolution): void => job.report(solved(job, found));
  if (method !== "auto" || job.lists)
    return solved(job, await run(job, "solve", { method }, { onPartial }));
  const isSettled = ({ verdict, coloring }: PackedSolution) =>
    coloring !== null || verdict === "not-colorable";
  return solved(
    job,
    await race(job, "solve", { rank: () => 0, adopt: (found) => found, isSettled }, onPartial),
  );
}

const shared = {
  options: solveOptions,
  required: ["k"],
  atFirst: (job) => unsolved(job, option("method", job.options.method)),
  isOpen: ({ value }) => value.verdict === "unknown",
  command: {
    summary: "Decide whether K colors are enough, and find a coloring",
    lines: ({ value }, claim, reason) => [
      ...claim,
      reason,
      ...(value.verdict === "none-or-many" ? ["To settle it, use --method auto."] : []),
      ...colorClasses(value),
    ],
    filter: {
      verdictOf: ({ verdict }) => verdict,
      allows: /^(colorable|not-colorable|none-or-many|unknown)$/,
      values: "colorable, not-colorable, none-or-many or unknown",
    },
  },
} satisfies Partial<Question<OrNamed<SolveOptions>, SolveResult>>;

const solveEdges: typeof solve = {
  ...shared,
  ofEdges: true,
  async ask(job) {
    // A named method runs on the line graph as it is, without the theorems.
    if (option("method", job.options.method) !== "auto") {
      const graph = await run(job, "lineGraph", {});
      return decide({ ...job, request: { ...job.request, graph } });
    }
    const onPartial = (found: PackedSolution): void => job.report(solved(job, found));
    return solved(job, await run(job, "solveEdges", {}, { onPartial }));
  },
  inBulk: (job, options) =>
    option("method", options.method) === "auto"
      ? { task: "solveEdgesEach", finding: (found) => solved(job, found) }
      : undefined,
  claim: ({ value }, asked, voice) => ({
    text: verdictText(value.verdict, asked, voice, "-edge"),
    note: `method: ${value.method}`,
  }),
  page: {
    value: "edge-colorable",
    name: "Can its edges be colored?",
    asks: ({ k }) => `Can its edges be colored with ${counted(k, "color")}?`,
    about: (page) => `${edgeRule(page)} Try it yourself, or press Run.`,
  },
};

export const solve: Question<OrNamed<SolveOptions>, SolveResult, "colorable" | "edge-colorable"> = {
  ...shared,
  accepts: { lists: true, edges: solveEdges },
  ask: decide,
  inBulk(job, options) {
    const method = option("method", options.method);
    if (method === "sampler") return undefined;
    return { task: "solveEach", more: { method }, finding: (found) => solved(job, found) };
  },
  claim: ({ value }, asked, voice) => ({
    text: verdictText(value.verdict, asked, voice),
    note: `method: ${value.method}`,
  }),
  page: {
    value: "colorable",
    name: "Can it be colored?",
    asks: ({ k }) => `Can it be colored with ${counted(k, "color")}?`,
    about: ({ listed }) =>
      `${listed ? "Fixed colors and lists must be kept. " : ""}Try it yourself, or press Run.`,
  },
};
