// Where today's answers differ from the recorded ones on purpose. The recordings stay as they are.
import { expect } from "vitest";
import { pack, unpack } from "../../../wasm/links/payload.ts";

/** As tests/data/calls has it. */
// biome-ignore lint/suspicious/noExplicitAny: each change knows the shape of its own outcomes.
type Outcome = any;

export interface Difference {
  /** The title of a library's call or a command line, or a pattern for several. */
  calls: string | RegExp;
  reason: string;
  /** From the recorded outcome to today's. */
  change(recorded: Outcome): Outcome;
}

/** Replaces a text in every string of the outcome. A line break in `now` adds a line of output. */
export const reworded =
  (before: string | RegExp, now: string) =>
  (recorded: Outcome): Outcome => {
    const changed = JSON.parse(JSON.stringify(recorded), (_, value) =>
      typeof value === "string" ? value.replace(before, now) : value,
    );
    changed.stdout &&= changed.stdout.flatMap((line) => line.split?.("\n") ?? [line]);
    return changed;
  };

/** Adds or replaces fields of a library's result, or of each line of --json. */
export const withFields =
  (fields: object) =>
  (recorded: Outcome): Outcome =>
    recorded.resolves
      ? { ...recorded, resolves: { ...recorded.resolves, ...fields } }
      : { ...recorded, stdout: recorded.stdout.map((line) => line && { ...line, ...fields }) };

const inTurn =
  (...changes: Difference["change"][]) =>
  (recorded: Outcome): Outcome =>
    changes.reduce((outcome, change) => change(outcome), recorded);

const sides = (colored: string, shared: string): string =>
  `The entries of column ${colored} are to be colored, and two conflict if they share one of column ${shared}`;

export const concerns = ({ calls }: Difference, title: string): boolean =>
  typeof calls === "string" ? calls === title : calls.test(title);

export const differences: Difference[] = [
  {
    calls: "link(house-with-loop, {})",
    reason: "A link holds the premises, or its verdict would be certain.",
    change(recorded) {
      const { url, assumed } = recorded.resolves;
      const state = { ...(unpack(url.split("#v1=")[1]) as object), assumed };
      return withFields({ url: url.replace(/#v1=.*/, `#v1=${pack(state)}`) })(recorded);
    },
  },
  {
    calls: /^convert\(house(, \{'to':'doc'\})?\)$|^convert --help$/,
    reason: "A coloring can be written as a timetable.",
    change: reworded("svg, cnf", "svg, cnf, timetable"),
  },
  {
    calls: "link --help",
    reason: "Answer takes the place of Start.",
    change: reworded(/start, (decomposition.*text)/, "answer, $1, start"),
  },
  {
    calls: /^link\(.*'caption'/,
    reason: "A caption is never last, where the full stop of a sentence would join it.",
    change: reworded(/caption=[^&]*$/, "$&&"),
  },
  {
    calls: /natural|wide\.col/,
    reason: "The natural DP's order is not the narrowest, so its width contradicted decompose.",
    change: reworded(/, on an order of width \d+/, ""),
  },
  {
    calls: /natural/,
    reason: "Likewise.",
    change: reworded(/On its own order, of width \d+, its/, "Its"),
  },
  {
    calls: /\(listed, /,
    reason: "chromatic honors lists, so a refusal names it among those that do.",
    change: reworded("solve, count, check", "solve, chromatic, count, check"),
  },
  {
    calls: "chromatic(listed, {'k':3})",
    reason: "It honors lists, which it refused.",
    change: () => ({
      resolves: {
        ...{ verdict: "colorable", lower: 2, upper: 2, errorBound: 0, limit: null },
        ...{ labels: ["0", "1", "2", "3"], coloring: [0, 1, 0, 1], assumed: [], warnings: [] },
        reason:
          "A coloring with 2 colors was found. There is a clique: 2 vertices that are all adjacent, and so need 2 colors.",
      },
    }),
  },
  {
    calls: "chromatic listed.col",
    reason: "Likewise.",
    change: () => ({
      status: 0,
      stderr: [""],
      stdout: [
        "chromatic number 3 (certain; with its pins and lists)",
        "A coloring with 3 colors was found. 2 colors are too few. Every choice of that many was ruled out.",
        ...["color 0: 1", "color 1: 2 4", "color 2: 3", ""],
      ],
    }),
  },
  {
    calls: "chromatic --help",
    reason: "It takes names, pins and lists.",
    change: reworded(
      "  --error E",
      `  --colors Mon,Tue         the colors, which also sets K: names with commas between
  --pin LABEL=COLOR        fix a vertex's color, a number from 0 or a name; can be repeated
  --lists FILE             the colors that vertices may take, in lines like “a: 0 2”; the others are free
$&`,
    ),
  },
  {
    calls: /^convert\(placed, .*'to':'graphml'/,
    reason: "Colors named red, green and blue are painted so.",
    change: (recorded) => {
      const channels = [224, 16, 16, 0, 128, 0, 0, 0, 255];
      const text = recorded.resolves.text.replace(/(?<=key="[rgb]">)\d+/g, () => channels.shift());
      return withFields({ text })(recorded);
    },
  },
  {
    calls: /^convert\(placed, .*'to':'dot'/,
    reason: "Likewise, with names that can be read on them.",
    change: (recorded) => {
      const fills = ["#E01010", "#008000", "#0000FF"];
      const text = recorded.resolves.text
        .replace(/#\w{6}/g, () => fills.shift())
        .replace(/colorclass=\d/g, "$&, fontcolor=white");
      return withFields({ text })(recorded);
    },
  },
  {
    calls: /^convert\(placed, .*'to':'(svg|tikz)'/,
    reason: "Likewise, and both pictures carry the page's marks.",
    change: withFields({
      text: expect.stringMatching(/E01010.*008000.*0000FF.*red.*green.*blue/s),
    }),
  },
  {
    calls: /^(?!serve)\S+ --help$|^help info$|'format':'doc'/,
    reason: "Workbooks, Sudokus, intervals, events and links are read.",
    change: reworded(
      /(tikz, csv, )(adjlist, .*mermaid), (groups, memberships)/,
      "$1xlsx, $2, sudoku, $3, intervals, events, link",
    ),
  },
  {
    calls: /^(?!serve)\S+ --help$|^help info$/,
    reason: "Columns have names and roles, a matrix may hold distances, and a workbook has sheets.",
    change: reworded(
      /its columns with the two ends.*/,
      `its columns, in the roles that the format gives them: two or more columns, by name or counted from 1
  --within D               of a matrix, the largest distance at which two vertices conflict: a number of at least 0
  --sheet S                of a workbook, the sheet: a name, or a number counted from 1`,
    ),
  },
  {
    calls: /--help$/,
    reason: "Lists may be CSV.",
    change: reworded("may take, in lines", "may take, as CSV or in lines"),
  },
  {
    calls: /--help$/,
    reason: "A coloring may be a printed dictionary.",
    change: reworded("solve --json, or CSV", "solve --json, a dictionary, or CSV"),
  },
  ...Object.entries({
    "read(names.csv)": ["source", "target"],
    "read(exams.csv)": ["student", "exam"],
    "read(exams.csv, {'format':'memberships','vertices':'first'})": ["student", "exam"],
    "read(columns)": ["1", "2"],
    "read(columns, {'columns':[1,3],'delimiter':'space','header':'none'})": ["1", "3"],
  }).map(([calls, columns]) => ({
    calls,
    reason: "It says which columns were used.",
    change: withFields({ columns }),
  })),
  {
    calls: /^read\(exams\.csv\)$|^info exams\.csv --format memberships --json$/,
    reason: "The header names the roles, so they are stated and no longer assumed.",
    change: inTurn(
      reworded(
        /It was assumed that entries such as "Math".* in common/,
        sides('"exam"', '"student"'),
      ),
      reworded(/Entries such as "Ann".* in common/, sides('"student"', '"exam"')),
      reworded(/^"student exam" on line 1.*/, "Each row gives its edges as they are written"),
      withFields({ assumed: [] }),
    ),
  },
  {
    calls: "read(exams.csv)",
    reason: "Whoever colors edges may have meant the rows.",
    change: withFields({
      assumedOfEdges: ["the edges are the conflicts, and not the rows of the table"],
    }),
  },
  {
    calls: /unclear.*memberships/,
    reason: "A question lists the columns, and its readings name them.",
    change: inTurn(
      reworded("different graphs.", '$& The columns are 1 ("Ann", …), 2 ("Math", …).'),
      reworded(/Entries such as "Math".* in common/, sides("2", "1")),
      reworded(/Entries such as "Ann".* in common/, sides("1", "2")),
      reworded(/--vertices \w+$/, "--columns 1,2 $& --header none"),
      (outcome) => {
        for (const { options } of outcome.rejects?.readings ?? [])
          Object.assign(options, { columns: [1, 2], header: "none" });
        return outcome;
      },
    ),
  },
];
