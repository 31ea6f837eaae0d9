// The words of an answer, for the command line and the page alike. Each lays out the parts its own
// way, and neither edits them.
import type { ErrorCode } from "../errors.ts";
import { doubt, joined, provided, type Voice } from "../words/certainty.ts";
import type { Answer, Claim, Finding, OnPage, Question } from "./question.ts";

export interface Wording extends Claim {
  /** "if …", or empty. */
  premises: string;
  /** Empty where nothing can be said, or need be. */
  certainty: string;
  reason: string;
}

export const reasonOf = ({ evidence = [], limit }: Omit<Finding<unknown>, "value">): string =>
  joined(...evidence, limit?.message);

export const isOpen = <Of>(
  question: Pick<Question<never, Of>, "isOpen">,
  answer: Finding<Of>,
): boolean => question.isOpen?.(answer) ?? Boolean(answer.limit);

export const noAnswer = (cause: ErrorCode | undefined): string =>
  cause === "stopped" ? "Stopped" : "No answer";

export function word<Options, Of>(
  question: Question<Options, Of>,
  answer: Answer<Of>,
  asked: Options & Partial<OnPage>,
  voice: Voice,
): Wording {
  const { errorBound, premises, limit } = answer;
  const claim = question.claim?.(answer, asked, voice);
  const either = (terminal: string, page: string): string => (voice === "page" ? page : terminal);
  const isUnknown = claim?.text === null;
  function certainty(): string {
    if (isUnknown) return either("no answer", "");
    if (errorBound === null) return either("no error bound", "No error bound");
    if (errorBound)
      return either(claim?.isRange ? "the lower bound is " : "", "") + doubt(errorBound, voice);
    // A claim that rests on a guess about the file is not certain.
    if (premises.length > 0) return "";
    return either(errorBound === 0 ? "certain" : "", isOpen(question, answer) ? "" : "Certain");
  }
  return {
    ...claim,
    ...(isUnknown && { text: either("unknown", noAnswer(limit?.code)) }),
    premises: provided(premises),
    certainty: certainty(),
    reason: reasonOf(answer),
  };
}

/** The claim of two bounds on a number, for a terminal. */
export const bounded = (name: string, lower: number, upper: number): Claim => ({
  text: `${name} ${lower === upper ? upper : `from ${lower} to ${upper}`}`,
  isRange: true,
});

export const edgeRule = ({ listed }: OnPage): string =>
  `Edges that share a vertex must get different colors.${listed ? " The vertices' fixed colors and lists play no part." : ""}`;
