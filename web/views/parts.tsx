// What the views have in common.
import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { type Stage, stage } from "../state/highlight.ts";
import type { Query } from "../state/query.ts";
import { readonly } from "../state/ui.ts";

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
}) {
  const { error, tooLarge, last } = props.for.value;
  if (error === undefined) return last ? null : <p class="muted waiting">{props.text}</p>;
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

export function Action(props: { onClick(): unknown; title?: string; children: ComponentChildren }) {
  return (
    <button type="button" class="small" title={props.title} onClick={() => props.onClick()}>
      {props.children}
    </button>
  );
}

export function listed(names: readonly string[], most = 12): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + rest;
}

/** Puts a moment of the algorithm on the drawing for as long as the component is shown. */
export function useStage(read: () => Stage | null): void {
  useSignalEffect(() => {
    stage.value = read();
    return () => {
      stage.value = null;
    };
  });
}
