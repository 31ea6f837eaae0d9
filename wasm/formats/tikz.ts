// The part of TikZ in which graphs are usually drawn: named nodes, and paths between them. Anything
// that TeX would have to run is refused.
import { inputError, PathcolorError } from "../errors.ts";
import type { LabeledGraph, Notes } from "./graph-file.ts";
import { checkVertexCount } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { withTexSymbols } from "./tex-symbols.ts";
import { excerpt, lineAt } from "./text.ts";

export const texCommands: Record<string, string> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

// Far more than TeX can set, and little enough to be read at once.
const maxLength = 4 * 2 ** 20;

const pixels: Record<string, number> = { "": 50, cm: 50, mm: 5, pt: 50 / 28.4528, in: 127 };
const closers: Record<string, string> = { "{": "}", "[": "]", "(": ")" };

const captionOf = (tex: string): string =>
  withTexSymbols(tex).replace(/\\([a-zA-Z]+) ?|\\(.)|[{}$]/gs, (_, command?: string, char = "") =>
    command
      ? (Object.keys(texCommands).find((key) => texCommands[key] === command) ??
        (/^(text|math|bf|it$|small|tiny)/.test(command) ? "" : command))
      : char,
  );

function place(node: Node, point: string): void {
  const length = (text = ""): number => {
    const [, value, unit = ""] = /^\s*([-+.\d]+)\s*([a-z]*)\s*$/.exec(text) ?? [];
    return Number(value) * (pixels[unit] ?? Number.NaN);
  };
  const [first, second] = point.split(/[,:]/);
  const angle = (Number(first) * Math.PI) / 180;
  const polar = point.includes(":");
  node.x = coordinate(polar ? length(second) * Math.cos(angle) : length(first));
  node.y = coordinate(-length(second) * (polar ? Math.sin(angle) : 1));
}

/** Our writer's last option of a node whose name does not stand inside it. */
const nameBeside = /, vertex name=\{[a-z ]{0,11}\}(?=\{)/;

const unseen = /\bdraw *= *none|(?<!(fill|text) )opacity *= *0(\.0*)?(?![.\d])/;

/** The names of the styles that hide a line. */
function hidingStyles(text: string): Set<string> {
  const styles = text.matchAll(/([\w -]{1,40})(?:\/\.style *= *\{|\} *= *\[)([^{}[\]]{0,200})/g);
  return new Set(
    [...styles].flatMap(([, name = "", rest = ""]) => (unseen.test(rest) ? [name.trim()] : [])),
  );
}

class Picture {
  readonly table = new NodeTable();
  /** Their texts and points wait until the picture is within the limits. */
  private readonly nodes: { node: Node; text: string; point: string }[] = [];
  private readonly token = /(?:\s|%.*){0,1000}(\\[a-zA-Z]+|[a-z]+|--|\S|$)/y;
  /** Of the last token. */
  offset = 0;

  constructor(
    private readonly text: string,
    public end: number,
    private readonly hiding: Set<string>,
  ) {}

  /** A command, a word, a mark, or a group with its brackets. */
  private next(): string {
    const { text, token } = this;
    token.lastIndex = this.end;
    const found = token.exec(text)?.[1] ?? "";
    this.end = token.lastIndex;
    this.offset = this.end - found.length;
    if (!found) throw inputError("The picture is cut short.");
    const closer = closers[found];
    if (!closer) return found;
    for (let depth = 0; text[this.end] !== closer || depth > 0; this.end++) {
      const char = text[this.end];
      if (char === undefined) throw inputError(`A "${found}" is never closed.`);
      if (char === "\\") this.end++;
      depth += Number(char === "{") - Number(char === "}");
    }
    return text.slice(this.offset, ++this.end);
  }

  private refuse(token: string): Error {
    return inputError(`${excerpt(token)} is not read: only \\node, and paths between nodes, are.`);
  }

  read(): void {
    for (let token = this.next(); ; token = this.next()) {
      if (token === "\\end" && this.next() === "{tikzpicture}") return;
      if (token === "\\node" || token === "\\vertex") this.readNode();
      else if (token === "\\draw" || token === "\\path") this.readPath(token === "\\draw");
      else if (!/^([[{;=]|\\(begin|end|definecolor|tikzset|tikzstyle)$)/.test(token))
        throw this.refuse(token);
    }
  }

  private hides(options: string): boolean {
    const styles = options.slice(1, -1).split(",");
    return unseen.test(options) || styles.some((style) => this.hiding.has(style.trim()));
  }

  private readNode(at = ""): void {
    let [name, point, token] = ["", at, this.next()];
    let beside: string | undefined;
    for (; !token.startsWith("{"); token = this.next()) {
      if (token === "at") point = this.next().slice(1, -1);
      else if (token.startsWith("(")) name = token.slice(1, -1).trim();
      else if (token.startsWith("[")) beside ??= token.slice(0, -1).split(nameBeside, 2)[1];
      else throw this.refuse(token);
    }
    // One without a name is a caption: no edge could reach it.
    if (!name) return;
    checkVertexCount(
      this.nodes.push({ node: this.table.declareOnce(name), text: beside ?? token, point }),
    );
  }

  describeNodes(): void {
    for (const { node, text, point } of this.nodes) {
      if (text !== "{}") node.caption = captionOf(text);
      place(node, point);
    }
  }

  private readPath(draws: boolean): void {
    let [start, from, link]: [Node?, Node?, string?] = [];
    let token = this.next();
    // A bare \path draws only its edges. With options, it is taken to draw.
    let visible = draws || (token.startsWith("[") && !/name path|bounding box/.test(token));
    let hidesLink = false;
    for (; token !== ";"; token = this.next()) {
      if (token === "node") {
        // A label on an edge.
        while (!this.next().startsWith("{"));
      } else if (token === "--" || token === "to" || token === "edge") {
        [link, hidesLink] = [token, false];
      } else if (token.startsWith("(") || token === "cycle") {
        const name = token.slice(1, -1).trim();
        const node: Node | undefined =
          token === "cycle"
            ? start
            : (this.table.find(name) ??
              (/[,:]/.test(name) ? undefined : this.table.find(name.split(".")[0] ?? "")));
        // NetworkX places its nodes along a path.
        if (!node && !link && /^\s*node\b/.test(this.text.slice(this.end, this.end + 50))) {
          this.next();
          this.readNode(name);
          continue;
        }
        if (!node) throw inputError(`No node is named ${excerpt(token)}.`);
        if (!link || !from) start = node;
        else if ((visible || link === "edge") && !hidesLink) this.table.addArc(from, node);
        // After "edge" the pen is where it was.
        if (link !== "edge") from = node;
        link = undefined;
      } else if (!token.startsWith("[")) {
        throw this.refuse(token);
      } else if (this.hides(token)) {
        if (link) hidesLink = true;
        else visible = false;
      }
    }
  }
}

export function readTikz(text: string, notes: Notes): LabeledGraph[] {
  if (text.length > maxLength) throw inputError("The file is over the limit of 4 MB for TikZ.");
  const list = new GraphList(notes);
  const hiding = hidingStyles(text);
  const begin = /%.*|(\\begin\{tikzpicture\})/g;
  for (let match = begin.exec(text); match; match = begin.exec(text)) {
    if (!match[1]) continue;
    const picture = new Picture(text, begin.lastIndex, hiding);
    try {
      picture.read();
    } catch (error) {
      if (!(error instanceof PathcolorError)) throw error;
      throw inputError(error.message, lineAt(text, picture.offset));
    }
    picture.describeNodes();
    list.add(picture.table);
    begin.lastIndex = picture.end;
  }
  if (list.graphs.length === 0) throw inputError("The file has no tikzpicture.");
  return list.graphs;
}
