// Mermaid's flowcharts: nodes with their shapes, and the links between them.
import { inputError } from "../errors.ts";
import type { LabeledGraph, Notes } from "./graph-file.ts";
import { GraphList, type Node, NodeTable } from "./node-table.ts";
import { decodeEntities, eachLine, excerpt } from "./text.ts";

const start = /(?:graph|flowchart)(?:-elk)?(?: +(?:TD|TB|BT|LR|RL))?(?=\s*(?:;|$))/y;
const styling =
  /(?:%%.*|(?:subgraph|classDef|class|style|linkStyle|click|direction|accTitle ?:|accDescr ?:)\s[^;]*|end(?=\s*(?:;|$)))/y;

const node =
  /([\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)(?:@\{([^{}]*)\}|\s?[[({>][[({/\\]*(?:"([^"]*)"|([^\])}]*?))[/\\]?[\])}]+)?(?::::[\w-]+)?/uy;
// With its text in the middle, or else between bars after it. As in Mermaid, an "o" or "x" right
// after the line is its head, even if a name follows at once.
const link =
  /(?:[\w-]+@)?[<ox]?(?:(?:--|==|-\.)(?![-=.>ox])[^-=.]+(?:[-=.][^-=.>]+)*?(?:-{2,}|={2,}|\.+-)|-{2,}|={2,}|-\.+-|(~{3,}))[>ox]?(?:\s*\|[^|]*\|)?/y;

const captionOf = (text: string | undefined): string | undefined =>
  text &&
  decodeEntities(
    text
      .replace(/<br ?\/?>/gi, " ")
      .replace(/#(\w+;)/g, (_, name) => (/^\d/.test(name) ? `&#${name}` : `&${name}`)),
  ).trim();

export function readMermaid(text: string, notes: Notes): LabeledGraph[] {
  const tables: NodeTable[] = [];
  const edgeIds = new Set<string>();
  // Front matter gives a title and a theme.
  const body = text.replace(/^\s*---\n[\s\S]*?\n---$/m, (matter, at) =>
    at === 0 ? matter.replace(/.+/g, "") : matter,
  );
  // Properties and descriptions may take several lines.
  const joined = body.replace(
    /(@|\baccDescr *)\{[^{}]*\}/g,
    (all) => (all[0] === "@" ? all.replaceAll("\n", " ") : "") + all.replace(/.+/g, ""),
  );
  eachLine(joined, (content, line) => {
    let at = 0;
    const take = (pattern: RegExp): RegExpExecArray | null => {
      while (/\s/.test(content.charAt(at))) at++;
      pattern.lastIndex = at;
      const match = pattern.exec(content);
      if (match) at = pattern.lastIndex;
      return match;
    };
    const fault = (): Error =>
      inputError(
        `A node was expected, but there is ${excerpt(content.slice(at) || "nothing")}.`,
        line,
      );
    const takeNodes = (table: NodeTable): Node[] => {
      const nodes: Node[] = [];
      do {
        const [, id, properties, quoted, plain] = take(node) ?? [];
        if (id === undefined) throw fault();
        const found = table.declare(id, line);
        found.caption =
          captionOf(quoted ?? plain ?? /label: *"([^"]*)"/.exec(properties ?? "")?.[1]) ||
          found.caption;
        nodes.push(found);
      } while (take(/&/y));
      return nodes;
    };
    while (at < content.length) {
      const table = tables.at(-1);
      if (take(/;/y) || take(styling)) continue;
      if (take(start)) tables.push(Object.assign(new NodeTable(), { mentions: "arcs" }));
      else if (edgeIds.has(/^([\w-]+)@\{/.exec(content.slice(at))?.[1] ?? "")) take(/[^}]*\}?/y);
      else if (!table) throw inputError('A flowchart begins with "graph" or "flowchart".', line);
      else {
        for (let tails = takeNodes(table), arrow = take(link); arrow; arrow = take(link)) {
          const heads = takeNodes(table);
          for (const id of arrow[0].match(/^[\w-]+(?=@)/) ?? []) edgeIds.add(id);
          // "~~~" is invisible, and only places its nodes.
          for (const tail of arrow[1] ? [] : tails)
            for (const head of heads) table.addArc(tail, head, line);
          tails = heads;
        }
        if (!take(/;|%%.*|$/y)) throw fault();
      }
    }
  });
  const list = new GraphList(notes);
  for (const table of tables) list.add(table);
  return list.graphs;
}
