import { convert } from "../library/convert.ts";
import { option } from "../options/index.ts";
import { graphCommand } from "./command.ts";

export const convertCommand = graphCommand({
  summary: "Write the graph in another format, or the question as CNF",
  required: ["to"],
  run: convert,
  show: ({ text }) => text.slice(0, -1),
  writesFile: true,
  holdsSeveral: ({ to }) => ["graph6", "sparse6", "json", "dot", "tikz"].includes(option("to", to)),
});
