// Every question, by the name of its function, in the order of the help and of the page's menu.
import { alonTarsi } from "./alon-tarsi.ts";
import { another, complete, hint } from "./by-hand.ts";
import { census } from "./census.ts";
import { check } from "./check.ts";
import { chromatic } from "./chromatic.ts";
import { count } from "./count.ts";
import { decompose } from "./decompose.ts";
import { explain } from "./explain.ts";
import { info } from "./info.ts";
import { kappa, kappaForms } from "./kappa.ts";
import { lineGraph } from "./line-graph.ts";
import { orient } from "./orient.ts";
import { plan } from "./plan.ts";
import { polynomial } from "./polynomial.ts";
import type { AnyQuestion, Question } from "./question.ts";
import { drawTrial, listHits, sample } from "./sample.ts";
import { solve } from "./solve.ts";
import { naturalProfile, naturalTrace, trace } from "./trace.ts";

export const questions = {
  ...{ solve, explain, chromatic, count, check, polynomial, orient },
  ...{ info, decompose, kappa, sample, census, alonTarsi },
  ...{ another, complete, hint, lineGraph, plan },
  ...{ drawTrial, kappaForms, listHits, naturalProfile, naturalTrace, trace },
};

type LinkValue<Of> =
  Of extends Question<infer _, infer _Result, infer Value>
    ? string extends Value
      ? never
      : Value
    : never;
export type QuestionId = LinkValue<(typeof questions)[keyof typeof questions]>;
export type PageQuestion = AnyQuestion & Required<Pick<AnyQuestion, "page">>;

const all: AnyQuestion[] = Object.values(questions);

/** Those beside Run, by their values in a link. */
export const onPage = Object.fromEntries(
  [...all, ...all.flatMap(({ accepts }) => accepts?.edges ?? [])].flatMap((question) =>
    question.page ? [[question.page.value, question]] : [],
  ),
) as Record<QuestionId, PageQuestion>;
