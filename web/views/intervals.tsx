// The picture of a path decomposition: a row for each vertex, a column for each bag.
import { useSignal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import type { DecomposeResult } from "../../wasm/index.ts";
import { shortened } from "../../wasm/pictures/palette.ts";
import { counted } from "../../wasm/words/numbers.ts";
import { hovered, pointed, pointing } from "../state/highlight.ts";
import { essentials } from "../state/presenting.ts";
import { hasTask } from "../state/task.ts";
import { arcsAmong, indexAt, listed, slideByKey, useStage } from "./parts.tsx";

interface Props {
  labels: readonly string[];
  found: DecomposeResult;
  /** A row of its own for each name, rather than an overview. */
  named: boolean;
  /** Absent when the order may not be changed. `move` gets the latest row, which may not show yet. */
  onReorder: ((label: string, move: (row: number) => number, gesture: string) => void) | undefined;
}

const mostDrawnRows = 1500;
const rowHeight = 24;
const compactHeight = 236;

function locate(labels: readonly string[], { order, bags }: DecomposeResult) {
  const spans = new Map(
    labels.map((label, vertex) => [label, { label, vertex, row: 0, first: -1, last: -1 }]),
  );
  for (const [row, label] of order.entries()) Object.assign(spans.get(label) ?? {}, { row });
  for (const [index, bag] of bags.entries()) {
    for (const span of bag.map((label) => spans.get(label))) {
      if (span) Object.assign(span, { first: span.first < 0 ? index : span.first, last: index });
    }
  }
  return [...spans.values()];
}

type Span = ReturnType<typeof locate>[number];

const percent = (part: number, all: number): string => `${(100 * part) / all}%`;

let drags = 0;

function Names({ spans, onReorder }: { spans: Span[]; onReorder: Props["onReorder"] }) {
  const held = useRef<string | null>(null);
  const focused = useSignal(0);
  const list = useRef<HTMLDivElement>(null);

  function onKeyDown(event: KeyboardEvent, { label, row }: Span): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const other = spans.find((span) => span.row === row + step);
    if (event.shiftKey) onReorder?.(label, (latest) => latest + step, `order ${label}`);
    else if (other) (list.current?.children[other.vertex] as HTMLElement | undefined)?.focus();
  }

  // The rows keep their place in the document and are only shown in order, so that a moved row
  // slides, and keeps the focus.
  return (
    <div
      ref={list}
      class={onReorder ? "names movable" : "names"}
      onPointerDown={(event) => {
        const row = indexAt(event, "y", spans.length);
        held.current = spans.find((span) => span.row === row)?.label ?? null;
        drags++;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (held.current === null) return;
        onReorder?.(held.current, () => indexAt(event, "y", spans.length), `drag ${drags}`);
      }}
      onLostPointerCapture={() => {
        held.current = null;
      }}
    >
      {spans.map((span) => (
        <button
          key={span.label}
          type="button"
          style={{ top: `${span.row * rowHeight}px` }}
          title={onReorder ? "Drag, or press Shift+↑ or Shift+↓, to reorder" : span.label}
          aria-label={`${span.label}: bags ${span.first + 1} to ${span.last + 1}`}
          tabIndex={span.vertex === Math.min(focused.value, spans.length - 1) ? 0 : -1}
          {...pointing([span.vertex])}
          onFocus={() => {
            focused.value = span.vertex;
          }}
          onKeyDown={(event) => onKeyDown(event, span)}
        >
          <span>{shortened(span.label, 14)}</span>
        </button>
      ))}
    </div>
  );
}

function Bars(props: { spans: Span[]; bags: number; bag: number | null; named: boolean }) {
  const { spans, bags, bag, named } = props;
  const lit = new Set([...hovered.value.vertices, ...(bag === null ? pointed.value.vertices : [])]);
  const isLit = (span: Span) =>
    lit.has(span.vertex) || (bag !== null && span.first <= bag && bag <= span.last);
  if (named) {
    return spans.map((span) => (
      <i
        key={span.label}
        class={isLit(span) ? "bar lit" : "bar"}
        style={{
          top: `${span.row * rowHeight}px`,
          left: percent(span.first, bags),
          width: percent(span.last - span.first + 1, bags),
        }}
      />
    ));
  }
  const stride = Math.ceil(spans.length / mostDrawnRows);
  const path = (some: Span[]) =>
    some.map((s) => `M${s.first} ${s.row + 0.5}H${s.last + 1}`).join("");
  const drawn = spans.filter(({ row }) => row % stride === 0);
  return (
    <svg
      viewBox={`0 0 ${bags} ${spans.length}`}
      preserveAspectRatio="none"
      stroke-width={Math.max(1, (0.6 * compactHeight) / spans.length)}
      aria-hidden="true"
    >
      <path d={path(drawn)} />
      <path class="lit" d={path(drawn.filter(isLit))} />
    </svg>
  );
}

function Sizes({ bags, width }: DecomposeResult) {
  const stride = Math.ceil(bags.length / mostDrawnRows);
  const columns = (keep: (size: number) => boolean) =>
    bags
      .map(({ length }, i) =>
        i % stride === 0 && keep(length)
          ? `M${i + 0.04} ${width + 1}v${-length}h${stride - 0.08}v${length}z`
          : "",
      )
      .join("");
  return (
    <>
      <svg
        viewBox={`0 0 ${bags.length} ${width + 1}`}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <path d={columns((size) => size <= width)} />
        <path class="widest" d={columns((size) => size > width)} />
      </svg>
      {bags.length <= 20 && bags.map((members, index) => <b key={index}>{members.length}</b>)}
    </>
  );
}

/** Shows a bag on the drawing, with the edges behind it solid and those to come dashed. */
function BagOnDrawing({ spans, bag }: { spans: Span[]; bag: number }) {
  const met = spans.filter(({ first }) => first <= bag);
  useStage(
    () => ({
      bag: met.filter(({ last }) => bag <= last).map(({ vertex }) => vertex),
      done: arcsAmong(met.map(({ vertex }) => vertex)),
    }),
    [spans, bag],
  );
  return null;
}

export function Intervals({ labels, found, named, onReorder }: Props) {
  const spans = useMemo(() => locate(labels, found), [labels, found]);
  const sizes = useMemo(() => <Sizes {...found} />, [found]);
  const count = found.bags.length;
  // A figure shows a bag before it is touched, and keeps the last one. An exercise lights its own.
  const keepsBag = essentials.value && !hasTask.value;
  const chosen = useSignal(keepsBag ? Math.floor(count / 2) : null);
  const bag = chosen.value !== null && chosen.value < count ? chosen.value : null;
  const members = found.bags[bag ?? -1];

  const longest = named ? Math.min(14, Math.max(...labels.map((label) => label.length))) : 0;

  function choose(index: number | null): void {
    chosen.value = index;
  }
  const release = () => keepsBag || choose(null);

  const follow = {
    onPointerDown: (event: PointerEvent) => choose(indexAt(event, "x", count)),
    onPointerMove: (event: PointerEvent) => choose(indexAt(event, "x", count)),
    onPointerLeave: (event: PointerEvent) => event.pointerType === "touch" || release(),
  };

  const reading = members
    ? `Bag ${(bag ?? 0) + 1} of ${count} holds ${counted(members.length, "vertex", "vertices")}: ${listed(members, 8)}`
    : `Point at a column to light its bag in the graph.${onReorder && named ? " Drag a name to reorder." : ""}`;

  return (
    <div class="intervals" style={{ "--names": `${Math.max(54, 30 + 7.5 * longest)}px` }}>
      <div class="intervals-head">
        <p class={members ? "reading" : "reading muted"}>{reading}</p>
        <small>Bag size</small>
        <div
          class="sizes"
          role="slider"
          tabIndex={0}
          aria-label="Bag"
          aria-valuemin={1}
          aria-valuemax={count}
          aria-valuenow={(bag ?? 0) + 1}
          aria-valuetext={reading}
          onKeyDown={(event) => choose(slideByKey(event, bag ?? 0, count) ?? bag)}
          onFocus={() => choose(bag ?? 0)}
          onBlur={release}
          {...follow}
        >
          {sizes}
        </div>
      </div>
      {bag !== null && <BagOnDrawing spans={spans} bag={bag} />}
      {named ? <Names spans={spans} onReorder={onReorder} /> : <small>Vertices</small>}
      <div
        class="bars"
        style={{ height: `${named ? spans.length * rowHeight : compactHeight}px` }}
        {...follow}
      >
        {bag !== null && (
          <i class="column" style={{ left: percent(bag, count), width: percent(1, count) }} />
        )}
        <Bars spans={spans} bags={count} bag={bag} named={named} />
      </div>
    </div>
  );
}
