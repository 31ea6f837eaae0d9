// Everything that defines what is on the page, as one immutable value that survives JSON.
// Undo, links and exports are all built on it; Cytoscape only shows it.
import type { LinkSettings, Method, Point } from "../../wasm/index.ts";
import { given } from "../../wasm/links/content.ts";
import type { LinkWork } from "../../wasm/links/work.ts";
import { inLink, option, table } from "../../wasm/options/index.ts";
import type { QuestionId } from "../../wasm/questions/table.ts";

export type Arc = readonly [tail: number, head: number];

export type Settings = Readonly<Required<LinkSettings>>;

/** For each vertex, the colors that it may take, or null for any. A pin is a list of one. */
export type Lists = readonly (readonly number[] | null)[];
/** For each vertex, its color or null. */
export type Paint = readonly (number | null)[];

/** Edges by the labels of their ends, with their colors. One that the graph lacks means nothing. */
export type EdgePaint = readonly (readonly [string, string, color: number, filled?: true])[];

export type OwnDecomposition =
  { readonly order: readonly string[] } | { readonly bags: readonly (readonly string[])[] };

export interface Instance {
  readonly labels: readonly string[];
  readonly arcs: readonly Arc[];
  /** One for each vertex; none if the graph is too large to draw. */
  readonly positions: readonly Point[];
  readonly k: number;
  /** These three may go past k, so that trying a smaller k loses nothing. */
  readonly colors: readonly string[] | null;
  readonly lists: Lists | null;
  /** The drawing's one coloring. A pin holds whatever stands here. */
  readonly painted: Paint | null;
  /** For each vertex, whether its color was filled in and is not the user's own. */
  readonly filled: readonly (true | null)[] | null;
  readonly paintedEdges?: EdgePaint | undefined;
  /** The reader's answer to an exercise, other than paint. */
  readonly work: LinkWork | null;
  readonly question: QuestionId;
  readonly method: Method;
  readonly settings: Settings;
  readonly seed: number;
  /** Supplied or edited by the user. Without it a run finds the cheapest order. */
  readonly decomposition: OwnDecomposition | null;
  /** The vector that Step through sweeps, once the user has chosen one. */
  readonly w: readonly number[] | null;
  /** The author's words under the drawing. */
  readonly caption: string;
  /** What was assumed in reading the graph. It holds while the edges are those that were read. */
  readonly assumed: readonly string[];
  readonly assumedOfEdges: readonly string[];
  /** The example that this is, until its graph is edited: an id, and a size for a family. */
  readonly example: { readonly id: string; readonly size?: number } | null;
}

/** What `load` takes: a graph, and whatever else is known. */
export type Draft = Pick<Instance, "labels" | "arcs"> &
  Partial<Omit<Instance, "settings">> & { settings?: Partial<Settings> };

export const nothingAssumed = { assumed: [], assumedOfEdges: [] };

export const blank: Instance = {
  labels: [],
  arcs: [],
  positions: [],
  k: 3,
  colors: null,
  lists: null,
  painted: null,
  filled: null,
  work: null,
  question: table.question.fallback,
  method: "sampler",
  settings: Object.fromEntries(inLink("setting").map((name) => [name, option(name)])) as Settings,
  seed: option("seed"),
  decomposition: null,
  w: null,
  caption: "",
  ...nothingAssumed,
  example: null,
};

export const drawingLimits = { vertices: 2000, edges: 10_000 };

export const fitsEditor = ({ labels, arcs }: Pick<Instance, "labels" | "arcs">): boolean =>
  labels.length <= drawingLimits.vertices && arcs.length <= drawingLimits.edges;

export const isDrawn = (instance: Instance): boolean =>
  fitsEditor(instance) && instance.positions.length === instance.labels.length;

export const complete = (draft: Draft): Instance => ({
  ...blank,
  ...given(draft),
  settings: { ...blank.settings, ...given(draft.settings ?? {}) },
});
