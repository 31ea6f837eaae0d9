// A graph of conflicts: two things are adjacent if they are in a group together.
import { inputError } from "../../errors.ts";
import { Builder, folded, noteCase } from "../builder.ts";
import { assume, type LabeledGraph, type Notes } from "../graph-file.ts";
import { checkEdgeCount } from "../limits.ts";
import { excerpt } from "../text.ts";
import type { Table } from "./table.ts";

// Each pair of a group is looked at, even if other groups have it too.
const maxPairs = 200_000_000;

interface Group {
  name: string;
  members: number[];
}

export class Conflicts extends Builder {
  private readonly groups = new Map<string, Group>();
  private readonly causes: string[] = [];

  /** Groups of different kinds may have one name. */
  join(vertex: number, name: string, kind = 0): void {
    const key = `${kind} ${folded(name)}`;
    const group = this.groups.get(key) ?? { name, members: [] };
    if (group.members.push(vertex) === 1) this.groups.set(key, group);
  }

  conflict(tail: number, head: number, cause: string): void {
    checkEdgeCount(this.causes.push(cause));
    this.arc(tail, head);
  }

  override finish(notes: Notes): LabeledGraph {
    const groupsOf = this.labels.map((): Group[] => []);
    let pairs = 0;
    for (const group of this.groups.values()) {
      if (group.members.length < 2) continue;
      group.members = [...new Set(group.members)];
      const size = group.members.length;
      checkEdgeCount((size * (size - 1)) / 2);
      pairs += (size * (size - 1)) / 2;
      for (const v of group.members) groupsOf[v]?.push(group);
    }
    const names = Array.from(this.groups.values(), ({ name }) => folded(name));
    noteCase([...new Set(names)], notes, "things");
    if (pairs > maxPairs) throw inputError("The groups are over the limit of 200,000,000 pairs.");
    const seenFrom = new Int32Array(groupsOf.length).fill(-1);
    groupsOf.forEach((own, tail) => {
      for (const { name, members } of own) {
        for (const head of members) {
          if (head <= tail || seenFrom[head] === tail) continue;
          seenFrom[head] = tail;
          this.conflict(tail, head, name);
        }
      }
    });
    this.beginArcs(false);
    const graph = super.finish(notes);
    if (graph.ends.length === 2 * this.causes.length) graph.causes = this.causes;
    return graph;
  }
}

/**
 * The entries of each cell of a column. Commas part them unless they seem to belong to names such
 * as "Doe, Jo": there each cell has as many, and no part stands alone or in another place.
 */
export function entriesIn(
  body: Table,
  c: number,
  notes: Notes,
  isPlural = false,
): (r: number) => string[] {
  const uses = body.uses(c, c + 1);
  const cells = body.source.words.filter((_, id) => uses[id]);
  const split = (cell: string): string[] =>
    cell
      .split(/[;|\n]/.test(cell) ? /[;|\n]/ : /,(?![^()]*\))/)
      .map((part, i) => (i > 0 ? part.trim().replace(/^(and|&) /, "") : part.trim()))
      .filter(Boolean);
  const places = new Map<string, string>();
  const movesAbout = (cell: string): boolean =>
    split(cell).some((part, i, { length }) => {
      const place = `${i} of ${length}`;
      return (places.get(part) ?? places.set(part, place).get(part)) !== place;
    });
  const several = cells.find((cell) => split(cell).length > 1);
  const parts =
    several !== undefined && (isPlural || /[;|\n]/.test(several) || cells.some(movesAbout));
  if (several && !parts && !cells.every((cell) => split(cell).length === 2))
    assume(notes, `a cell such as ${excerpt(several)} is one entry`);
  const isEntry = (text: string): boolean => !/^([-–—?]*|none|n\/a|tb[acd])$/i.test(text);
  const entriesOf = (cell: string): string[] => (parts ? split(cell) : [cell]);
  // "Art and Design" is one entry, unless its halves are entries elsewhere.
  const known = new Set(cells.flatMap(entriesOf));
  const halves = (entry: string): string[] => {
    const both = entry.split(/ (?:and|&) | ?[/+] ?(?=\w)/);
    const found = both.filter((half) => known.has(half)).length;
    if (found === both.length) return both;
    if (found > 0 && notes.assumed.length < 3) assume(notes, `${excerpt(entry)} is one entry`);
    return [entry];
  };
  return (r) => entriesOf(body.cell(r, c)).flatMap(halves).filter(isEntry);
}
