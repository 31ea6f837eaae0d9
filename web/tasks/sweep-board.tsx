// Where the reader fills in one step of the sweep.
import type { ComponentChildren } from "preact";
import type { Exercise, TracedVertex } from "../../wasm/index.ts";
import { shortened } from "../../wasm/pictures/palette.ts";
import { integer } from "../../wasm/words/numbers.ts";
import { pointing } from "../state/highlight.ts";
import { arcIndex } from "../state/store.ts";
import { useStage } from "../views/parts.tsx";
import { signs } from "../views/step/windows.tsx";
import type { BoardProps } from "./task.ts";

export type Posed = Exercise<"sweep">;
type Props = BoardProps<"sweep">;

/** The next arc's tail and head, as they are after it. */
export const endsOf = ({ arcs, step, after }: Posed): TracedVertex[] =>
  (arcs[step] ?? []).flatMap((v) => after.bag.filter(({ vertex }) => vertex === v));

function Windows({ exercise, work, move }: Props) {
  const { graph, k, w, arcs, step } = exercise;
  const windows = [0, 1].map((place) => work.windows?.[place] ?? []);
  function toggle(place: number, score: number): void {
    const toggled = (old: readonly number[]) =>
      old.includes(score) ? old.filter((each) => each !== score) : [...old, score];
    move({ windows: windows.map((old, i) => (i === place ? toggled(old) : old)) });
  }
  return (
    <table class="grid" aria-label="Windows">
      <thead>
        <tr>
          {["Vertex", "So far", "To come", "w", "Window"].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {endsOf(exercise).map(({ vertex }, place) => (
          <tr key={vertex} {...pointing([vertex])}>
            <th scope="row">{shortened(graph.labels[vertex] ?? "", 7)}</th>
            <td class="signs">{signs(arcs.slice(0, step + 1), vertex)}</td>
            <td class="signs">{signs(arcs.slice(step + 1), vertex) || <small>none</small>}</td>
            <td>{w[vertex]}</td>
            <td class="scores">
              {Array.from({ length: k }, (_, score) => (
                <button
                  key={score}
                  type="button"
                  aria-label={`${score} in the window of ${graph.labels[vertex]}`}
                  aria-pressed={windows[place]?.includes(score)}
                  onClick={() => toggle(place, score)}
                >
                  {score}
                </button>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Cell {
  scores: readonly number[];
  value: ComponentChildren;
}

function Cells({ exercise, title, cells }: { exercise: Posed; title: string; cells: Cell[] }) {
  return (
    <table class="grid cells" aria-label={`${title} the arc`}>
      <thead>
        <tr>
          {exercise.after.bag.map(({ vertex }) => (
            <th key={vertex} {...pointing([vertex])}>
              {shortened(exercise.graph.labels[vertex] ?? "", 4)}
            </th>
          ))}
          <th class="value">{title}</th>
        </tr>
      </thead>
      <tbody>
        {cells.map(({ scores, value }) => (
          <tr key={String(scores)}>
            {scores.map((score, i) => (
              <td key={i}>{score}</td>
            ))}
            <td class="value">{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Tables({ exercise, work, move }: Props) {
  const { before, after, cells } = exercise;
  // In the columns of the new table. A vertex that only now enters the bag has scored 0.
  const columns = after.bag.map(({ vertex }) =>
    before.bag.findIndex((old) => old.vertex === vertex),
  );
  const old = before.rows
    .filter(({ value }) => value !== 0n)
    .map(({ residues, value }) => ({
      scores: columns.map((i) => residues[i] ?? 0),
      value: integer(value),
    }));
  const asked = cells.map(({ residues }, place) => ({
    scores: residues,
    value: (
      <input
        type="number"
        aria-label={`Cell ${residues.join(", ")}`}
        value={work.cells?.[place] ?? ""}
        onInput={({ currentTarget: { value } }) => {
          const typed = cells.map((_, i) => (i === place ? value : (work.cells?.[i] ?? "")));
          move({ cells: typed }, `cell ${place}`);
        }}
      />
    ),
  }));
  return (
    <>
      <p role="status">
        Now the table. A cell counts the sets of arcs with its scores: those of even size, minus
        those of odd size. An old cell that is not listed is 0.
        {cells.length < after.cells &&
          ` Fill in these ${cells.length} of the ${after.cells} new ones.`}
      </p>
      <div class="tables">
        <Cells exercise={exercise} title="Before" cells={old} />
        <Cells exercise={exercise} title="After" cells={asked} />
      </div>
    </>
  );
}

export function Board(props: Props) {
  const { k, w, arcs, step, after } = props.exercise;
  useStage(() => {
    const done = arcs.slice(0, step + 1).map(arcIndex.value);
    return { w, done, current: done.at(-1), bag: after.bag.map(({ vertex }) => vertex) };
  }, [props.exercise]);
  return (
    <>
      <p>
        In a set of arcs, a vertex scores +1 for each arc out (+) and −1 for each arc in (−), mod{" "}
        {k}. Its <b>window</b> has the scores that some of the arcs so far, with the new one, can
        reach, and that some of those to come can complete to its target w.
      </p>
      <Windows {...props} />
      {/* The table's rows would give the windows away. */}
      {props.work.cells && <Tables {...props} />}
    </>
  );
}
