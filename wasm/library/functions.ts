// The library's function for each question.
import { ask, meant, resultOf, resultSoFar } from "../questions/ask.ts";
import type { Answer, AnyQuestion, Question } from "../questions/question.ts";
import { questions } from "../questions/table.ts";
import type { GraphInput } from "../types.ts";

type FunctionOf<Asked> =
  Asked extends Question<infer Options, infer Of>
    ? (
        input: GraphInput,
        ...rest: Partial<Options> extends Options ? [options?: Options] : [options: Options]
      ) => Promise<Of & { assumed: string[] }>
    : never;

export function functionOf<Asked extends AnyQuestion>(question: Asked): FunctionOf<Asked> {
  return (async (input: GraphInput, given?: object) => {
    const options = given ?? {};
    const { tell } = meant(question, options);
    const onSoFar = tell && ((soFar: Answer) => tell(options, resultSoFar(soFar)));
    return resultOf(await ask(question, input, options, { onSoFar }));
  }) as FunctionOf<Asked>;
}

export const functions = Object.fromEntries(
  Object.entries(questions).map(([name, question]) => [name, functionOf(question)]),
) as { [Name in keyof typeof questions]: FunctionOf<(typeof questions)[Name]> };
