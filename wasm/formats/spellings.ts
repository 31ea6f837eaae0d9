// In a list, a label is all that identifies a vertex, and programs spell one label in several ways:
// 12 as 12.0 or 1.2E+01, and ü as one character or as two.
import { type LabeledGraph, simplify } from "./graph-file.ts";
import { excerpt } from "./text.ts";

function asIntegers(labels: string[]): string[] | undefined {
  const plain = labels.map((label) => label.normalize("NFKC"));
  const whole = (text: string): boolean =>
    /^-?\d+(\.0*|(\.\d+)?e\+\d+)?$/i.test(text) && Number.isSafeInteger(Number(text));
  if (!plain.every(whole)) return undefined;
  return plain.map((text) => (/^-?\d+$/.test(text) ? text : String(Number(text))));
}

export function mergeSpellings(graph: LabeledGraph, warnings: string[]): LabeledGraph {
  if (!graph.labels.some((label) => /[^ -~]|^-?\d+[.e]/i.test(label))) return graph;
  const integers = asIntegers(graph.labels);
  const spelled = integers ?? graph.labels.map((label) => label.normalize());
  const labels = [...new Set(spelled)];
  const changed = spelled.findIndex((label, v) => label !== graph.labels[v]);
  if (changed < 0 || (!integers && labels.length === spelled.length)) return graph;
  const example = excerpt(graph.labels[changed] ?? "");
  warnings.push(
    integers
      ? `Labels such as ${example} were read as integers.`
      : `Labels such as ${example} that differ only in how accents are stored were taken as one.`,
  );
  if (integers) labels.sort((a, b) => Number(a) - Number(b));
  const index = new Map(labels.map((label, v) => [label, v]));
  const image = spelled.map((label) => index.get(label) ?? 0);
  return {
    labels,
    ends: simplify(
      graph.ends.map((v) => image[v] ?? 0),
      labels,
      warnings,
    ),
  };
}
