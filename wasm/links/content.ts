// What a link can say, and the checks that make it safe to show. Fields that this version does
// not know are passed over, so that later versions can add some.
import { inputError } from "../errors.ts";
import { arcsOf } from "../formats/arcs.ts";
import { checkGraph } from "../formats/check-graph.ts";
import { choiceOption, draws, methods, numberOption, residuesOption } from "../library/options.ts";
import type { DecompositionInput, Draw, Graph, Method } from "../types.ts";

export const views = ["decomposition", "step", "sampling", "compare", "text"] as const;
export const themes = ["auto", "light", "dark"] as const;

export interface LinkSettings {
  maxColorings?: number;
  error?: number;
  draw?: Draw;
  /** In seconds. */
  time?: number;
}

/** The JSON of a v1 link: a graph as in our JSON files, and what decides its run. */
export interface LinkState extends Graph {
  /** The positions are pixels and stay as they are. Otherwise the page scales them to suit. */
  pixels?: boolean;
  k?: number;
  method?: Method;
  seed?: number;
  settings?: LinkSettings;
  decomposition?: Exclude<DecompositionInput, string>;
  /** The vector that Step through sweeps. */
  w?: readonly number[];
  /** The page's example that this graph is. */
  example?: { id: string; size?: number };
}

/** How the page shows a link. */
export interface LinkDisplay {
  /** The open tab. */
  view?: (typeof views)[number];
  /** False hides the tabs, and shows only `view`, if there is one. */
  tabs?: boolean;
  /** Runs at once: with the link's method, or with "auto" in its place. */
  run?: boolean | "auto";
  /** The compact page, for a frame. */
  embed?: boolean;
  readonly?: boolean;
  theme?: (typeof themes)[number];
}

type Fields = Record<string, unknown>;

const maxPixels = 1e9;

/** Leaves out the fields that are undefined, so that spreading the result overrides nothing. */
export const given = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function fieldsOf(name: string, value: unknown): Fields {
  if (typeof value === "object" && !Array.isArray(value)) return (value ?? {}) as Fields;
  if (value === undefined) return {};
  throw inputError(`${name} must be an object.`);
}

/** As a message can quote it: short, and never an object, which might have no text. */
function plain(value: unknown): unknown {
  if (typeof value === "object") return "an object";
  return typeof value === "string" ? value.slice(0, 40) : value;
}

const number = (name: Parameters<typeof numberOption>[0], value: unknown) =>
  value == null ? undefined : numberOption(name, plain(value) as number);

export const choice = <T extends string>(name: string, choices: readonly T[], value: unknown) =>
  value == null ? undefined : choiceOption(name, choices, String(plain(value)));

export const checkRun = ({ k, method, seed }: Fields): Pick<LinkState, "k" | "method" | "seed"> =>
  given({
    k: number("k", k),
    method: choice("method", methods, method),
    seed: number("seed", seed),
  });

function checkSettings({ maxColorings, error, draw, time }: Fields): LinkSettings {
  return given({
    maxColorings: number("maxColorings", maxColorings),
    error: number("error", error),
    draw: choice("draw", draws, draw),
    time: number("time", time),
  });
}

/** Only its shape. Whether it fits the edges is checked wherever it is used. */
function checkDecomposition(value: unknown, labels: string[]): LinkState["decomposition"] {
  if (value == null) return undefined;
  const known = new Set(labels);
  const isList = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((label) => known.has(label));
  const { order, bags } = fieldsOf("decomposition", value);
  if (Array.isArray(bags) && bags.every(isList)) return { bags };
  if (isList(order)) return { order };
  throw inputError("decomposition must be an order or bags of the graph's labels.");
}

function checkW(w: unknown, vertices: number, k = 3): number[] | undefined {
  if (w == null) return undefined;
  if (Array.isArray(w) && w.length === vertices) return residuesOption(w.map(plain) as number[], k);
  throw inputError(`w must have a residue for each of the ${vertices} vertices.`);
}

function checkExample({ id, size }: Fields): LinkState["example"] {
  if (typeof id !== "string") return undefined;
  return Number.isInteger(size) ? { id, size: size as number } : { id };
}

export function checkState(value: unknown, warnings: string[]): LinkState {
  const fields = fieldsOf("The link's data", value);
  const { labels, ends, positions } = checkGraph(fields, warnings);
  const run = checkRun(fields);
  const settings = checkSettings(fieldsOf("settings", fields.settings));
  const inReach = positions?.every(({ x, y }) => Math.abs(x) + Math.abs(y) < maxPixels);
  return given({
    labels,
    arcs: arcsOf(ends),
    positions,
    pixels: (fields.pixels === true && inReach) || undefined,
    ...run,
    settings: Object.keys(settings).length > 0 ? settings : undefined,
    decomposition: checkDecomposition(fields.decomposition, labels),
    w: checkW(fields.w, labels.length, run.k),
    example: checkExample(fieldsOf("example", fields.example)),
  });
}
