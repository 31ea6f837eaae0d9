// Every option, once. The library and its types, the flags, --help, links, the element's attributes
// and the page's settings all read this table, and a test holds the docs to it.
import {
  cnfFormat,
  readableFormats,
  svgFormat,
  timetableFormat,
  writableFormats,
} from "../formats/catalog.ts";
import * as kinds from "./kinds.ts";

export interface Row {
  kind: kinds.Kind<unknown>;
  fallback?: unknown;
  /** The default in words, where `fallback` does not tell all of it. */
  otherwise?: string;
  help: string;
  /**
   * Every question takes those of "reading" and "running", and on the command line those of "cli".
   * It names its others itself.
   */
  group?: "reading" | "running" | "cli";
  /** How the help names the flag's value. */
  value?: string;
  /**
   * Its place in a link. A "field" is in the link's data, and a parameter overrides it. A "setting"
   * is in the data's `settings` alone. "graph" and "display" are parameters alone, and a bad value
   * for the display is only a warning. Each parameter is an attribute of the element too.
   */
  link?: "graph" | "field" | "setting" | "display";
  /**
   * Puts it into the page's Settings: always, or while one of `methods` is chosen. One without a
   * place in a link belongs to the device.
   */
  page?: { label: string; methods?: readonly string[] };
}

const { file, oneOf, onOff, real, text, whole } = kinds;

export const table = {
  k: {
    kind: whole(1, 1000),
    help: "the number of colors",
    value: "K",
    link: "field",
  },
  colors: {
    kind: kinds.colorNames,
    help: "the colors, which also sets K",
    value: "Mon,Tue",
    link: "field",
  },
  pin: {
    kind: kinds.pins,
    help: "fix a vertex's color, a number from 0 or a name; can be repeated",
    value: "LABEL=COLOR",
  },
  lists: {
    kind: kinds.listsFile,
    help: "the colors that vertices may take, as CSV or in lines like “a: 0 2”; the others are free",
    value: "FILE",
  },
  show: {
    kind: whole(0, 1e5),
    help: "list up to N colorings, of which none is a renaming of another",
    value: "N",
  },
  method: {
    kind: oneOf("auto", "sampler", "weighted", "natural", "search"),
    fallback: "auto",
    otherwise: "auto; in a link, sampler",
    help: "how to decide",
    value: "M",
    link: "field",
  },
  maxColorings: {
    kind: whole(1, 1e12),
    fallback: 1000,
    help: "the sampler tries long enough for a graph with up to S colorings",
    value: "S",
    link: "setting",
    page: { label: "Most colorings, S", methods: ["sampler"] },
  },
  draw: {
    kind: oneOf("uniform", "zero-sum", "subgraph"),
    fallback: "uniform",
    help: "which w the sampler tries: any, those that sum to 0, or those of a random set of arcs",
    value: "D",
    link: "setting",
    page: { label: "Draw", methods: ["sampler"] },
  },
  error: {
    kind: real(1e-300, 0.999),
    fallback: 1e-6,
    help: "the most that a randomized “no” may be wrong",
    value: "E",
    link: "setting",
    page: { label: "Error bound", methods: ["auto", "sampler", "weighted"] },
  },
  // In a link, this name gives the graph instead, as paths and lone vertices.
  edges: {
    kind: onOff(),
    fallback: false,
    help: "color the edges instead of the vertices",
    link: "graph",
  },
  sizes: {
    kind: file,
    help: "a list size for each vertex, in lines like “a: 3”; K is that of the others",
    value: "FILE",
  },
  latex: { kind: onOff(), help: "print the polynomial as LaTeX" },
  objective: {
    kind: oneOf("width", "cost"),
    fallback: "width",
    help: "the smallest largest bag, or the fewest table cells with K colors",
    value: "O",
  },
  w: {
    kind: kinds.residues,
    help: "the residues, in the order of info",
    value: "0,2,1",
    link: "field",
  },
  trials: {
    kind: whole(0, 1e15),
    help: "how many trials to run",
    value: "N",
  },
  firstTrial: {
    kind: whole(0, 1e15),
    fallback: 0,
    help: "the number of the first trial",
    value: "I",
  },
  to: {
    kind: kinds.formatOf([...writableFormats, svgFormat, cnfFormat, timetableFormat]),
    help: "the format to write",
    value: "FORMAT",
  },
  coloring: {
    kind: file,
    help: "a coloring: the output of solve --json, a dictionary, or CSV with a vertex and a color in each line",
    value: "FILE",
  },
  base: {
    kind: text,
    otherwise: "where serve puts it",
    help: "the page's address",
    value: "URL",
  },
  port: {
    kind: whole(0, 65535),
    otherwise: "the first free one from 8416",
    help: "where to listen",
    value: "N",
  },

  trial: { kind: whole(0, 1e15), help: "the trial's number" },
  around: { kind: whole(0), fallback: 0, help: "steps to add on either side" },
  rows: {
    kind: whole(1, 1e5),
    fallback: 64,
    help: "how many cells to list",
  },
  firstRow: { kind: whole(0, 2 ** 31), fallback: 0, help: "the first one" },

  v1: { kind: text, help: "the whole state", link: "graph" },
  v2: { kind: text, help: "the whole state, with lists", link: "graph" },
  g6: { kind: text, help: "graph6 or sparse6", link: "graph" },
  example: { kind: text, help: "one of the page's examples", link: "graph" },
  size: { kind: whole(0), help: "the example's size", link: "graph" },

  view: {
    kind: oneOf("answer", "decomposition", "step", "sampling", "compare", "text", "start"),
    help: "the open tab",
    value: "V",
    link: "display",
  },
  step: {
    kind: whole(0),
    help: "open Step through after this many arcs",
    value: "N",
    link: "display",
  },
  topic: {
    kind: oneOf("sweep", "natural", "sets", "product", "colorings", "growth"),
    help: "what Step through shows",
    value: "T",
    link: "display",
  },
  task: {
    kind: oneOf("color", "chromatic", "order", "sweep", "orient"),
    help: "set an exercise on the graph",
    value: "T",
    link: "display",
  },
  width: {
    kind: whole(0),
    otherwise: "the least that is found",
    help: "what the exercise order must reach",
    value: "W",
    link: "display",
  },
  tool: {
    kind: oneOf("color", "draw", "move", "erase"),
    help: "the tool in hand",
    link: "display",
  },
  question: {
    kind: oneOf(
      "colorable",
      "fewest",
      "count",
      "polynomial",
      "orient",
      "edge-colorable",
      "edge-fewest",
      "edge-count",
    ),
    fallback: "colorable",
    help: "what Run answers",
    value: "Q",
    link: "field",
  },
  tabs: { kind: onOff(), fallback: true, help: "show the tabs", link: "display" },
  run: {
    kind: onOff("auto"),
    fallback: false,
    help: "run as soon as the page opens",
    link: "display",
  },
  embed: { kind: onOff(), fallback: false, help: "the compact page", link: "display" },
  fit: { kind: onOff(), fallback: false, help: "scale the page into its window", link: "display" },
  figure: {
    kind: onOff(),
    fallback: false,
    help: "only the drawing and the view's main picture",
    link: "display",
  },
  slide: {
    kind: onOff(),
    fallback: false,
    help: "large type and only the essentials",
    link: "display",
  },
  caption: {
    kind: text,
    fallback: "",
    help: "the text under the drawing",
    value: "TEXT",
    link: "display",
  },
  readonly: { kind: onOff(), fallback: false, help: "lock the graph", link: "display" },
  theme: {
    kind: oneOf("auto", "light", "dark"),
    fallback: "auto",
    help: "the page's colors",
    link: "display",
  },

  json: { kind: onOff(), help: "print one line of JSON for each graph", group: "cli" },
  keep: {
    kind: kinds.words,
    help: "print only the graphs with one of these verdicts or numbers, as graph6",
    value: "A,B",
  },
  graph: {
    kind: whole(1),
    help: "only this graph of a file with several",
    group: "cli",
    value: "N",
  },

  format: {
    kind: kinds.formatOf(readableFormats, "auto"),
    otherwise: "auto",
    help: "the file's format",
    group: "reading",
    value: "F",
  },
  encoding: {
    kind: text,
    otherwise: "UTF-8, or else Windows-1252",
    help: "the file's encoding, such as windows-1250",
    group: "reading",
    value: "E",
  },
  delimiter: {
    kind: kinds.delimiter,
    help: 'what parts the cells of a list or table, or "-" for a-b',
    group: "reading",
    value: "D",
  },
  header: {
    kind: oneOf("none", "names", "counts"),
    help: "its first line is data, names the columns, or counts vertices and edges",
    group: "reading",
    value: "H",
  },
  columns: {
    kind: kinds.columns,
    help: "its columns, in the roles that the format gives them",
    group: "reading",
    value: "1,2",
  },
  within: {
    kind: real(0),
    help: "of a matrix, the largest distance at which two vertices conflict",
    group: "reading",
    value: "D",
  },
  sheet: { kind: kinds.place, help: "of a workbook, the sheet", group: "reading", value: "S" },
  vertices: {
    kind: oneOf("first", "rest"),
    help: "of memberships, the cells of a row that become vertices",
    group: "reading",
    value: "SIDE",
  },

  decomposition: {
    kind: file,
    help: "use this path decomposition",
    group: "cli",
    value: "FILE.td",
  },
  time: {
    kind: real(0.001),
    fallback: 60,
    otherwise: "60; for decompose, 1",
    help: "the seconds that a run may take on one graph",
    group: "running",
    value: "SECONDS",
    link: "setting",
    page: { label: "Time limit" },
  },
  seed: {
    kind: whole(0),
    fallback: 1,
    help: "the same seed gives the same run on any machine",
    group: "running",
    value: "N",
    link: "field",
    page: { label: "Seed" },
  },
  memory: {
    kind: real(1),
    otherwise: "1024, or half of a smaller machine",
    help: "MiB for the tables of all workers",
    group: "running",
    value: "MIB",
    page: { label: "Memory limit" },
  },
  workers: {
    kind: whole(1),
    otherwise: "one for each core",
    help: "how many workers may share a run",
    group: "running",
    value: "N",
  },
} as const satisfies Record<string, Row>;
