// The table of commands: each is a library function and its output for people.
import { chromaticInBulk, solveInBulk } from "../library/bulk.ts";
import { chromatic } from "../library/chromatic.ts";
import { count } from "../library/count.ts";
import { decompose } from "../library/decompose.ts";
import { info } from "../library/info.ts";
import type { Options } from "../library/job.ts";
import { alonTarsi, census, kappa } from "../library/kappa.ts";
import type { LinkOptions } from "../library/link.ts";
import type { NamedGraph } from "../library/read.ts";
import { sample } from "../library/sample.ts";
import { solve } from "../library/solve.ts";
import { checkCommand } from "./check.ts";
import { type Command, graphCommand } from "./command.ts";
import { convertCommand } from "./convert.ts";
import { explainCommand } from "./explain.ts";
import { orientCommand, polynomialCommand } from "./questions.ts";
import { serve } from "./serve.ts";
import {
  showAlonTarsi,
  showCensus,
  showChromatic,
  showCount,
  showInfo,
  showSample,
  showSolve,
} from "./show.ts";

export const commands: Record<string, Command> = {
  solve: graphCommand({
    summary: "Decide whether K colors are enough, and find a coloring",
    required: ["k"],
    run: solve,
    runInBulk: solveInBulk,
    show: showSolve,
    filter: {
      verdictOf: ({ verdict }) => verdict,
      allows: /^(colorable|not-colorable|none-or-many|unknown)$/,
      values: "colorable, not-colorable, none-or-many or unknown",
    },
    answered: ({ verdict }) => verdict !== "unknown",
  }),
  explain: explainCommand,
  chromatic: graphCommand({
    summary: "Bound the chromatic number, until the bounds meet",
    run: chromatic,
    runInBulk: chromaticInBulk,
    show: showChromatic,
    filter: {
      verdictOf: ({ lower, upper }) => (lower === upper ? `${upper}` : "unknown"),
      allows: /^(0|[1-9]\d*|unknown)$/,
      values: "chromatic numbers, or unknown",
    },
    answered: ({ lower, upper }) => lower === upper,
  }),
  count: graphCommand({
    summary: "Count the proper colorings exactly",
    required: ["k"],
    run: count,
    show: showCount,
    answered: ({ more }) => more !== null,
  }),
  check: checkCommand,
  polynomial: polynomialCommand,
  orient: orientCommand,
  info: graphCommand({
    summary: "Describe the graph as it was read",
    run: async (graph: NamedGraph, options: Options, format) => ({
      ...(await info(graph, options)),
      format,
      causes: graph.causes?.map((cause, i) => ({
        edge: graph.arcs[i]?.map((v) => graph.labels[v]),
        cause,
      })),
    }),
    show: showInfo,
  }),
  decompose: graphCommand({
    summary: "Find a path decomposition, and write it as a PACE .td file",
    run: decompose,
    show: ({ td }) => td.trimEnd(),
    writesFile: true,
  }),
  kappa: graphCommand({
    summary: "Compute κ(w): even minus odd subgraphs with degree differences w mod K",
    required: ["k", "w"],
    run: kappa,
    show: (answer) => `${answer.kappa}`,
  }),
  sample: graphCommand({
    summary: "Count the sampler's hits, without stopping at one",
    required: ["k", "trials"],
    run: sample,
    show: showSample,
    answered: ({ limit }) => limit === null,
  }),
  census: graphCommand({
    summary: "Compute κ for every w of a small graph",
    required: ["k"],
    run: census,
    show: showCensus,
  }),
  "alon-tarsi": graphCommand({
    summary: "Compute even minus odd Eulerian subgraphs of the orientation",
    run: alonTarsi,
    show: showAlonTarsi,
  }),
  link: graphCommand({
    summary: "Make a link that opens the graph in the page",
    // Loaded late, since its compressor builds its tables at once.
    run: async (graph, options: LinkOptions) =>
      (await import("../library/link.ts")).link(graph, options),
    show: ({ url }) => url,
    writesFile: true,
  }),
  convert: convertCommand,
  serve: { summary: "Serve the page on this machine", start: serve },
};
