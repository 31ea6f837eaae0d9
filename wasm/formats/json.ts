// Tells which known shape a JSON value has: ours, nodes and edges, or a table.
import { inputError, PathcolorError } from "../errors.ts";
import type { ReadChoices } from "../types.ts";
import { decide, type Graphs } from "./arbiter.ts";
import { checkGraph } from "./check-graph.ts";
import { type LabeledGraph, type Notes, newNotes } from "./graph-file.ts";
import { fieldsOf, hasElements, toTable } from "./json-elements.ts";
import { areNumbers, type Fields, isFields, rowsOf } from "./json-frames.ts";
import { GraphList } from "./node-table.ts";
import { tableReadings } from "./tables/layouts.ts";
import { tableOfRows } from "./tables/records.ts";

// Version 2 adds lists.
const jsonVersion = 2;

/** What the page writes beside the graph. links/saved.ts checks them where they are used. */
const savedKeys = `coloring colors k spareColors filled paintedEdges filledEdges caption pixels
  question method seed settings decomposition w`.split(/\s+/);

function isOurs(value: unknown): value is Fields {
  return (
    isFields(value) && (value.format === "pathcolor" || ("labels" in value && "arcs" in value))
  );
}

function readOurs(fields: Fields, notes: Notes): LabeledGraph {
  const { version = jsonVersion } = fields;
  if (typeof version !== "number") throw inputError("version must be a number.");
  if (version > jsonVersion) {
    throw inputError(
      `A newer pathcolor saved this file, in version ${version} of its format. This one reads up to version ${jsonVersion}: update it.`,
    );
  }
  const saved = Object.entries(fields).filter(([key]) => savedKeys.includes(key));
  const rest = saved.length > 0 ? Object.fromEntries(saved) : undefined;
  return checkGraph({ ...fields, saved: rest }, notes);
}

function refuseMap(value: unknown): void {
  const { type, features, arcs, geometry, coordinates, geometries } = fieldsOf(
    Array.isArray(value) ? value[0] : value,
  );
  if (
    /^(Topology|Feature|Geometry|Multi|Point|LineString|Polygon)/.test(`${type}`) &&
    (features ?? arcs ?? geometry ?? coordinates ?? geometries)
  )
    throw inputError(
      `This is ${type === "Topology" ? "TopoJSON" : "GeoJSON"}. Maps are not read yet: list the neighbors of each region instead.`,
    );
}

/** Undefined for what is at most a nest of labels: pairs, a matrix, or neighbors by vertex. */
export function readDocument(
  value: unknown,
  choices: ReadChoices,
  notes: Notes,
): Graphs | undefined {
  const format = "json";
  refuseMap(value);
  const inner = fieldsOf(value).graphs ?? value;
  const isGraph = (item: unknown): boolean =>
    isOurs(item) ||
    ["nodes", "elements", "edges", "links"].some((key) => typeof fieldsOf(item)[key] === "object");
  const values: unknown[] =
    Array.isArray(inner) && inner.length > 0 && inner.every(isGraph) ? inner : [value];
  if (values.every(isOurs))
    return { format, graphs: values.map((fields) => readOurs(fields, notes)) };
  const isTold =
    choices.columns ??
    choices.vertices ??
    choices.within ??
    (choices.format === "edgelist" ? undefined : choices.format);
  const isTable = values[0] === value && (isTold !== undefined || !hasElements(value));
  const readTable = (own: Notes): Graphs | undefined => {
    const [names, rows] = rowsOf(value) ?? [];
    if (!names || !rows) return undefined;
    const header = areNumbers(names.map(String)) ? "none" : "names";
    const table = tableOfRows(header === "names" ? [names, ...rows] : rows);
    return { ...decide(tableReadings(table, { header, ...choices }), own), format };
  };
  const file = isTable && readTable(notes);
  if (file) return file;
  // Records with a source and a target can still be given another meaning.
  notes.preview ??= () => {
    const own = newNotes();
    try {
      if (Array.isArray(value)) readTable(own);
    } catch (error) {
      if (!(error instanceof PathcolorError)) throw error;
    }
    return own.preview?.();
  };
  if (Array.isArray(value) && values[0] === value && !hasElements(value)) return undefined;
  const list = new GraphList(notes);
  for (const item of values) {
    const table = toTable(item, notes);
    if (table) list.add(table);
  }
  return list.graphs.length > 0 ? { format, graphs: list.graphs } : undefined;
}
