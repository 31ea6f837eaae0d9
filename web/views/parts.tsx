// What the views have in common.
import { effect, type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Stage, stage } from "../state/highlight.ts";
import { essentials } from "../state/presenting.ts";
import type { Query } from "../state/query.ts";
import { arcs } from "../state/store.ts";
import { readonly } from "../state/ui.ts";

/** A view's first sentence: what to look at. A figure leaves that to the text around it. */
export function Lead({ children }: { children: ComponentChildren }) {
  return essentials.value ? null : <p class="lead">{children}</p>;
}

/** What is not the main picture. It computes nothing while it is closed. */
export function Fold(props: { title: string; open?: boolean; children: ComponentChildren }) {
  const chosen = useSignal<boolean | null>(null);
  const open = chosen.value ?? props.open ?? false;
  if (essentials.value) return props.open ? <div class="unfolded">{props.children}</div> : null;
  return (
    <details
      class="fold"
      open={open}
      onToggle={({ currentTarget }) => {
        if (currentTarget.open !== open) chosen.value = currentTarget.open;
      }}
    >
      <summary>{props.title}</summary>
      {open && <div class="unfolded">{props.children}</div>}
    </details>
  );
}

export function Empty({ children }: { children: ComponentChildren }) {
  return (
    <p class="empty">
      {children} {!readonly.value && "Draw a graph or pick an example to see it."}
    </p>
  );
}

/** Stands where a query's answer will be: a word while it is computed, or why there is none. */
export function Waiting<Input, Value>(props: {
  for: Query<Input, Value>;
  text: string;
  tooLarge?: string;
  /** The last answer is not shown meanwhile. */
  alone?: boolean;
}) {
  const { error, tooLarge, last } = props.for.value;
  if (error === undefined)
    return last && !props.alone ? null : <p class="muted waiting">{props.text}</p>;
  if (tooLarge) return <p class="caution">{props.tooLarge ?? error}</p>;
  return (
    <p class="caution">
      {error}{" "}
      <button type="button" class="small" onClick={props.for.retry}>
        Try again
      </button>
    </p>
  );
}

export function Stat({ name, children }: { name: string; children: ComponentChildren }) {
  return (
    <div class="stat">
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function listed(names: readonly string[], most = 12): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + rest;
}

/** Handlers by which pointer, finger and keyboard choose an item. It stays chosen when they leave. */
export function choosing<Item>(chosen: Signal<Item | null>, item: Item) {
  const choose = () => {
    chosen.value = item;
  };
  return { onPointerEnter: choose, onFocusIn: choose, onClick: choose };
}

/** Which of `count` equal strips of the event's element the pointer is in. */
export function indexAt(event: PointerEvent, axis: "x" | "y", count: number): number {
  const box = (event.currentTarget as Element).getBoundingClientRect();
  const part = (event[axis] - box[axis]) / (axis === "x" ? box.width : box.height);
  return Math.max(0, Math.min(count - 1, Math.floor(part * count)));
}

/** The keys of a slider over `count` items. Undefined for any other key. */
export function slideByKey(event: KeyboardEvent, at: number, count: number): number | undefined {
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: count }[event.key];
  if (to === undefined) return undefined;
  event.preventDefault();
  return Math.max(0, Math.min(count - 1, to));
}

/** The indices of the arcs whose ends are both among these vertices. */
export function arcsAmong(vertices: readonly number[]): number[] {
  const among = new Set(vertices);
  return arcs.value.flatMap((arc, index) => (arc.every((v) => among.has(v)) ? [index] : []));
}

/**
 * Puts a moment of the algorithm on the drawing for as long as the component is shown. It follows
 * the signals that `read` reads, and `inputs`.
 */
export function useStage(read: () => Stage | null, inputs: unknown[] = []): void {
  useLayoutEffect(
    () =>
      effect(() => {
        const moment = read();
        if (!moment) return undefined;
        stage.value = moment;
        return () => {
          if (stage.peek() === moment) stage.value = null;
        };
      }),
    inputs,
  );
}
