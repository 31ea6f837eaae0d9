// Builds a graph whose vertices are known by their labels alone, as in lists and tables.
import { addNotes, Ints, type LabeledGraph, type Notes, newNotes, simplify } from "./graph-file.ts";
import { checkVertexCount } from "./limits.ts";
import { excerpt } from "./text.ts";

export const isInteger = (text: string): boolean => /^[-+]?\d+$/.test(text);

const byValue = (a: string, b: string): number =>
  Number(a) - Number(b) || Number(BigInt(a) - BigInt(b));

/** Programs spell one label in several ways: 12 as 12.0 or 1.2E+01, and ü as one character or two. */
function respelled(labels: string[], notes: Notes): string[] {
  if (!labels.some((label) => /[^ -~]|^-?\d+[.e]/i.test(label))) return labels;
  const plain = labels.map((label) => label.normalize("NFKC"));
  const numeric = plain.every(
    (text) => /^-?\d+(\.0*|(\.\d+)?e\+\d+)?$/i.test(text) && Number.isSafeInteger(Number(text)),
  );
  const spelled = numeric
    ? plain.map((text) => (isInteger(text) ? text : String(Number(text))))
    : labels.map((label) => label.normalize());
  const changed = labels.find((label, v) => label !== spelled[v]);
  if (changed === undefined || (!numeric && new Set(spelled).size === labels.length)) return labels;
  notes.warnings.push(
    numeric
      ? `Labels such as ${excerpt(changed)} were read as integers.`
      : `Labels such as ${excerpt(changed)} that differ only in how accents are stored were taken as one.`,
  );
  return spelled;
}

export class Builder {
  readonly labels: string[] = [];
  private readonly index = new Map<string, number>();
  private readonly ends = new Ints();
  private readonly loops = new Set<number>();
  private beforeArcs = -1;
  private readonly merged = newNotes();

  /** Lists of neighbors and matrices name an edge from both its ends. */
  constructor(public fromBothEnds = false) {}

  has(label: string): boolean {
    return this.index.has(label);
  }

  /** Adds the vertex if it is new. */
  vertex(label: string, line = 0): number {
    const known = this.index.get(label);
    if (known !== undefined) return known;
    checkVertexCount(this.labels.push(label), line);
    this.index.set(label, this.labels.length - 1);
    return this.labels.length - 1;
  }

  /** From here on, vertices are mentioned rather than listed. */
  beginArcs(listed = true): void {
    if (this.beforeArcs < 0) this.beforeArcs = listed ? this.labels.length : 0;
  }

  arc(tail: number, head: number): void {
    const { ends } = this;
    if (tail === head) this.loops.add(tail);
    else ends.push(tail).push(head);
    // Repeats are merged on the way, which bounds the memory and finds a limit early.
    if (ends.length === 2 ** 23)
      ends.length = simplify(ends.view(), this.labels, this.merged, this.fromBothEnds).length;
  }

  /** Adds what is missing of `count` numbered vertices. False if the labels are not among them. */
  fill(count: number, first: number, line = 0): boolean {
    checkVertexCount(count, line);
    const fits = (label: string): boolean =>
      isInteger(label) && Number(label) >= first && Number(label) < first + count;
    if (!this.labels.every(fits)) return false;
    const present = new Set(this.labels.map(Number));
    this.beforeArcs = 0;
    for (let v = first; v < first + count; v++) if (!present.has(v)) this.vertex(String(v));
    return true;
  }

  /** Integer labels are put in increasing order, unless all were listed before the first arc. */
  finish(notes: Notes, verbatim = false): LabeledGraph {
    const spelled = verbatim ? this.labels : respelled(this.labels, notes);
    const listed = this.beforeArcs < 0 || this.beforeArcs === spelled.length;
    const labels = [...new Set(spelled)];
    if ((!listed || spelled !== this.labels) && labels.every(isInteger)) labels.sort(byValue);
    const index = new Map(labels.map((label, v) => [label, v]));
    const image = spelled.map((label) => index.get(label) ?? 0);
    for (const v of this.loops) this.ends.push(v).push(v);
    const ends = this.ends.view();
    for (let i = 0; i < ends.length; i++) ends[i] = image[ends[i] ?? 0] ?? 0;
    addNotes(notes, this.merged);
    return { labels, ends: simplify(ends, labels, notes, this.fromBothEnds) };
  }
}
