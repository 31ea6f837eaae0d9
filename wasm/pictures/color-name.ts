/**
 * A color without a name is called by its number. Numbers that are names already are passed over,
 * so 4 follows the names 1, 2 and 3.
 */
export function colorName(color: number, names?: readonly string[] | null): string {
  if (!names) return String(color);
  return (
    names[color] ??
    String(
      names
        .filter((name) => /^[1-9]\d*$/.test(name))
        .map(Number)
        .filter((taken) => taken >= names.length)
        .sort((a, b) => a - b)
        .reduce((number, taken) => (taken <= number ? number + 1 : number), color),
    )
  );
}
