// Results as people read them.
import type { ChromaticResult } from "../library/chromatic.ts";
import type { CountResult } from "../library/count.ts";
import type { InfoResult } from "../library/info.ts";
import type { AlonTarsiResult, CensusResult } from "../library/kappa.ts";
import type { SampleOptions, SampleResult } from "../library/sample.ts";
import type { SolveOptions } from "../library/solve.ts";
import type { SolveResult } from "../types.ts";

/** A label as it is, unless it could be taken for several. */
export const word = (label: string): string =>
  /^[^\s"]+$/.test(label) ? label : JSON.stringify(label);

function table(rows: Record<string, string | number | bigint>): string {
  const width = Math.max(...Object.keys(rows).map((name) => name.length));
  return Object.entries(rows)
    .map(([name, value]) => `${name.padEnd(width)}  ${value}`)
    .join("\n");
}

/** "a-b", with quotes around a label that has a hyphen itself. */
export const edgeName = (ends: readonly string[]): string =>
  ends.map((label) => (label.includes("-") ? JSON.stringify(label) : word(label))).join("-");

function colorClasses({
  labels,
  edges,
  coloring,
  colors,
}: Pick<SolveResult, "labels" | "edges" | "coloring" | "colors">): string[] {
  const names = edges?.map(edgeName) ?? labels.map(word);
  const classes: string[][] = [];
  coloring?.forEach((color, index) => {
    classes[color] ??= [];
    classes[color].push(names[index] ?? "");
  });
  return classes.flatMap(
    (members, color) => `${colors?.[color] ?? `color ${color}`}: ${members.join(" ")}`,
  );
}

/** Rounded up, so that it is still a bound. */
export function chance(bound: number): string {
  const rounded = Number(bound.toPrecision(2));
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 1);
  const shown = rounded >= bound ? rounded : Number((rounded + unit).toPrecision(2));
  return `wrong with probability at most ${shown < 0.001 ? shown.toExponential() : shown}`;
}

export function showSolve(result: SolveResult, { k }: SolveOptions): string {
  const { verdict, method, errorBound, reason } = result;
  const colors = result.edges ? `${k}-edge` : k;
  const headline = {
    colorable: `${colors}-colorable`,
    "not-colorable": `not ${colors}-colorable`,
    "none-or-many": `none or many ${colors}-colorings`,
    unknown: "unknown",
  }[verdict];
  let certainty = verdict === "unknown" ? "no answer" : "no error bound";
  if (errorBound !== null) certainty = errorBound === 0 ? "certain" : chance(errorBound);
  return [
    `${headline} (${certainty}; method: ${method})`,
    reason,
    ...(verdict === "none-or-many" ? ["To settle it, use --method auto."] : []),
    ...colorClasses(result),
  ].join("\n");
}

export function showCount({
  colorings,
  labels = [],
  shown,
  more,
  limit,
  ...names
}: CountResult): string {
  const listed = (shown ?? []).map((coloring, index) =>
    [`coloring ${index + 1}`, ...colorClasses({ ...names, labels, coloring })].join("\n  "),
  );
  let end = more ? "There are more." : "Every other coloring is a renaming of one of these.";
  if (limit) end = `The list ended early (${limit}).`;
  return [colorings, ...listed, ...(shown && colorings > 0n ? [end] : [])].join("\n");
}

type Bounds = Pick<ChromaticResult, "lower" | "upper" | "errorBound">;

export function showBounds(name: string, { lower, upper, errorBound }: Bounds): string {
  const value = lower === upper ? `${upper}` : `from ${lower} to ${upper}`;
  const certainty = errorBound === 0 ? "certain" : `the lower bound is ${chance(errorBound)}`;
  return `${name} ${value} (${certainty})`;
}

export function showChromatic(result: ChromaticResult): string {
  return [
    showBounds(result.edges ? "chromatic index" : "chromatic number", result),
    result.reason,
    ...colorClasses(result),
  ].join("\n");
}

export function showInfo(result: InfoResult): string {
  const { vertices, edges, maxDegree, components, format, labels, listed } = result;
  const shown = labels.slice(0, 100).map(word).join(" ");
  const rest = vertices > 100 ? " … (--json lists all)" : "";
  return table({
    format,
    vertices,
    edges,
    "max degree": maxDegree,
    components,
    ...(listed && { "with a list": listed }),
    labels: shown + rest,
  });
}

export function showSample(
  { trials, hits, firstHit, limit }: SampleResult,
  asked: SampleOptions,
): string {
  const rows = table({
    trials,
    hits,
    ...(trials > 0 && { rate: Number((hits / trials).toPrecision(4)) }),
    ...(firstHit !== null && { "first hit": `trial ${firstHit}` }),
  });
  return limit ? `${rows}\nThe run ended before all ${asked.trials} trials (${limit}).` : rows;
}

export function showCensus({ total, attainable, good, sumOfSquares }: CensusResult): string {
  return table({ "all w": total, attainable, good, "sum of squares": sumOfSquares });
}

export function showAlonTarsi({ difference, maxOutdegree }: AlonTarsiResult): string {
  const meaning =
    difference === 0n
      ? "A difference of 0 says nothing about colorings. Another orientation may."
      : `The difference is not 0, so the graph is ${maxOutdegree + 1}-colorable.`;
  return `${table({ difference, "max outdegree": maxOutdegree })}\n${meaning}`;
}
