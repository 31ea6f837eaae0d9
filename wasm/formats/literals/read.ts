// Reads the graphs that code or a literal holds.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { decide, type Graphs, type Reading, ranks } from "../arbiter.ts";
import { Builder } from "../builder.ts";
import { assume, type Notes } from "../graph-file.ts";
import { readDocument } from "../json.ts";
import { readEach, tableReadings } from "../tables/layouts.ts";
import { Balance, kinds, type Table } from "../tables/table.ts";
import { firstLines } from "../text.ts";
import { chooseDrafts } from "./choose.ts";
import { isEdgeName } from "./names.ts";
import { collector, entryOf, isNest, itemsOf, nestRows, wordOf } from "./nests.ts";
import { type Group, isGroup, parseLiterals, toPlain } from "./parse.ts";
import { type Draft, Program } from "./program.ts";

/** [[1, 2], [0], [0]]: list i has the neighbors of vertex i. `name` is what the code calls them. */
function unnamedLists(table: Table, name: string, { format }: ReadChoices): Reading[] {
  const n = table.size;
  const isDeclared = format === "adjlist" || name === "Digraph";
  const uneven = table.some((r) => table.width(r) !== table.width(0) || table.width(r) < 2);
  const readings = (name === "Digraph" ? [1] : [0, 1]).flatMap((first): Reading[] => {
    const balance = new Balance();
    const isNeighbor = (r: number, c: number): boolean => {
      const head = table.integer(r, c) - first;
      return head >= 0 && head < n && (head !== r || isDeclared) && balance.add(r, head);
    };
    if (table.some((r) => table.kind(r) !== kinds.plain) || !table.everyCell(isNeighbor)) return [];
    const { isMutual } = balance;
    if (!isDeclared && !uneven && !isMutual) return [];
    const arePairs = !uneven && table.width(0) === 2 && !isDeclared && !/adj|neighbo/i.test(name);
    const build = (notes: Notes): Graphs => {
      const builder = new Builder(true);
      builder.fill(n, first);
      for (let r = 0; r < n; r++)
        for (let c = 0; c < table.width(r); c++) builder.arc(r, table.integer(r, c) - first);
      return { format: "adjlist", graphs: [builder.finish(notes)] };
    };
    return [
      {
        rank: arePairs ? ranks.possible : isMutual || isDeclared ? ranks.certain : ranks.stronger,
        premise: `list number i has the neighbors of vertex i, counting from ${first}`,
        options: { format: "adjlist" },
        build,
      },
    ];
  });
  return readings.sort((a, b) => b.rank - a.rank).slice(0, 1);
}

/** Nodes and edges as JSON would have them, or a data frame. */
function isDocument(nest: Group): boolean {
  const items = itemsOf(nest) ?? [];
  const isPart = (item: (typeof items)[number]): boolean =>
    /^(edges|links|elements)$/.test(wordOf(entryOf(item)?.[0]) ?? "") &&
    isGroup(entryOf(item)?.[1]);
  return !isNest(nest) || items.some(isPart);
}

function tableOf({ parts, count }: Draft, firstNumber: number): Table {
  const { cells, sink } = collector({ firstNumber, ...(count !== undefined && { count }) });
  const [first, second] = parts;
  // Vertices beside a square name its rows.
  const rows = second && "nest" in second ? itemsOf(second.nest) : undefined;
  const names = first && "labels" in first && parts.length === 2 ? first.labels : [];
  const isSquare =
    rows?.length === names.length &&
    rows.length > 2 &&
    rows.every((row) => itemsOf(row)?.length === rows.length);
  for (const part of parts) {
    if ("nest" in part) nestRows(part.nest, isEdgeName(part.name) && !isSquare, sink);
    else if (!isSquare) sink(part.kind, part.labels);
    else if (names.some((name) => !/^\d+$/.test(name))) sink(kinds.plain, names);
  }
  return cells.table();
}

/** NetworkX writes the edges of a grid as "(0, 0) (0, 1)". */
function hasTupleEnds(text: string): boolean {
  const lines = firstLines(text);
  const twoTuples = /^(\([^()]+\))[-,:>\s[]+(\([^()]+\))( \{)?/;
  const rows = lines.map((line) => twoTuples.exec(line)?.slice(1) ?? []);
  const ends = rows.flatMap((row) => row.slice(0, 2));
  return (
    rows[0]?.[2] !== undefined || (ends.length > lines.length && new Set(ends).size < ends.length)
  );
}

export function readLiterals(text: string, choices: ReadChoices, notes: Notes): Graphs {
  const none = inputError(
    "No graph was found in the code. Write its edges out, as in [(1, 2), (2, 3)].",
  );
  if (hasTupleEnds(text)) throw none;
  if (/^\s*(\[\s*\]|\{\s*\})\s*$/.test(text))
    return { format: "edgelist", graphs: [new Builder().finish(notes)] };
  const program = new Program(text, parseLiterals(text));
  const { drafts, nodes, isAlone, isNamed } = chooseDrafts(program);
  // MiniZinc, Maple, GAP and Julia count from 1.
  const firstNumber = Number(/\[\||:=|!\(|^\w+ = \d+;$/m.test(text));
  const readers = drafts.flatMap((draft): (() => Graphs)[] => {
    const part = draft.parts.findLast((each) => "nest" in each);
    if (part && isDocument(part.nest)) {
      const value = toPlain(part.nest);
      const whole = nodes && Array.isArray(value) ? { nodes: toPlain(nodes), edges: value } : value;
      const file =
        (isAlone || isNamed || /source|edges|links/.test(text)) &&
        readDocument(whole, choices, notes);
      return file ? [() => file] : [];
    }
    const table = tableOf(draft, firstNumber);
    // Among other things, a literal has to link up to be taken for a graph.
    const [heads, uses] = [table.uses(0, 1), table.uses()];
    const linksUp = uses.some((count, id) => count > 1 && (heads[id] !== 0 || table.size > 2));
    const isSettings = itemsOf(part?.nest)?.every(
      (item) =>
        wordOf(entryOf(item)?.at(-1)) !== undefined && wordOf(entryOf(item)?.[0]) !== undefined,
    );
    if (
      (!linksUp && !isNamed && !isAlone) ||
      (isSettings && (!isAlone || table.some((r) => table.id(r, 0) === table.id(r, 1)) || !linksUp))
    )
      return [];
    const own =
      choices.format && choices.format !== "adjlist"
        ? []
        : unnamedLists(table, part?.name ?? "", choices);
    const isSure = own[0]?.rank === ranks.certain || (own[0] && choices.format);
    return [() => decide(isSure ? own : [...own, ...tableReadings(table, choices)], notes)];
  });
  if (readers.length === 0) throw none;
  if (program.hasLogic || (!isAlone && !isNamed))
    assume(notes, "the text around the graph does not change it");
  return readEach(readers, (read) => read());
}
