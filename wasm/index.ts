import * as byHandModule from "./library/by-hand.ts";
import * as checkModule from "./library/check.ts";
import * as chromaticModule from "./library/chromatic.ts";
import * as convertModule from "./library/convert.ts";
import * as countModule from "./library/count.ts";
import * as decomposeModule from "./library/decompose.ts";
import * as edgesModule from "./library/edges.ts";
import * as exerciseModule from "./library/exercise/index.ts";
import * as explainModule from "./library/explain.ts";
import * as infoModule from "./library/info.ts";
import * as kappaModule from "./library/kappa.ts";
import * as linkModule from "./library/link.ts";
import { Watched } from "./library/load-graph.ts";
import * as orientModule from "./library/orient.ts";
import * as planModule from "./library/plan.ts";
import * as polynomialModule from "./library/polynomial.ts";
import * as sampleModule from "./library/sample.ts";
import * as solveModule from "./library/solve.ts";
import * as traceModule from "./library/trace.ts";
import type { GraphInput } from "./types.ts";

export { type ErrorCode, type LimitCode, PathcolorError } from "./errors.ts";
export { type FormatInfo, readableFormats, writableFormats } from "./formats/catalog.ts";
export { type ColorNames, colorName, parseColors } from "./formats/color-names.ts";
export { formatColoring } from "./formats/coloring.ts";
export { limits } from "./formats/limits.ts";
export type { Color, ListsInput, PinInput } from "./formats/pins.ts";
export { formatPolynomial } from "./formats/polynomial.ts";
export type * from "./library/by-hand.ts";
export type { CheckOptions, CheckResult, ColoringInput } from "./library/check.ts";
export type * from "./library/chromatic.ts";
export type * from "./library/convert.ts";
export type * from "./library/count.ts";
export type * from "./library/decompose.ts";
export type { LineGraphResult } from "./library/edges.ts";
export type * from "./library/exercise/index.ts";
export type * from "./library/explain.ts";
export type * from "./library/info.ts";
export type { Options } from "./library/job.ts";
export type * from "./library/kappa.ts";
export type * from "./library/link.ts";
export { readLink } from "./library/link.ts";
export type * from "./library/orient.ts";
export type * from "./library/plan.ts";
export type * from "./library/polynomial.ts";
export type { QuestionOptions } from "./library/question.ts";
export * from "./library/read.ts";
export type * from "./library/sample.ts";
export type * from "./library/solve.ts";
export type * from "./library/trace.ts";
export type * from "./types.ts";

/** The result of a function that takes a graph also says what was assumed in reading it. */
/* @__NO_SIDE_EFFECTS__ */
function withAssumed<Rest extends unknown[], Answer>(
  command: (input: GraphInput, ...rest: Rest) => Promise<Answer>,
) {
  return async (input: GraphInput, ...rest: Rest): Promise<Answer & { assumed: string[] }> => {
    // A command does nothing with its input but pass it to loadGraph.
    const watched = new Watched(input);
    return { ...(await command(watched as never, ...rest)), assumed: watched.assumed };
  };
}

export const alonTarsi = withAssumed(kappaModule.alonTarsi);
export const another = withAssumed(byHandModule.another);
export const census = withAssumed(kappaModule.census);
export const check = withAssumed(checkModule.check);
export const chromatic = withAssumed(chromaticModule.chromatic);
export const complete = withAssumed(byHandModule.complete);
export const convert = withAssumed(convertModule.convert);
export const count = withAssumed(countModule.count);
export const decompose = withAssumed(decomposeModule.decompose);
export const drawTrial = withAssumed(sampleModule.drawTrial);
export const exercise = withAssumed(exerciseModule.exercise);
export const explain = withAssumed(explainModule.explain);
export const hint = withAssumed(byHandModule.hint);
export const info = withAssumed(infoModule.info);
export const kappa = withAssumed(kappaModule.kappa);
export const kappaForms = withAssumed(kappaModule.kappaForms);
export const lineGraph = withAssumed(edgesModule.lineGraph);
export const link = withAssumed(linkModule.link);
export const listHits = withAssumed(sampleModule.listHits);
export const naturalProfile = withAssumed(countModule.naturalProfile);
export const naturalTrace = withAssumed(traceModule.naturalTrace);
export const orient = withAssumed(orientModule.orient);
export const plan = withAssumed(planModule.plan);
export const polynomial = withAssumed(polynomialModule.polynomial);
export const sample = withAssumed(sampleModule.sample);
export const solve = withAssumed(solveModule.solve);
export const trace = withAssumed(traceModule.trace);
