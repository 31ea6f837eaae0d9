import type { PackedSolution } from "../engine/methods.ts";
import type { SamplerRequest } from "../engine/sampler.ts";
import { inputError, isLimit } from "../errors.ts";
import { given } from "../links/content.ts";
import { type OptionsOf, option } from "../options/index.ts";
import type { GraphInput, Method, SolveResult } from "../types.ts";
import { turnToEdges } from "./edges.ts";
import type { Job, Options } from "./job.ts";
import { runKeeping } from "./partial.ts";
import { runTask } from "./pool.ts";
import { type OrNamed, startStoppable, unpackSolution } from "./question.ts";
import { race } from "./race.ts";
import { samplerRequest, shareTrials } from "./share-trials.ts";

export interface SolveOptions extends Options, OptionsOf<"solve"> {
  k: number;
}

type Outcome = PackedSolution & Pick<SolveResult, "trials" | "hit" | "growth">;

function unknown(method: Method): PackedSolution {
  return { verdict: "unknown", method, coloring: null, errorBound: null, limit: null, reason: "" };
}

async function solveBySampling(job: Job, request: SamplerRequest): Promise<Outcome> {
  try {
    const plan = await runTask("planTrials", request, job.control);
    const { solution, trials, hit, limit } = await shareTrials(job, request, plan);
    if (!hit) return { ...solution, limit, trials, hit };
    const asked = { ...request, graph: plan.graph, hit: hit.trial };
    const { kappa = null, ...colored } = await runKeeping(
      "colorFromHit",
      asked,
      job.control,
      solution,
    );
    return { ...colored, trials, hit: { ...hit, kappa } };
  } catch (error) {
    if (!isLimit(error)) throw error;
    return { ...unknown("sampler"), limit: error.code, reason: error.message };
  }
}

/** Decides whether k colors are enough. A limit or an abort gives a result too, and says which. */
export async function solve(
  input: GraphInput,
  options: OrNamed<SolveOptions>,
): Promise<SolveResult> {
  const method = option("method", options?.method);
  const job = await startStoppable(input, options);
  if (method === "sampler" && job.lists) {
    throw inputError(
      "The sampler cannot honor pins or lists, since κ treats all colors alike. Use the method auto, or weighted, which is the same sweep with a weight for each color.",
    );
  }
  const edges = await turnToEdges(job, options, method);
  const request = samplerRequest(job, { ...options, k: job.k, colors: job.colors }, false);
  const asked = { ...request, method };
  const outcome: Outcome =
    method === "sampler"
      ? await solveBySampling(job, request)
      : await race("solve", asked, job, unknown(method), {
          alone: method !== "auto" || job.lists !== undefined || edges.edges !== undefined,
          rank: () => 0,
          adopt: (_, found) => found,
          isSettled: ({ verdict, coloring }) => coloring !== null || verdict === "not-colorable",
        });
  const { trials, hit, growth } = outcome;
  const { warnings, ...result } = unpackSolution(job, outcome);
  return { ...result, ...edges, ...given({ trials, hit, growth }), warnings };
}
