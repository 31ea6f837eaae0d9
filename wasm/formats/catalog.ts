// The formats that are read and written, for menus, file pickers and help.

export interface FormatInfo {
  /** The value of the `format` or `to` option. */
  name: string;
  title: string;
  /** With its dot. */
  extension: string;
  /** Every extension that hints at the format, the usual one first. */
  extensions: readonly string[];
  mimeType: string;
}

function format(name: string, title: string, endings: string, mimeType = "text/plain"): FormatInfo {
  const extensions = endings.split(" ");
  return { name, title, extension: extensions[0] ?? "", extensions, mimeType };
}

export const writableFormats: readonly FormatInfo[] = [
  format("json", "JSON", ".json .cyjs", "application/json"),
  format("edgelist", "Edge list", ".txt .edgelist .edges .el"),
  format("dimacs", "DIMACS", ".col .dimacs .clq"),
  format("pace", "PACE", ".gr"),
  format("graph6", "graph6", ".g6 .graph6 .d6"),
  format("sparse6", "sparse6", ".s6 .sparse6"),
  format("graphml", "GraphML", ".graphml .xml", "application/graphml+xml"),
  format("dot", "DOT (Graphviz)", ".dot .gv", "text/vnd.graphviz"),
  format("tikz", "TikZ", ".tex .tikz", "application/x-tex"),
];

/** Written, but not read back. */
export const svgFormat = format("svg", "SVG image", ".svg", "image/svg+xml");

/** A coloring with a column for each color. It is not read back. */
export const timetableFormat = format("timetable", "Timetable", ".timetable.csv", "text/csv");

/** It holds a question, not a graph: it needs k, and is not read back. */
export const cnfFormat = format("cnf", "DIMACS CNF", ".cnf");

export const readableFormats: readonly FormatInfo[] = [
  ...writableFormats,
  format("csv", "CSV", ".csv .tsv", "text/csv"),
  format(
    "xlsx",
    "Excel workbook",
    ".xlsx .xlsm",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ),
  format("adjlist", "Adjacency lists", ".adjlist .adj"),
  format("matrix", "Adjacency matrix", ".matrix"),
  format("mtx", "Matrix Market", ".mtx .mm"),
  format("gml", "GML", ".gml"),
  format("gexf", "GEXF", ".gexf", "application/gexf+xml"),
  format("pajek", "Pajek", ".net .paj"),
  format("tgf", "Trivial Graph Format", ".tgf"),
  format("sif", "SIF", ".sif"),
  format("lgl", "LGL", ".lgl"),
  format("gal", "GAL", ".gal"),
  format("metis", "METIS", ".graph .metis"),
  format("mermaid", "Mermaid", ".mmd .mermaid"),
  format("sudoku", "Sudoku", ".sudoku .sdk"),
  format("groups", "Groups, one a row", ".stu"),
  format("memberships", "Memberships", ".memberships"),
  format("intervals", "Intervals", ".intervals"),
  format("events", "Events", ".events"),
  format("link", "Link", ".link"),
];

/** The name of the format that has this name or extension, in any letter case. */
export function findFormat(formats: readonly FormatInfo[], given: string): string | undefined {
  const key = given.toLowerCase();
  return formats.find(({ name, extensions }) => name === key || extensions.includes(`.${key}`))
    ?.name;
}
