// The sampler's trials, without its verdict.
import type { ResultOf } from "../engine/tasks.ts";
import type { LimitCode } from "../errors.ts";
import { type Given, option } from "../options/index.ts";
import { whole } from "../options/kinds.ts";
import { type Options, run } from "../runtime/job.ts";
import { samplingOf, shareTrials } from "../runtime/shared-trials.ts";
import type { Draw, Result } from "../types.ts";
import { columns } from "../words/lines.ts";
import type { Question } from "./question.ts";

export interface SampleOptions extends Options, Given<"draw" | "firstTrial"> {
  k: number;
  trials: number;
}

export interface SampleResult extends Result, ResultOf<"addTallies"> {
  limit: LimitCode | null;
}

/** Counts the hits in a range of the sampler's trials, modulo the prime 2^31 − 1. */
export const sample: Question<SampleOptions, SampleResult> = {
  options: ["k", "draw", "trials", "firstTrial"],
  required: ["k", "trials"],
  async ask(job) {
    const { trials, firstTrial } = job.options;
    const sampling = samplingOf(job.options, true);
    const plan = await run(job, "planTrials", { ...sampling, trials: option("trials", trials) });
    const { tallies, limit } = await shareTrials(
      job,
      sampling,
      plan,
      option("firstTrial", firstTrial),
    );
    // This takes no time, and has to outlast a Stop.
    const value = await run(
      job,
      "addTallies",
      { ...sampling, tallies },
      { signal: undefined, clock: undefined },
    );
    return { value, limit };
  },
  claim: ({ limit }, { trials }) =>
    limit ? { meaning: `The run ended before all ${trials} trials (${limit.code}).` } : {},
  command: {
    summary: "Count the sampler's hits, without stopping at one",
    lines: ({ value: { trials, hits, firstHit } }, claim) => [
      ...columns({
        ...{ trials, hits },
        ...(trials > 0 && { rate: Number((hits / trials).toPrecision(4)) }),
        ...(firstHit !== null && { "first hit": `trial ${firstHit}` }),
      }),
      ...claim,
    ],
  },
};

export interface ListHitsResult extends Result, ResultOf<"listHits"> {}

/** Tells which of the sampler's first trials hit. It uses one worker. */
export const listHits: Question<Omit<SampleOptions, "firstTrial">, ListHitsResult> = {
  required: ["k"],
  async ask(job) {
    const asked = {
      ...samplingOf(job.options, true),
      trials: whole(0, 1e6).check("trials", job.options.trials),
    };
    const { graph } = await run(job, "planTrials", asked);
    return { value: await run(job, "listHits", { ...asked, graph }) };
  },
};

export interface DrawTrialOptions extends Options {
  k: number;
  trial: number;
  draw?: Draw;
}

export interface DrawTrialResult extends Result {
  w: number[];
}

/** The w of one trial. */
export const drawTrial: Question<DrawTrialOptions, DrawTrialResult> = {
  required: ["k"],
  async ask(job) {
    const trial = option("trial", job.options.trial);
    return { value: { w: await run(job, "drawTrial", { ...samplingOf(job.options), trial }) } };
  },
};
