// Collects the readings of a table from all layouts that the user's choices leave open.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { asWritten, decide, type Graphs, type Reading, ranks, variant } from "../arbiter.ts";
import type { Notes } from "../graph-file.ts";
import { checkGraphCount } from "../limits.ts";
import { capitalized, excerpt } from "../text.ts";
import { chosenColumns, hasColumns, listColumns } from "./columns.ts";
import { countedReadings } from "./counted.ts";
import { describeHead, findHead, type Head, recurs, titlePattern } from "./head.ts";
import {
  type Context,
  edgeReadings,
  neighborReadings,
  relationReadings,
  splitCellReadings,
  weigh,
} from "./lists.ts";
import { matrixReadings } from "./matrix.ts";
import { examples, gridOf, meaningReading } from "./meanings.ts";
import { groupReadings, membershipReadings, rolesIn } from "./memberships.ts";
import { readRows } from "./rows.ts";
import { kinds, type Table } from "./table.ts";

const hasCertain = (readings: Reading[]): boolean =>
  readings.some(({ rank }) => rank === ranks.certain);

/** Joins the files that `read` makes of the parts, within the limits for them all. */
export function readEach<Part>(parts: Part[], read: (part: Part) => Graphs): Graphs {
  checkGraphCount(parts.length, 0);
  let elements = 0;
  const files = parts.map((part) => {
    const file = read(part);
    for (const { labels, ends } of file.graphs) elements += labels.length + ends.length / 2;
    checkGraphCount(parts.length, elements);
    return file;
  });
  return { format: files[0]?.format ?? "", graphs: files.flatMap(({ graphs }) => graphs) };
}

/**
 * Numbered lists or matrices with blank lines between them, as the House of Graphs and showg write
 * them. Below each graph there may be a block of its invariants.
 */
function blockReading(table: Table): Reading | undefined {
  const isLists = table.kind(0) === kinds.list && table.integer(0, 0) <= 1;
  const starts = [0];
  for (let r = 1; r < table.size && starts.length <= 20_001; r++) if (table.gap(r)) starts.push(r);
  const all = starts.map((start, i) => table.slice(start, starts[i + 1]));
  const blocks = all.filter((block) => block.kind(0) !== kinds.list || block.isNumber(0, 0));
  const [first, second] = blocks;
  if (!first || all.length < 2 || first !== all[0]) return undefined;
  const isBits = (block: Table): boolean =>
    block.everyCell((r, c) => /^[01]$/.test(block.cell(r, c)));
  const isSquare = first.size > 2 && first.every((r) => first.width(r) === first.size);
  const again = isLists
    ? !second || (second.kind(0) === kinds.list && second.id(0, 0) === first.id(0, 0))
    : isSquare && isBits(first) && (!second || isBits(second.slice(0, 1)));
  if (!again) return undefined;
  const build = (notes: Notes): Graphs => {
    if (blocks.length < all.length)
      notes.warnings.push("The invariants below each graph were skipped.");
    return readEach(blocks, (block) =>
      isLists
        ? readRows(block, { vouched: true }, notes)
        : decide(matrixReadings(block, { format: "matrix", header: "none" }), notes),
    );
  };
  return { rank: ranks.certain, premise: "", options: {}, build };
}

/** How much speaks for a first row that looks like an edge being a header or a title. */
function mayBeHead({ body, header, titles }: Context): boolean {
  if (header || titles > 0 || body.kind(0) !== kinds.plain || body.isNumber(0, 0)) return false;
  if (titlePattern.test(body.row(0).join(" ")) && body.size > 1)
    return !body.slice(1).holds(body.id(0, 0));
  const isWordy = Math.max(body.cell(0, 0).length, body.cell(1, 0).length) > 2;
  const linksUp = body.size > 3 || (body.size === 3 && recurs(body.slice(1)));
  return body.width(0) > 1 && isWordy && linksUp && !recurs(body);
}

const isTold = ({ columns, format }: ReadChoices): boolean =>
  columns !== undefined || format === "intervals" || format === "events";

function bodyReadings(table: Table, context: Context): Reading[] {
  const { choices } = context;
  const { format, header } = choices;
  const allows = (...names: string[]): boolean => !format || [...names, "csv"].includes(format);
  if (isTold(choices))
    return [meaningReading(context, format ?? "csv", chosenColumns(context, choices), choices)];
  const counted = allows("edgelist", "metis", "gal") ? countedReadings(table, context) : [];
  if (hasCertain(counted) || header === "counts" || format === "metis") return counted;
  const split = allows("adjlist") ? splitCellReadings(context) : [];
  const readings = [
    ...counted,
    ...split,
    ...(allows("sif") ? relationReadings(context) : []),
    ...(allows("adjlist") && split.length === 0 ? neighborReadings(context) : []),
    ...(allows("edgelist") ? edgeReadings(context) : []),
    ...(allows("groups") ? groupReadings(context) : []),
  ];
  const mayBeMembers = allows("memberships") && !hasCertain(readings) && counted.length === 0;
  return mayBeMembers ? [...membershipReadings(context, readings), ...readings] : readings;
}

export function tableReadings(table: Table, given: ReadChoices, hint?: string): Reading[] {
  const implied = given.vertices ? "memberships" : given.within !== undefined && "matrix";
  if (implied && !["csv", implied].includes(given.format ?? "csv"))
    throw inputError(
      `${given.vertices ? "vertices" : "within"} belongs to the format ${implied}, not ${given.format}.`,
    );
  const choices = implied ? { ...given, format: implied } : given;
  const presumed = findHead(table, choices, true);
  const whole: Reading["table"] = {
    columns: () => (hasColumns(presumed.body) ? listColumns(presumed) : ""),
    examples: () => examples(presumed),
    grid: () => gridOf(presumed),
  };
  const isPart = choices.format === "matrix" && choices.columns;
  const readings = isPart
    ? matrixReadings(table.select(chosenColumns(findHead(table, choices), choices) ?? []), choices)
    : layoutReadings(table, choices, presumed, hint);
  return readings.map((reading) => ({ ...reading, table: whole }));
}

function layoutReadings(
  table: Table,
  choices: ReadChoices,
  presumed: Head,
  hint?: string,
): Reading[] {
  const { format = "csv", header, columns } = choices;
  const blocks =
    ["csv", "adjlist", "matrix"].includes(format) &&
    !header &&
    !columns &&
    choices.within === undefined &&
    blockReading(table);
  if (blocks) return [blocks];
  const mayBeMatrix =
    ["csv", "matrix", "memberships"].includes(format) && !columns && hint !== "groups";
  const matrices = mayBeMatrix && header !== "counts" ? matrixReadings(table, choices) : [];
  if (hasCertain(matrices) || matrices.length > 1 || (matrices[0] && format !== "csv"))
    return matrices;

  // In two columns of edges, a first row that may be a header is an edge until the user says otherwise.
  const arePairs = ["csv", "edgelist"].includes(format) && presumed.body.width(0) < 3;
  const head = isTold(choices) && !arePairs ? presumed : findHead(table, choices);
  const context = { ...head, presumed, evidence: weigh(head.body), choices, hint };
  const skipped = header || head.told ? [] : describeHead(table, head);
  // A header that names the ends is beyond doubt. Otherwise it is a part of what is assumed.
  const isSure = head.ends !== undefined || rolesIn(head) !== undefined;
  const isDoubted = !header && !rolesIn(presumed) && !table.traits.literal && mayBeHead(context);
  const first = excerpt(table.row(0).join(" "));
  const isCounted = !header && !table.traits.literal && table.integer(0, 0) > 0;
  const clauses = isDoubted
    ? [`${first} on line ${table.line(0)} is an edge, though it may be a header`]
    : skipped;
  const readings = bodyReadings(table, context).map((reading): Reading => {
    if (isCounted && reading.premise === asWritten)
      return { ...reading, premise: `line ${table.line(0)} is meant as an edge, not as counts` };
    const own =
      reading.premise === asWritten && clauses.length > 0 && !isSure ? [] : [reading.premise];
    return {
      ...reading,
      premise: [...(isSure || (reading.findsHead && isDoubted) ? [] : clauses), ...own]
        .filter(Boolean)
        .join(", and "),
      build(notes) {
        if (isSure && skipped.length > 0)
          notes.warnings.push(
            `${capitalized(describeHead(table, head, "was read as").join(", and "))}.`,
          );
        return reading.build(notes);
      },
    };
  });
  const again = (options: ReadChoices) => tableReadings(table, { ...choices, ...options }, hint);
  const line = `line ${table.line(0)}`;
  if (skipped.length > 0) {
    const rank = isSure ? ranks.remote : ranks.possible;
    readings.push(...variant(rank, `${line} is part of the graph`, { header: "none" }, again));
  }
  const countsEdges = !header && table.width(0) === 1 && table.integer(0, 0) === table.size - 1;
  if (countsEdges && table.slice(1).every((r) => table.width(r + 1) > 1)) {
    const skip = variant(ranks.likely, `${line} counts the edges`, { header: "names" }, again);
    // As a lone vertex, the number would not stand first.
    return [...matrices, ...readings.filter(({ options }) => options.header !== "none"), ...skip];
  }
  if (isDoubted)
    readings.push(...variant(ranks.possible, `${line} is a header`, { header: "names" }, again));
  return [...matrices, ...readings];
}
