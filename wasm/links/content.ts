// What a link can say, and the checks that make it safe to show. Fields that this version does
// not know are passed over, so that later versions can add some.
import { inputError } from "../errors.ts";
import { arcsOf } from "../formats/arcs.ts";
import { checkGraph } from "../formats/check-graph.ts";
import { maxColors, parseColors } from "../formats/color-names.ts";
import { newNotes, premisesIn } from "../formats/graph-file.ts";
import { type Given, givenOptions, type InLink, inLink } from "../options/index.ts";
import { checkResidues } from "../options/kinds.ts";
import type { DecompositionInput, Graph } from "../types.ts";
import { checkWork, type LinkWork } from "./work.ts";

export type LinkFields = Given<InLink<"field">>;
export type LinkSettings = Given<InLink<"setting">>;
/** How the page shows a link. docs/links.md describes each parameter. */
export type LinkDisplay = Given<InLink<"display">>;

/** The JSON of a link: a graph as in our JSON files, and what decides its run. */
export interface LinkState extends Graph, LinkFields {
  /** The positions are pixels and stay as they are. Otherwise the page scales them to suit. */
  pixels?: boolean;
  settings?: LinkSettings;
  decomposition?: Exclude<DecompositionInput, string>;
  /** The vector that Step through sweeps. */
  w?: readonly number[];
  /** The names that follow `colors` when k is raised again. */
  spareColors?: readonly string[];
  /** The drawing's colors, null for none. */
  painted?: readonly (number | null)[];
  /** Likewise for edges, by the labels of their ends. */
  paintedEdges?: readonly (readonly [string, string, number])[];
  /** The indices into those two of the colors that were filled in, and are not the user's own. */
  filled?: readonly number[];
  filledEdges?: readonly number[];
  /** The link's run has already filled in the drawing, and must not do so again. */
  ran?: boolean;
  /** What was assumed in reading the graph. */
  assumed?: string[];
  assumedOfEdges?: string[];
  work?: LinkWork;
  /** The page's example that this graph is. */
  example?: { id: string; size?: number };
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

/** Names of colors set k. Where k says otherwise, it holds, and the names go. */
export function checkFields(values: object, warnings: string[] = []): LinkFields {
  const { colors, ...fields } = givenOptions(inLink("field"), values) as LinkFields;
  if (!colors) return fields;
  const { k = colors.length } = fields;
  if (k === colors.length) return { ...fields, k, colors };
  warnings.push(`The names of the colors were ignored: there are ${colors.length}, but k is ${k}.`);
  return fields;
}

const isColor = (color: number | null): boolean =>
  color === null || (Number.isInteger(color) && color >= 0 && color < maxColors);

/** A color beyond k is kept, as on the page, where k may be raised again. */
function checkPainted(painted: unknown, vertices: number): LinkState["painted"] {
  if (painted == null) return undefined;
  if (!Array.isArray(painted) || painted.length !== vertices || !painted.every(isColor)) {
    throw inputError(`painted must have a color or null for each of the ${vertices} vertices.`);
  }
  return painted.some((color) => color !== null) ? painted : undefined;
}

function checkPaintedEdges(painted: unknown): LinkState["paintedEdges"] {
  if (painted == null) return undefined;
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) &&
    `${entry.map((each) => typeof each)}` === "string,string,number" &&
    isColor(entry[2]);
  if (Array.isArray(painted) && painted.every(isEntry)) return painted;
  throw inputError("paintedEdges must have two labels and a color for each painted edge.");
}

function checkIndices(name: string, indices: unknown, into: readonly unknown[] = []) {
  if (indices == null) return undefined;
  const isIndex = (index: number): boolean => Number.isInteger(index) && index in into;
  if (Array.isArray(indices) && indices.every(isIndex)) return indices as number[];
  throw inputError(`${name} must be indices of what is painted.`);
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

export function checkW(w: unknown, vertices: number, k = 3): number[] | undefined {
  if (w == null) return undefined;
  if (Array.isArray(w) && w.length === vertices) return checkResidues(w, k);
  throw inputError(`w must have a residue for each of the ${vertices} vertices.`);
}

function checkExample({ id, size }: Fields): LinkState["example"] {
  if (typeof id !== "string") return undefined;
  return Number.isInteger(size) ? { id, size: size as number } : { id };
}

/** All that a state has beside its graph. */
export function checkChoices(fields: Fields, labels: string[], warnings: string[]) {
  const run = checkFields(fields, warnings);
  const settings = givenOptions(inLink("setting"), fieldsOf("settings", fields.settings));
  const painted = checkPainted(fields.painted, labels.length);
  const paintedEdges = checkPaintedEdges(fields.paintedEdges);
  return given({
    ...run,
    spareColors: run.colors && fields.spareColors ? parseColors(fields.spareColors) : undefined,
    settings: Object.keys(settings).length > 0 ? settings : undefined,
    decomposition: checkDecomposition(fields.decomposition, labels),
    w: checkW(fields.w, labels.length, run.k),
    painted,
    paintedEdges,
    filled: painted && checkIndices("filled", fields.filled, painted),
    filledEdges: checkIndices("filledEdges", fields.filledEdges, paintedEdges),
    work: checkWork(fieldsOf("work", fields.work), labels.length),
    example: checkExample(fieldsOf("example", fields.example)),
  });
}

export const arePixels = ({ pixels }: Fields, positions: Graph["positions"]): true | undefined =>
  (pixels === true && positions?.every(({ x, y }) => Math.abs(x) + Math.abs(y) < maxPixels)) ||
  undefined;

export function checkState(value: unknown, warnings: string[]): LinkState {
  const fields = fieldsOf("The link's data", value);
  const notes = { ...newNotes(), warnings };
  const { labels, ends, positions, lists } = checkGraph(fields, notes);
  return given({
    ...{ labels, arcs: arcsOf(ends), positions, lists, pixels: arePixels(fields, positions) },
    ...checkChoices(fields, labels, warnings),
    ran: fields.ran === true || undefined,
    ...premisesIn(notes),
  });
}
