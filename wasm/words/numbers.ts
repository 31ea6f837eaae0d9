// Numbers as people read them.

// Made on demand, since few commands need it and it is slow to start.
let grouped: Intl.NumberFormat | undefined;

export function whole(value: number | bigint): string {
  grouped ??= new Intl.NumberFormat("en-US");
  return grouped.format(value).replace("-", "−");
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${whole(count)} ${count === 1 ? one : many}`;

export const raised = (exponent: number): string =>
  String(exponent).replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");

/** From the decimal logarithm, so that it also serves values beyond the range of a double. */
export function scientific(log: number): string {
  const exponent = Math.floor(log + 0.002);
  const lead = Number((10 ** (log - exponent)).toFixed(1));
  return `${lead === 1 ? "" : `${lead} × `}10${raised(exponent)}`;
}

export function log10(value: bigint): number {
  const digits = value.toString();
  return digits.length + Math.log10(Number(`0.${digits.slice(0, 16)}`));
}

/** Whole numbers exactly up to a billion, and everything else to two or three digits. */
export function amount(value: number): string {
  // The library caps sizes there.
  if (value >= 1e300) return `over 10${raised(300)}`;
  if (value >= 1e9 || (value > 0 && value < 1e-4)) return scientific(Math.log10(value));
  return value >= 100 ? whole(Math.round(value)) : String(Number(value.toPrecision(3)));
}

/** An exact integer while it is short enough to read. */
export function integer(value: bigint, mostDigits = 18, about = "about"): string {
  const size = value < 0n ? -value : value;
  if (size.toString().length <= mostDigits) return whole(value);
  return `${about} ${value < 0n ? "−" : ""}${scientific(log10(size))}`;
}

export function duration(seconds: number): string {
  const units = [
    [3.156e7, "years"],
    [86_400, "days"],
    [3600, "h"],
    [60, "min"],
  ] as const;
  const [length, name] = units.find(([each]) => seconds >= 2 * each) ?? [1, "s"];
  if (seconds < 0.0995) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  return `${amount(Number((seconds / length).toPrecision(2)))} ${name}`;
}

/** The library writes powers for a terminal, as 10^19. */
export const typeset = (text: string): string =>
  text.replace(/(\d)\^(\d+)/g, (_, digit, exponent) => digit + raised(Number(exponent)));

/** Such as "3⁴ = 81". */
export const power = (base: number, exponent: number): string =>
  `${base}${raised(exponent)} = ${amount(base ** exponent)}`;
