// Builds a graph whose vertices are known by their labels alone, as in lists and tables.
import {
  addNotes,
  assume,
  Ints,
  type LabeledGraph,
  type Notes,
  newNotes,
  simplify,
} from "./graph-file.ts";
import { checkVertexCount } from "./limits.ts";
import { excerpt } from "./text.ts";

export const isInteger = (text: string): boolean => /^[-+]?\d+$/.test(text);

const byValue = (a: string, b: string): number =>
  Number(a) - Number(b) || Number(BigInt(a) - BigInt(b));

/** The same for labels that differ only in spaces, a closing full stop, or how accents are stored. */
export const folded = (label: string): string =>
  /^[!-~]*\w$/.test(label)
    ? label
    : label
        .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
        .normalize()
        .replace(/\s+/g, " ")
        .trim()
        .replace(/(?<=[^. ]) ?\.$/, "");

/** Programs spell 12 as 12.0 or 1.2E+01. */
function respelled(labels: string[], notes: Notes): string[] {
  if (!labels.some((label) => /[^ -~]|^-?\d+[.e]/i.test(label))) return labels;
  const plain = labels.map((label) => label.normalize("NFKC"));
  const isWhole = (text: string): boolean =>
    /^-?\d+(\.0*|(\.\d+)?e\+\d+)?$/i.test(text) && Number.isSafeInteger(Number(text));
  if (!plain.every(isWhole)) return labels;
  const spelled = plain.map((text) => (isInteger(text) ? text : String(Number(text))));
  const changed = labels.find((label, v) => label !== spelled[v]);
  if (changed === undefined) return labels;
  notes.warnings.push(`Labels such as ${excerpt(changed)} were read as integers.`);
  return spelled;
}

/** Letter case tells a from A, but hardly Ann from ann. */
export function noteCase(labels: string[], notes: Notes, what = "vertices"): void {
  const seen = new Map<string, string>();
  for (const label of labels) {
    if (!/\p{L}\P{L}*\p{L}/u.test(label)) continue;
    const key = folded(label).normalize("NFKC").toLowerCase();
    const twin = seen.get(key);
    seen.set(key, label);
    if (twin === undefined) continue;
    assume(notes, `${excerpt(twin)} and ${excerpt(label)} are different ${what}`);
    return;
  }
}

export class Builder {
  readonly labels: string[] = [];
  /** By folded label. */
  private readonly index = new Map<string, number>();
  /** The folded labels of the vertices that were written in several ways. */
  private readonly plainest = new Map<number, string>();
  private readonly ends = new Ints();
  private readonly loops = new Set<number>();
  private beforeArcs = -1;
  private readonly merged = newNotes();

  /** Lists of neighbors and matrices name an edge from both its ends. */
  constructor(
    public fromBothEnds = false,
    private readonly verbatim = false,
  ) {}

  has(label: string): boolean {
    return this.index.has(this.verbatim ? label : folded(label));
  }

  /** Adds the vertex if it is new. */
  vertex(label: string, line = 0): number {
    const key = this.verbatim ? label : folded(label);
    const known = this.index.get(key);
    if (known === undefined) {
      checkVertexCount(this.labels.push(label), line);
      this.index.set(key, this.labels.length - 1);
      return this.labels.length - 1;
    }
    if (label !== this.labels[known]) this.plainest.set(known, key);
    return known;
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
  finish(notes: Notes): LabeledGraph {
    const [example] = this.plainest.values();
    const written = this.labels.map((label, v) => this.plainest.get(v) ?? label);
    const spelled = this.verbatim ? written : respelled(written, notes);
    if (example !== undefined)
      notes.warnings.push(
        `Labels such as ${excerpt(example)} that differ only in spaces, a closing full stop or how accents are stored were taken as one.`,
      );
    if (!this.verbatim) noteCase(spelled, notes);
    const listed = this.beforeArcs < 0 || this.beforeArcs === spelled.length;
    const labels = [...new Set(spelled)];
    if ((!listed || spelled !== written) && labels.every(isInteger)) labels.sort(byValue);
    const index = new Map(labels.map((label, v) => [label, v]));
    const image = spelled.map((label) => index.get(label) ?? 0);
    for (const v of this.loops) this.ends.push(v).push(v);
    const ends = this.ends.view();
    for (let i = 0; i < ends.length; i++) ends[i] = image[ends[i] ?? 0] ?? 0;
    addNotes(notes, this.merged);
    return { labels, ends: simplify(ends, labels, notes, this.fromBothEnds) };
  }
}
