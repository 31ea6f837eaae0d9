// The commands: each question that has one, and then those that are no questions.
import { convertGraph } from "../library/convert.ts";
import { makeLink } from "../library/link.ts";
import { type OptionName, optionNames, rowOf } from "../options/index.ts";
import type { AnyQuestion } from "../questions/question.ts";
import { questions } from "../questions/table.ts";
import type { Values } from "./flags.ts";
import { serve } from "./serve.ts";

/** It answers once for each graph of a file. */
export type GraphCommand = AnyQuestion & Required<Pick<AnyQuestion, "command">>;

/** It takes no file. */
interface PlainCommand extends Pick<GraphCommand, "options" | "required" | "command"> {
  start(values: Values): Promise<void>;
}

export type Command = GraphCommand | PlainCommand;

const all: Record<string, AnyQuestion> = { ...questions, link: makeLink, convert: convertGraph };

export const commands: Record<string, Command> = {
  ...Object.fromEntries(
    Object.entries(all).flatMap(([name, each]) =>
      each.command ? [[each.command.name ?? name, each as GraphCommand]] : [],
    ),
  ),
  serve: {
    options: ["port"],
    command: { summary: "Serve the page on this machine" },
    start: serve,
  },
};

export const flagsOf = (each: Command): OptionName[] =>
  optionNames.filter(
    (name) =>
      each.options?.includes(name) ||
      (rowOf(name).group && "ask" in each) ||
      (name === "keep" && each.command.filter),
  );
