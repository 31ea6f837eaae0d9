// The recorded calls of the library. No answer may depend on the clock, the cores or the machine's
// memory: the graphs are small, a memory limit is always given where it is met, and `plan` is told
// its workers.
import { files } from "./inputs.ts";

/** Stand-ins, for what a call needs afresh each time. */
export const aborted = "<aborted>";
export const listener = "<listener>";

export interface Call {
  name: string;
  /** A key of `inputs`, which goes before the other arguments. */
  input?: string;
  args: unknown[];
}

/** Each of the functions, on each of the inputs, with each of the options. */
function cross(names: string, inputs: string, ...options: (object | undefined)[]): Call[] {
  const lists = options.length > 0 ? options.map((each) => (each ? [each] : [])) : [[]];
  return names
    .split(" ")
    .flatMap((name) =>
      inputs.split(" ").flatMap((input) => lists.map((args) => ({ name, input, args }))),
    );
}

const direct = (name: string, ...lists: unknown[][]): Call[] =>
  lists.map((args) => ({ name, args }));

const varying = (option: string, values: unknown[], rest = {}): object[] =>
  values.map((value) => ({ ...rest, [option]: value }));

const methods = ["auto", "sampler", "weighted", "natural", "search"];
const byMethod = (rest: object) => varying("method", methods, rest);
const byDraw = (rest: object) => varying("draw", ["uniform", "zero-sum", "subgraph"], rest);
const k = 3;
const w = [0, 0, 0, 0, 0];
const colors = ["red", "green", "blue"];
const order = { order: ["e", "a", "b", "c", "d"] };
const bags = { bags: ["abe", "abc", "acd"].map((bag) => [...bag]) };
const decompositions = [files["house.td"], bags, order];

/** For each function that takes a graph, options with which it answers about `house`. */
const enough: Record<string, object> = {
  alonTarsi: {},
  another: { k },
  census: { k },
  check: { coloring: [0, 1, 0, 1, 2] },
  chromatic: {},
  complete: { k, painted: { a: 2 } },
  convert: { to: "edgelist" },
  count: { k },
  decompose: {},
  drawTrial: { k, trial: 3 },
  exercise: { task: "color" },
  explain: { k: 2 },
  hint: { k, painted: { a: 2 } },
  info: {},
  kappa: { k, w },
  kappaForms: { k, w },
  lineGraph: {},
  link: {},
  listHits: { k, trials: 20 },
  naturalProfile: { k },
  naturalTrace: { k },
  orient: {},
  plan: { k, workers: 1 },
  polynomial: {},
  read: {},
  sample: { k, trials: 50 },
  solve: { k },
  trace: { k, w },
};

const everyFunction = (input: string, more = {}): Call[] =>
  Object.entries(enough).flatMap(([name, options]) => cross(name, input, { ...options, ...more }));

const solving = [
  ...cross("solve", "petersen.col grotzsch.col empty", ...byMethod({ k })),
  ...cross("solve", "k4.col petersen.col", ...byMethod({ k, edges: true })),
  ...cross("solve", "pentagon", ...byMethod({ k: 2, edges: true })),
  ...cross("solve", "house", ...byMethod({ colors, pin: { a: "blue" }, lists: { b: [0, 2] } })),
  ...cross("solve", "house", ...byMethod({ k, decomposition: order })),
  ...cross("solve", "house wheel", ...byDraw({ k, method: "sampler", maxColorings: 40, seed: 7 })),
  ...cross("solve", "wheel", ...varying("error", [0.01, 1e-30], { k, method: "weighted" })),
  ...cross("solve", "house", ...varying("pin", ["a=1", ["a=0", "b=0"]], { k })),
  ...cross("solve", "house", { k, lists: files["lists.txt"] }, { k, pin: new Map([["e", 1]]) }),
  ...cross("solve", "house", { k, memory: 4000 }, { k: 1 }, { colors: "Mon,Tue,Wed", edges: true }),
  ...cross("solve", "listed listed.col bytes apart stream.g6", { k }),
  ...cross("solve", "wide.col", ...varying("workers", [1, 2], { k: 4 })),
  ...cross("chromatic", "empty point apart grotzsch.col"),
  ...cross("chromatic", "wheel spindle grotzsch.col", { onBounds: listener, workers: 1 }),
  ...cross("chromatic", "k33 petersen.col", { edges: true, onBounds: listener }),
  ...cross("explain", "k4.col wheel spindle grotzsch.col", { k, onSmaller: listener }),
  ...cross("explain", "pentagon", { k: 2 }, { k }, { colors: "x,y", pin: { a: "y" } }),
  ...cross("explain", "house", { k, lists: { a: [0], b: [0, 1], e: [0, 1] } }, { k: 1 }),
];

const questions = [
  ...cross("count", "empty ladder.col listed k4.col", { k: 5 }),
  ...cross("count", "house", ...varying("show", [0, 2, 10], { k })),
  ...cross("count", "house", { colors, pin: "a=red", show: 2 }, { k, decomposition: bags }),
  ...cross("count", "k4.col", { k, edges: true }, { k, edges: true, show: 3 }, { k, show: 1 }),
  ...cross("polynomial", "empty apart petersen.col ladder.col"),
  ...cross("orient", "k33 wheel", { onBounds: listener }, { k: 2 }, { k: 4, onBounds: listener }),
  ...cross("orient", "empty petersen.col"),
  ...cross("orient", "house", ...varying("sizes", [files["sizes.txt"], { e: 1 }], { k: 2 })),
  ...cross("orient", "square", { sizes: { a: 2, b: 2, c: 2, d: 2 } }),
  ...cross("decompose", "empty apart petersen.col names.csv listed"),
  ...cross("decompose", "house", ...varying("decomposition", decompositions, { k })),
  ...cross("decompose", "triangle", { k, objective: "cost", time: 60 }),
  ...cross("lineGraph", "empty names.csv"),
  ...cross("chromatic explain polynomial orient", "house", { k: 2, decomposition: bags, seed: 5 }),
];

const sweeps = [
  ...cross("kappa", "triangle", ...varying("w", [[0, 1, 2], Int32Array.of(0, 2, 1)], { k })),
  ...cross("kappa", "ladder.col", { k: 2, w: Array(60).fill(0) }),
  ...cross("kappaForms", "triangle", { k, w: [0, 1, 2] }),
  ...cross("census", "k4.col apart", { k }),
  ...cross("alonTarsi", "square empty"),
  ...cross("kappa alonTarsi sample plan", "house", {
    ...enough.plan,
    w,
    trials: 50,
    decomposition: bags,
  }),
  ...cross("sample", "house", ...byDraw({ k, trials: 300, firstTrial: 40, seed: 2 })),
  ...cross("sample", "wheel", { k, trials: 0 }, { k, trials: 2000 }),
  ...cross("listHits", "house", ...byDraw({ k, trials: 30, seed: 2 })),
  ...cross("drawTrial", "apart", ...byDraw({ k, trial: 2 ** 40, seed: 2 })),
  ...cross("plan", "square", ...byMethod({ k, workers: 1, seed: 2 })),
  ...cross("trace", "triangle", ...varying("step", [0, 2], { k, w: [0, 1, 2], around: 1 })),
  ...cross("trace", "house", { k, w, step: 3, rows: 2, firstRow: 1, decomposition: order }),
  ...cross("naturalProfile naturalTrace", "wheel", { k, rows: 1 }),
  ...cross("naturalProfile naturalTrace", "house", { k, decomposition: order }),
];

const paintings = [{}, { a: 0, b: 1 }, { a: 0, c: 1, d: 2, e: 1 }, [0, 0, null, null, null]];
const byHand = [
  ...cross("complete hint", "house", ...varying("painted", paintings, { k })),
  ...cross("complete hint", "house", { colors, pin: "e=red", painted: { c: "green" } }),
  ...cross("complete hint", "house", { k, painted: files["proper.csv"] }),
  ...cross("hint", "triangle", { k, lists: { a: [0, 1], b: [0, 1] }, painted: {} }),
  ...cross("complete hint", "square", { k: 2, painted: { a: 0, c: 1 } }),
  ...cross("complete hint another", "wheel", { k, painted: {} }),
  ...cross("another", "house", { colors, shown: [[0, 1, 0, 1, 2]] }),
  ...cross("another", "triangle", { k, shown: [[0, 1, 2]] }),
  ...cross("check", "house", ...varying("coloring", [files["faulty.json"], { a: "x" }], { k })),
  ...cross("check", "house", { colors, pin: "a=red", coloring: new Map([["a", "blue"]]) }),
  ...cross("check", "house", { k, open: false, coloring: files["proper.csv"] }),
  ...cross("exercise", "house", ...varying("task", ["chromatic", "order", "sweep", "orient"])),
];

const written = "json dimacs pace graph6 sparse6 graphml dot tikz svg cnf".split(" ");
const links = [
  "#g6=Dhc&k=3",
  "#edges=a-b,b-c&k=2&method=natural&run=1",
  "https://example.org/#v1=eJyrVspJTErNKVayilZKVNJRSgLiZKVYHaXEomSQYLSBjmGsTrShjlEsUDBbycpER6k4NTVFycq4FgABCxB2",
  "#v2=eJwdzE0KgCAUBOC7zPot0qVXERdqQtErwR8oorv3dDED8y3mBfuQuMJYeBCCJMIRfIkD7ULKkVWknSDvtU0VuzrzLPEDRhPO1La8wsD3lsdP5lzm8y3rgft-BNUg_w",
  "#nonsense",
  "#g6=Dhc&k=0",
];
const polynomial = { multiplicities: [1, 2], rest: [3n, -3n, 1n] };
const packed = {
  vertexCounts: Int32Array.of(2, 3),
  arcCounts: Int32Array.of(1, 1),
  ends: Int32Array.of(0, 1, 2, 0),
  firstNumber: 1,
};
const texts = [
  ...cross("read", "names.csv latin1 path.dot path.mtx exams.csv listed.col two.dot damaged.g6"),
  ...cross("read", "exams.csv", { format: "memberships", vertices: "first" }),
  ...cross("read", "columns", { columns: [1, 3], header: "none", delimiter: "space" }),
  ...cross("info", "apart listed one.g6 two.dot"),
  ...cross("convert", "placed", ...varying("to", written, { colors, coloring: [0, 1, 2] })),
  ...cross("convert", "house", { to: "dot", coloring: [0, 0, 1, 2, 1] }, { to: "svg" }),
  ...cross("convert", "listed", { to: "json" }, { to: "dimacs" }),
  ...cross("link", "placed listed", { base: "https://example.org/p/", view: "step", run: true }),
  ...cross("link", "house", {
    colors,
    pin: "a=red",
    painted: [0, 1, null, null, null],
    caption: "Go on",
  }),
  ...cross("link", "house", {
    k,
    w,
    step: 2,
    topic: "sweep",
    seed: 9,
    draw: "zero-sum",
    slide: true,
  }),
  ...cross("link", "house", { task: "sweep" }, { edges: true, k: 4 }, { decomposition: bags }),
  ...direct("readLink", ...links.map((link) => [link])),
  ...direct("formatPolynomial", [polynomial], [polynomial, "latex"], [polynomial, "unicode"]),
  ...direct("formatColoring", [["a,b", "=c"], [1, 0], "csv"], [["a"], [2], "json", colors]),
  ...direct("unpackGraphs", [packed]),
  ...direct("colorName", [1], [1, colors]),
  ...direct("parseColors", [" Mon, Tue"], [colors]),
];

const premises = [
  ...everyFunction("house-with-loop"),
  ...cross("solve info", "columns", { k }),
  ...cross("solve census", "looped loop.col short.col", { k }),
  ...cross("read", "loop columns"),
];

const memory = 1;
const limits = [
  ...cross("solve", "wide.col", ...varying("method", methods.slice(1, 4), { k: 4, memory })),
  ...cross("count polynomial alonTarsi naturalProfile orient", "wide.col", { k: 5, memory }),
  ...cross("sample listHits", "wide.col", { k: 4, trials: 10, memory }),
  ...cross("kappa trace", "wide.col", { k: 4, w: Array(37).fill(0), memory }),
  ...cross("plan", "k9.col", { k: 9, method: "sampler", memory, workers: 1 }),
  ...cross("census", "k9.col grid.col", { k: 9, memory }),
  ...cross("kappaForms", "wide.col", { k: 4, w: Array(37).fill(0) }),
  ...everyFunction("house", { signal: aborted }),
  ...cross("solve", "house", ...varying("method", methods.slice(1), { k, signal: aborted })),
  ...cross("solve chromatic count", "apart", { k, edges: true, signal: aborted }),
  ...cross("solve", "house", { k, method: "natural", edges: true, signal: aborted }),
  ...cross("info link convert polynomial", "apart", { to: "dot", signal: aborted }),
  ...cross("orient", "house", { k, sizes: { a: 2 }, signal: aborted }),
];

// One fault each, so that the order of the checks is free to change.
const badOptions = {
  k: [0, 2.5, "3"],
  method: ["fast"],
  draw: ["any"],
  error: [1],
  maxColorings: [0],
  seed: [-1],
  time: [0],
  memory: [0],
  workers: [0],
  format: ["doc"],
  colors: ["x,y", "x,x,y"],
  pin: ["z=0", "a=3", "a"],
  lists: ["a: 7"],
  decomposition: [files["gap.td"], files["garbled.td"], { order: ["a"] }, { bags: [["z"]] }, 5],
};
const needingOptions =
  "another census check complete convert count drawTrial exercise explain hint kappa listHits naturalProfile naturalTrace plan sample solve trace";
const refusals = [
  ...Object.entries(badOptions).flatMap(([option, values]) =>
    cross("solve", "house", ...varying(option, values, { k })),
  ),
  ...needingOptions.split(" ").flatMap((name) => {
    const [, ...others] = Object.entries(enough[name]);
    return cross(name, "house", others.length > 0 ? Object.fromEntries(others) : undefined);
  }),
  ...cross("info", "beyond.col open.dot cut.json blank stray twins nothing"),
  ...cross("read solve", "unclear", { k, format: "memberships" }),
  ...cross("read", "beyond.col nothing"),
  ...cross("chromatic polynomial orient census lineGraph plan", "listed", { k }),
  ...cross("solve", "house", { k, edges: true, pin: "a=0" }),
  ...cross("solve", "house", { k, edges: true, decomposition: order }),
  ...cross("kappa", "house", { k }, { k, w: [0] }, { k, w: [0, 0, 0, 0, 3] }),
  ...cross("trace", "house", { k, w, step: 7 }),
  ...cross("count", "house", { k, show: -1 }),
  ...cross("sample drawTrial complete", "house", { k }),
  ...cross("decompose", "house", { objective: "cost" }),
  ...cross("orient", "house", { sizes: { a: 2 } }, { k, sizes: { z: 2 } }),
  ...cross("check", "house", { coloring: [0] }, { coloring: { z: 0 } }),
  ...cross("another", "house", { k, shown: [[0, 0, 0, 0, 0]] }),
  ...cross("convert", "house", { to: "cnf" }, { to: "doc" }),
  ...cross("link", "house", { base: "here" }, { width: 2 }),
  ...cross("exercise", "house", { task: "order", width: 1 }),
  ...direct("formatPolynomial", [polynomial, "html"]),
  ...direct("formatColoring", [["a"], [0, 1], "csv"]),
  ...direct("parseColors", [5]),
];

export const libraryCalls: Call[] = [
  ...everyFunction("house"),
  ...solving,
  ...questions,
  ...sweeps,
  ...byHand,
  ...texts,
  ...premises,
  ...limits,
  ...refusals,
];
