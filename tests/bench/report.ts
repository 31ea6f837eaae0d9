export function printTable(header: string[], rows: (string | number)[][]): void {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const rule = `|---|${"---:|".repeat(header.length - 1)}`;
  console.log(`${[line(header), rule, ...rows.map(line)].join("\n")}\n`);
}

/** Two significant digits, or a dash for what was not measured. */
export function figure(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return "–";
  const rounded = Number(value.toPrecision(2));
  return rounded >= 1e6
    ? rounded.toExponential().replace("+", "")
    : rounded.toLocaleString("en-US", { maximumSignificantDigits: 2 });
}

export const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
