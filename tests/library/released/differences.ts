// Where today's answers differ from the recorded ones on purpose. The recordings stay as they are.

/** As tests/data/calls has it. */
// biome-ignore lint/suspicious/noExplicitAny: each change knows the shape of its own outcomes.
type Outcome = any;

export interface Difference {
  /** The title of a library's call or a command line, or a pattern for several. */
  calls: string | RegExp;
  reason: string;
  /** From the recorded outcome to today's. */
  change(recorded: Outcome): Outcome;
}

/** Replaces a text in every string of the outcome. A line break in `now` adds a line of output. */
export const reworded =
  (before: string | RegExp, now: string) =>
  (recorded: Outcome): Outcome => {
    const changed = JSON.parse(JSON.stringify(recorded), (_, value) =>
      typeof value === "string" ? value.replace(before, now) : value,
    );
    changed.stdout &&= changed.stdout.flatMap((line) => line.split?.("\n") ?? [line]);
    return changed;
  };

/** Adds or replaces fields of a library's result, or of each line of --json. */
export const withFields =
  (fields: object) =>
  (recorded: Outcome): Outcome =>
    recorded.resolves
      ? { ...recorded, resolves: { ...recorded.resolves, ...fields } }
      : { ...recorded, stdout: recorded.stdout.map((line) => line && { ...line, ...fields }) };

export const concerns = ({ calls }: Difference, title: string): boolean =>
  typeof calls === "string" ? calls === title : calls.test(title);

export const differences: Difference[] = [
  {
    calls: /^link\(.*'caption'/,
    reason: "A caption is never last, where the full stop of a sentence would join it.",
    change: reworded(/caption=[^&]*$/, "$&&"),
  },
];
