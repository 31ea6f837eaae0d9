// Reads the graphs that code or a literal holds.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { decide, type Graphs, type Reading, ranks } from "../arbiter.ts";
import { Builder } from "../builder.ts";
import { assume, type Notes } from "../graph-file.ts";
import { readDocument } from "../json.ts";
import { readEach, tableReadings } from "../tables/layouts.ts";
import { Balance, isTerse, kinds, type Table } from "../tables/table.ts";
import { firstLines, lineAt } from "../text.ts";
import { chooseDrafts, type Draft } from "./choose.ts";
import { names } from "./names.ts";
import { collector, entryOf, isNest, itemsOf, nestRows, wordOf } from "./nests.ts";
import { type Group, isGroup, toPlain, type Value } from "./parse.ts";
import { Program } from "./program.ts";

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
  const labels = first && "labels" in first && parts.length === 2 ? first.labels : [];
  const isSquare =
    rows?.length === labels.length &&
    rows.length > 2 &&
    rows.every((row) => itemsOf(row)?.length === rows.length);
  for (const part of parts) {
    if ("nest" in part) nestRows(part.nest, names.edges.test(part.name) && !isSquare, sink);
    else if (!isSquare) sink(part.kind, part.labels);
    else if (labels.some((label) => !/^\d+$/.test(label))) sink(kinds.plain, labels);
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

/** Whether the rows are lists of neighbors, or a matrix of 0 and 1, that name each edge from both ends. */
function isMutual(table: Table): boolean {
  const [byKey, byPlace] = [new Balance(), new Balance()];
  const isListed = (r: number, c: number): boolean =>
    table.kind(r) === kinds.list && byKey.add(table.id(r, 0), table.id(r, c));
  const isBit = (r: number, c: number): boolean =>
    table.cell(r, c) === "0" || (table.cell(r, c) === "1" && r !== c && byPlace.add(r, c));
  return (
    table.size > 2 &&
    ((table.everyCell(isListed, 1) && byKey.isMutual) ||
      (table.everyCell(isBit) && byPlace.isMutual))
  );
}

const asNeighbors = "each key is a vertex, and what it holds are its neighbors";

/** Settings are dictionaries too, but what their keys hold are no keys. Undefined for these. */
function cautionFor(nest: Group, table: Table): Partial<Reading> | undefined {
  const values = itemsOf(nest)?.map((item) => entryOf(item)?.at(-1)) ?? [];
  if (values[0] === undefined) return {};
  const [keys, uses] = [table.uses(0, 1), table.uses(1)];
  const linked = uses.reduce((sum, count, id) => sum + (keys[id] ? count : 0), 0);
  const isLinked = 3 * linked >= uses.reduce((sum, count) => sum + count);
  if (values.some((value) => wordOf(value) !== undefined && !/^(None|null)$/.test(`${value}`))) {
    const hasLoop = table.some((r) => table.id(r, 0) === table.id(r, 1));
    return isLinked && linked > 0 && !hasLoop ? { doubt: asNeighbors } : undefined;
  }
  if (isLinked || table.everyCell((r, c) => isTerse(table.cell(r, c)))) return {};
  const isWeight = (item: Value): boolean =>
    !entryOf(item) || /^[-\d.]+$/.test(`${entryOf(item)?.[1]}`);
  if (!values.every((value) => itemsOf(value)?.every(isWeight) ?? true)) return undefined;
  if (linked > 0 || table.every((r) => !/^[a-z$@_.]/.test(table.cell(r, 0))))
    return { doubt: asNeighbors };
  const objection = "What the keys hold are no keys, so this may be no graph.";
  return { objection, premise: asNeighbors, options: { format: "adjlist" } };
}

export function readLiterals(text: string, choices: ReadChoices, notes: Notes): Graphs {
  const none = inputError(
    "No graph was found in the code. Write its edges out, as in [(1, 2), (2, 3)].",
  );
  if (hasTupleEnds(text)) throw none;
  if (/^\s*\[\s*\]\s*$/.test(text)) {
    assume(notes, "the empty list is a list of edges");
    return { format: "edgelist", graphs: [new Builder().finish(notes)] };
  }
  const program = new Program(text);
  const refusal = (at: number): Error =>
    inputError(
      "Code is not run, and this statement may compute or change the graph. Let the program print its edges, as with print(list(G.edges)), and open those.",
      lineAt(text, at),
    );
  const { drafts, nodes, isAlone } = chooseDrafts(program);
  // MiniZinc, Maple, GAP and Julia count from 1.
  const firstNumber = Number(/\[\||:=|!\(|^\w+ = \d+;$/m.test(text));
  const found = drafts.flatMap((draft): { draft: Draft; read(): Graphs }[] => {
    const part = draft.parts.findLast((each) => "nest" in each);
    const isMeant = draft.isNamed || choices.format !== undefined;
    if (part && isDocument(part.nest)) {
      const plain = (nest: Group): unknown => toPlain(nest.name ? nest.items.find(isGroup) : nest);
      const value = plain(part.nest);
      const whole = nodes && Array.isArray(value) ? { nodes: plain(nodes), edges: value } : value;
      const hasEdges = /"(edges|links|elements)":\[[[{]|"source":/.test(JSON.stringify(value));
      const file = (isAlone || isMeant || hasEdges) && readDocument(whole, choices, notes);
      return file ? [{ draft, read: () => file }] : [];
    }
    const table = tableOf(draft, firstNumber);
    const own =
      choices.format && choices.format !== "adjlist"
        ? []
        : unnamedLists(table, part?.name ?? "", choices);
    const isSure = own[0]?.rank === ranks.certain || (own[0] && choices.format);
    // In prose, a literal has to link up. In a program, that is still no reason.
    const linksUp = !program.isCode && !part?.name && table.uses().some((count) => count > 1);
    if (!isMeant && !isAlone && !linksUp && !isSure && !isMutual(table)) return [];
    const caution = part && !choices.format ? cautionFor(part.nest, table) : {};
    if (!caution) return [];
    const readings = (): Reading[] =>
      (isSure ? own : [...own, ...tableReadings(table, choices)]).map((reading) =>
        draft.isNamed || reading.options.vertices ? reading : { ...reading, ...caution },
      );
    return [{ draft, read: () => decide(readings(), notes) }];
  });
  const changed = program.firstChange(found.flatMap(({ draft }) => draft.keys));
  const at = found.length > 0 ? changed : Math.min(changed, program.named);
  if (at < Infinity) throw refusal(at);
  const [first] = found;
  if (!first) throw none;
  const { isBuilt, isNamed, parts } = first.draft;
  const hasOtherName = parts.some((part) => "nest" in part && part.name.length > 1);
  if (!isBuilt && (isNamed ? program.isCode : !isAlone || hasOtherName))
    assume(notes, `the graph is what is written out on line ${lineAt(text, first.draft.at)}`);
  return readEach(found, ({ read }) => read());
}
