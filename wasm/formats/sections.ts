// The formats in which a marked line begins each section: Pajek, TGF and LGL.
import { inputError } from "../errors.ts";
import { Builder } from "./builder.ts";
import type { LabeledGraph, Notes } from "./graph-file.ts";
import { checkVertexCount } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { eachLine, excerpt } from "./text.ts";

// Pajek's positions lie in the unit square.
const pajekScale = 600;

export function readPajek(text: string, notes: Notes): LabeledGraph[] {
  const list = new GraphList(notes);
  let [table, nodes, section, row]: [NodeTable | undefined, Node[], string, number] = [
    undefined,
    [],
    "",
    0,
  ];
  let [name, firstMode] = ["", 0];
  eachLine(text, (content, line) => {
    if (content.startsWith("%")) return;
    const words = (content.match(/"[^"]*"|\S+/g) ?? []).map((word) =>
      word.replace(/^"(.*)"$/, "$1"),
    );
    const node = (word: string | number | undefined): Node => {
      const found = nodes[Math.abs(Number(word)) - 1];
      if (found) return found;
      throw inputError(
        `${excerpt(`${word ?? ""}`)} is not one of the ${nodes.length} vertices.`,
        line,
      );
    };
    const [first = "", second] = words;
    if (first.startsWith("*")) {
      const isOfVector =
        /^\*(partition|vector|permutation|cluster)/.test(section) && /^\*vertices/i.test(first);
      [section, row] = [isOfVector ? "*other" : first.toLowerCase(), 0];
      if (section === "*network") name = words.slice(1).join(" ");
      if (table && /^\*(matrix|\w+list)/.test(section)) table.mentions = "neighbors";
      else if (table && section === "*arcs") table.mentions = "arcs";
      if (section !== "*vertices") return;
      if (!/^\d+$/.test(second ?? "")) throw inputError("*Vertices needs their number.", line);
      checkVertexCount(Number(second), line);
      if (table) list.add(table);
      const own = new NodeTable();
      [table, own.name, firstMode] = [own, name, Number(words[2] ?? 0)];
      nodes = Array.from({ length: Number(second) }, (_, v) => own.declare(String(v + 1)));
    } else if (section === "*vertices") {
      const [x, y] = [words[2], words[3]].map((word) => coordinate(pajekScale * Number(word)));
      Object.assign(node(first), { caption: second, x, y });
    } else if (section === "*matrix") {
      const tail = node(++row);
      words.forEach(
        (entry, c) =>
          void (Number(entry) !== 0 && table?.addArc(tail, node(firstMode + c + 1), line)),
      );
    } else if (/^\*(edges|arcs)/.test(section)) {
      for (const head of section.endsWith("list") ? words.slice(1) : [second])
        table?.addArc(node(first), node(head), line);
    } else if (!table) {
      name ||= content;
    } else if (!/^\*(other|partition|vector|permutation|cluster)/.test(section)) {
      throw inputError("The line is in no section of Pajek that is read.", line);
    }
  });
  if (!table) throw inputError("The file has no *Vertices.");
  list.add(table);
  return list.graphs;
}

/** Trivial Graph Format: "id label" for each node, a line "#", and "id id label" for each edge. */
export function readTgf(text: string, notes: Notes): LabeledGraph[] {
  const table = new NodeTable();
  table.mentions = "arcs";
  let inEdges = false;
  eachLine(text, (content, line) => {
    const [id = "", other = ""] = content.split(/\s+/, 2);
    if (content === "#" && !inEdges) inEdges = true;
    else if (!inEdges)
      table.declareOnce(id, line).caption = content.slice(id.length).trim() || undefined;
    else {
      const [tail, head] = [table.find(id), table.find(other)];
      if (!tail || !head)
        throw inputError(`No node has the id ${excerpt(tail ? other : id)}.`, line);
      table.addArc(tail, head, line);
    }
  });
  if (!inEdges) throw inputError('TGF needs a line "#" between its nodes and its edges.');
  return [table.finish(notes)];
}

/** "# vertex", and then a line for each neighbor, perhaps with a weight. */
export function readLgl(text: string, notes: Notes): LabeledGraph[] {
  const builder = new Builder(true);
  builder.beginArcs();
  let tail: number | undefined;
  eachLine(text, (content, line) => {
    const [, mark, label = ""] =
      /^(?:(#)\s*(?=\S+$))?([^\s#]\S*)(?:\s+[-+.\de]+)?$/i.exec(content) ?? [];
    if (mark) tail = builder.vertex(label, line);
    else if (label && tail !== undefined) builder.arc(tail, builder.vertex(label, line));
    else throw inputError('A line of LGL is "# vertex", or a neighbor of that vertex.', line);
  });
  return [builder.finish(notes)];
}
