// The graph as text: an edge list to edit, and a table to read.

import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { premisesIn } from "../../wasm/formats/graph-file.ts";
import { type Alternative, convert, type Graph, type ReadChoices, read } from "../../wasm/index.ts";
import { shortened } from "../../wasm/pictures/palette.ts";
import { whole } from "../../wasm/words/numbers.ts";
import { ColorLabel } from "../editor/color-label.tsx";
import { questionFor, rereadLabel } from "../files/import.ts";
import { keptPositions, scaledPositions } from "../files/placement.ts";
import { colorsNeeded, withGraph } from "../state/edits.ts";
import { hovered, pointing } from "../state/highlight.ts";
import { type Instance, nothingAssumed } from "../state/instance.ts";
import { type Asked, asking } from "../state/origin.ts";
import { query } from "../state/query.ts";
import { shownColoring } from "../state/shown.ts";
import { arcs, expectEdit, graph, instance, labels, load } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { focusable } from "../ui/focus.ts";
import { sentence } from "../ui/notices.ts";
import { listed, Waiting } from "./parts.tsx";

// A text area with more takes seconds to show.
const mostLines = 20_000;
const mostRows = 300;
const pauseMs = 350;

/** What the user typed. It stands for as long as the graph is the one that it belongs to. */
interface Typed {
  text: string;
  graph: Graph;
  error?: string;
  warnings?: string[];
  alternatives?: Alternative[];
  /** The question that the text leads to. */
  asked?: Asked | undefined;
  /** The answer to it, which holds while the text is edited. */
  choices?: ReadChoices | undefined;
}

const typed = signal<Typed | null>(null);
let sittings = 0;
/**
 * The instance before the text was touched, and what the text has made of it. Each edit starts from
 * the former, so a vertex that is deleted and typed or pasted again has all that it had.
 */
let edited: { base: Instance; made: Instance } | undefined;

const tooLong = (): boolean => labels.value.length + arcs.value.length > mostLines;

const written = query(
  () => (tooLong() ? null : graph.value),
  async (input, signal) =>
    input.labels.length > 0 ? (await convert(asRead(input), { to: "edgelist", signal })).text : "",
);

/** The same graph with these vertices first, as far as it has them. */
function reordered(found: Graph, first: readonly string[]): Graph {
  const present = new Set(found.labels);
  const names = [...new Set([...first.filter((label) => present.has(label)), ...found.labels])];
  const indices = new Map(names.map((label, v) => [label, v]));
  const moved = (v: number) => indices.get(found.labels[v] ?? "") ?? 0;
  return { labels: names, arcs: found.arcs.map(([u, v]) => [moved(u), moved(v)]) };
}

// In the order in which a reader would number the vertices, the list needs no roll call of them.
function asRead(input: Graph): Graph {
  const numbered = input.labels.every((label) => /^\d+$/.test(label));
  const mentioned = input.arcs.flat().map((v) => input.labels[v] ?? "");
  return reordered(
    input,
    numbered ? [...input.labels].sort((a, b) => Number(a) - Number(b)) : mentioned,
  );
}

/** Says what went with the vertices that the text no longer has. */
function losses({ labels, lists, painted, filled }: Instance, next: Graph): string[] {
  const staying = new Set(next.labels);
  const hadMore = (v: number) => lists?.[v] || (painted?.[v] != null && !filled?.[v]);
  const lost = labels.filter((label, v) => !staying.has(label) && hadMore(v));
  if (lost.length === 0) return [];
  return [`Gone with their pins and colors, until they are typed again: ${listed(lost, 6)}.`];
}

function retyped(base: Instance, now: Instance, next: Graph): Instance {
  const { lists, positions } = next;
  const kept = [now, base].map((old) => keptPositions(next, old));
  return {
    ...withGraph(base, next),
    ...(lists && { lists, k: colorsNeeded({ lists, k: base.k }) }),
    positions: positions ? scaledPositions(next) : (kept.findLast(({ length }) => length) ?? []),
  };
}

async function apply(entry: Typed): Promise<void> {
  const { text, choices = {} } = entry;
  const stands = () => typed.peek() === entry && entry.graph === graph.peek();
  try {
    const file = text.trim() === "" ? undefined : await read(text, choices);
    if (!stands()) return;
    const now = instance.peek();
    const base = edited?.made === now ? edited.base : now;
    const { lists, ...found }: Graph = file?.graphs[0] ?? { labels: [], arcs: [] };
    // Known vertices keep their order, which the trials of a seed follow.
    const next = found.positions || lists ? found : reordered(found, base.labels);
    const isSame = ({ labels, arcs }: Instance): boolean =>
      !lists && JSON.stringify(next) === JSON.stringify({ labels, arcs });
    const changed = isSame(base)
      ? base
      : { ...retyped(base, now, { ...next, lists }), ...nothingAssumed };
    const wanted = { ...changed, ...premisesIn(file ?? {}) };
    if (!isSame(now) || JSON.stringify(premisesIn(wanted)) !== JSON.stringify(premisesIn(now))) {
      if (!(await load(wanted, { gesture: `text ${sittings}` }))) return;
      edited = { base, made: instance.peek() };
    }
    // More may have been typed during the layout; its own turn is coming.
    const latest = typed.peek() ?? entry;
    if (latest !== entry) latest.graph = graph.peek();
    const warnings = [...losses(base, next), ...(file?.warnings ?? [])];
    const notes = { warnings, alternatives: file?.alternatives };
    typed.value = latest === entry ? { text, choices, graph: graph.peek(), ...notes } : latest;
  } catch (error) {
    const asked = await questionFor({ name: "the text", source: text, choices }, error, answer);
    if (stands()) typed.value = { ...entry, error: sentence(error), asked };
  }
}

function answer(choices: ReadChoices): void {
  const entry = { text: typed.peek()?.text ?? "", graph: graph.peek(), choices };
  typed.value = entry;
  expectEdit(apply(entry));
}

/** Whether the texts start or end with the same line, as after an edit and not after a new paste. */
function isEdited(before: string, text: string): boolean {
  const [old, now] = [before, text].map((each) => each.trim().split("\n"));
  return old?.[0] === now?.[0] || old?.at(-1) === now?.at(-1);
}

function onInput(text: string): void {
  const last = typed.peek();
  const choices = last?.graph === graph.peek() && isEdited(last.text, text) ? last.choices : {};
  const entry = { text, graph: graph.peek(), choices };
  typed.value = entry;
  const pause = new Promise((resolve) => setTimeout(resolve, pauseMs));
  expectEdit(pause.then(() => (typed.peek() === entry ? apply(entry) : undefined)));
}

function EdgeList() {
  const own = typed.value?.graph === graph.value ? typed.value : null;
  if (tooLong())
    return <p class="muted">The graph is too large to edit as text. Export writes it to a file.</p>;
  return (
    <div class="edge-list">
      <textarea
        aria-label="Edge list"
        aria-invalid={own?.error !== undefined}
        aria-busy={!own && written.value.pending}
        placeholder={"a b\nb c\nc a"}
        spellcheck={false}
        autocapitalize="off"
        readOnly={readonly.value}
        value={own?.text ?? written.value.last?.value ?? ""}
        onInput={(event) => onInput(event.currentTarget.value)}
        onFocus={() => sittings++}
      />
      {written.value.error && <Waiting for={written} text="" />}
      {own?.error && (
        <p class="problem" role="alert">
          The drawing is unchanged: {own.error}
        </p>
      )}
      {own?.warnings?.slice(0, 3).map((warning) => (
        <small key={warning}>{warning}</small>
      ))}
      <div class="row">
        {own?.asked && (
          <Button
            onClick={() => {
              asking.value = own.asked ?? null;
            }}
          >
            {rereadLabel}
          </Button>
        )}
        {own?.alternatives?.map(({ description, options }) => (
          <Button key={description} onClick={() => answer(options)}>
            {description}
          </Button>
        ))}
      </div>
    </div>
  );
}

function Neighbors() {
  const names = labels.value;
  const coloring = shownColoring.value;
  const rows = names
    .slice(0, mostRows)
    .map((label) => ({ label, around: [] as string[], own: [] as number[] }));
  for (const [index, ends] of arcs.value.entries()) {
    for (const [i, v] of ends.entries()) {
      rows[v]?.around.push(shortened(names[ends[1 - i] ?? 0] ?? ""));
      rows[v]?.own.push(index);
    }
  }
  if (rows.length === 0) return null;
  return (
    <section class="neighbors" aria-label="Vertices" {...focusable}>
      <table class="grid">
        <thead>
          <tr>
            <th>Vertex</th>
            {coloring && <th>Color</th>}
            <th>Neighbors</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, around, own }, v) => (
            <NeighborRow key={label} vertex={v} arcs={own}>
              <th scope="row" title={label}>
                {shortened(label, 16)}
              </th>
              {coloring && (
                <td>{(coloring[v] ?? -1) >= 0 && <ColorLabel color={coloring[v] ?? 0} />}</td>
              )}
              <td>{listed(around, 30)}</td>
            </NeighborRow>
          ))}
        </tbody>
      </table>
      {names.length > mostRows && (
        <small>
          These are the first {mostRows} of {whole(names.length)}.
        </small>
      )}
    </section>
  );
}

function NeighborRow(props: { vertex: number; arcs: number[]; children: ComponentChildren }) {
  const { vertex, arcs: own, children } = props;
  const lit = hovered.value.vertices.includes(vertex) || own.includes(hovered.value.arcs[0] ?? -1);
  return (
    <tr class={lit ? "lit" : ""} {...pointing([vertex], own)}>
      {children}
    </tr>
  );
}

export function TextView() {
  return (
    <>
      <p>
        The graph as text: each line is an edge, from its first vertex to its second.{" "}
        {!readonly.value &&
          "Edit it and the drawing follows, or paste a graph in any format that Import reads."}
      </p>
      <div class="pair grow text">
        <EdgeList />
        <Neighbors />
      </div>
    </>
  );
}
