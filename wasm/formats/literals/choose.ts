// Chooses which of the things found in a program are its graphs.
import { kinds } from "../tables/table.ts";
import { names } from "./names.ts";
import { sequence, wordsOf } from "./nests.ts";
import type { Group } from "./parse.ts";
import type { Draft, Program } from "./program.ts";

/** The literals that are graphs by their names, or else by standing alone or by linking up. */
function looseDrafts(program: Program): Draft[] {
  const lists = [...program.entries].filter(([name, entries]) =>
    name
      ? entries.length > 1
      : entries.length === program.statements && entries.length > 1 && !program.loose[0],
  );
  const nests = [
    ...lists.map(([name, entries]) => ({ nest: sequence(entries), name: name && "adj" })),
    ...program.loose.filter(({ name }) => !lists.some(([list]) => list && list === name)),
  ].filter(({ name }) => !names.vertices.test(name));
  const [tails, heads] = [/^(s|src|sources?|from)$/, /^(t|dst|targets?|to)$/].map((name) =>
    wordsOf([...program.bound].find(([key]) => name.test(key))?.[1]),
  );
  if (tails && tails.length === heads?.length && !tails.includes("t") && !heads.includes("s"))
    return [
      { parts: tails.map((tail, i) => ({ kind: kinds.path, labels: [tail, heads[i] ?? ""] })) },
    ];
  const named = nests.filter(({ name }) => names.graph.test(name));
  return (named.length > 0 ? named : nests).map((part) => ({ parts: [part] }));
}

/** `isAlone` if the text holds nothing but the graphs. */
export function chooseDrafts(program: Program): {
  drafts: Draft[];
  nodes: Group | undefined;
  isAlone: boolean;
  isNamed: boolean;
} {
  const hasEdges = ({ parts }: Draft): boolean =>
    parts.some((part) => "nest" in part || part.kind !== kinds.vertices);
  const made = program.made.filter(hasEdges);
  const drafts = made.length > 0 ? made : looseDrafts(program);
  const nameOfPart = (part: Draft["parts"][number]): string => ("nest" in part ? part.name : "");
  const used = drafts.flatMap(({ parts }) => parts.map(nameOfPart).filter(Boolean));
  // A loop that adds the items of the one list of edges adds nothing else.
  const isWalked =
    made.length === 0 &&
    used.some((name) =>
      new RegExp(String.raw`\bfor\b.*(\b(in|of)|:) *${name.replace(/\W/g, "")}\b`).test(
        program.text,
      ),
    );
  const changed = [
    ...used,
    ...[...program.byVariable].filter(([, draft]) => made.includes(draft)).map(([name]) => name),
  ].map((name) => program.changed.get(name));
  const at =
    (isWalked ? undefined : program.computedEdge) ??
    changed.find((each) => each !== undefined && (made.length === 0 || !program.hasLogic));
  if (at !== undefined) throw program.refusal(at);
  const [only] = drafts.length === 1 ? drafts : [];
  const others = program.made.filter((draft) => !hasEdges(draft));
  if (only) {
    only.count ??=
      others.find(({ count }) => count)?.count ?? (program.vertices ? undefined : program.count);
    const listed =
      made.length === 0 && program.vertices
        ? [{ kind: kinds.vertices, labels: program.vertices }]
        : [];
    only.parts = [...listed, ...others.flatMap(({ parts }) => parts), ...only.parts];
  }
  const nodes = program.loose.find(({ name }) => names.vertices.test(name))?.nest;
  const parts =
    drafts.length + Number(program.vertices !== undefined) + Number(program.count !== undefined);
  const isAlone =
    program.statements <= parts || program.entries.get("")?.length === program.statements;
  return {
    drafts,
    nodes,
    isAlone,
    isNamed:
      made.length > 0 ||
      used.some((name) => names.graph.test(name)) ||
      (used.length === 0 &&
        drafts[0]?.parts.some((part) => "kind" in part && part.kind === kinds.path) === true),
  };
}
