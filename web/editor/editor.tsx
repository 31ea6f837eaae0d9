import { effect, useComputed, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { whole } from "../../wasm/words/numbers.ts";
import { Caption } from "../examples/caption.tsx";
import { board } from "../state/board.ts";
import { hovered, nothing } from "../state/highlight.ts";
import { drawingLimits } from "../state/instance.ts";
import { drawn, graph, labels, ownDecomposition, positions, vertexCount } from "../state/store.ts";
import { pageScrolls, readonly, tool } from "../state/ui.ts";
import { focusable } from "../ui/focus.ts";
import { dismiss } from "../ui/notices.ts";
import { Toast } from "../ui/toast.tsx";
import { cursor, hover, isEmpty, listing, rename, renaming } from "./actions.ts";
import { ListDialog } from "./color-dialogs.tsx";
import { Facts } from "./facts.tsx";
import { FromTable } from "./from-table.tsx";
import { onEditorKey, showCursor } from "./keyboard.ts";
import { Overlay, Underlay } from "./marks.tsx";
import { PaintBar } from "./paint-bar.tsx";
import { listenToPointers } from "./pointer.ts";
import { Printed } from "./printed.tsx";
import { showGraph } from "./renderer.ts";
import { Prompt, Toolbar } from "./toolbar.tsx";
import { resize, size, toScreen } from "./viewport.ts";

// A notice and its actions are about the graph, or its decomposition, as it was.
effect(() => {
  graph.value;
  ownDecomposition.value;
  dismiss();
});

function NameField({ vertex, refocus }: { vertex: number; refocus(): void }) {
  const input = useRef<HTMLInputElement>(null);
  const problem = useSignal<string | undefined>(undefined);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const { x, y } = toScreen(positions.value[vertex] ?? { x: 0, y: 0 });
  const left = Math.max(4, Math.min(size.value.width - 164, x - 80));
  const top = Math.max(4, Math.min(size.value.height - 76, y - 16));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    problem.value = event.key === "Enter" ? rename(vertex, input.current?.value ?? "") : undefined;
    if (problem.value) return;
    renaming.value = null;
    refocus();
  }

  function onBlur(): void {
    if (renaming.peek() === vertex) rename(vertex, input.current?.value ?? "");
    renaming.value = null;
  }

  return (
    <div class="name-field" style={{ left: `${left}px`, top: `${top}px` }}>
      <input
        ref={input}
        aria-label="Vertex name"
        defaultValue={labels.peek()[vertex]}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      {problem.value && <p role="alert">{problem.value}</p>}
    </div>
  );
}

function Placeholder() {
  if (vertexCount.value === 0) {
    const text = "Click anywhere to add a vertex, drop or paste a file, or pick an example.";
    return <p class="placeholder">{readonly.value ? "The graph is empty." : text}</p>;
  }
  if (drawn.value) return null;
  return (
    <p class="placeholder">
      This graph is too large to draw: the editor holds {whole(drawingLimits.vertices)} vertices and{" "}
      {whole(drawingLimits.edges)} edges. Run and Export still work.
    </p>
  );
}

export function Editor() {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const refocus = () => surface.current?.focus({ preventScroll: true });
  const classes = useComputed(() => {
    const over = isEmpty(hovered.value) ? "" : "over";
    return `surface ${tool.value} ${over} ${pageScrolls.value ? "scrolls" : ""}`;
  });

  useLayoutEffect(() => {
    const element = surface.current as HTMLElement;
    const stopShowing = showGraph(canvas.current as HTMLElement);
    const listening = new AbortController();
    listenToPointers(element, listening.signal);
    const measure = () => resize(element.clientWidth, element.clientHeight);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => {
      observer.disconnect();
      listening.abort();
      stopShowing();
    };
  }, []);

  return (
    <section class="editor" aria-label="Graph">
      <Toolbar />
      <Prompt refocus={refocus} />
      <div class="drawing">
        <div
          ref={surface}
          class={classes}
          role="application"
          aria-label="Graph drawing. Arrow keys move a cursor and Enter acts on it. Help lists all keys, and the Text view has the graph as a list."
          {...focusable}
          inert={!drawn.value}
          onKeyDown={onEditorKey}
          onKeyUp={(event) => event.key === "Tab" && showCursor()}
          onBlur={() => {
            if (renaming.peek() !== null) return;
            // A board's cell stays selected, for the palette.
            if (!board.peek()) cursor.value = null;
            hover(nothing);
          }}
        >
          <Underlay />
          <div ref={canvas} class="canvas" />
          <Overlay />
        </div>
        <Placeholder />
        <Printed />
        {renaming.value !== null && (
          <NameField key={renaming.value} vertex={renaming.value} refocus={refocus} />
        )}
      </div>
      <Toast />
      <PaintBar />
      <Facts />
      <FromTable />
      <Caption />
      {listing.value !== null && <ListDialog vertex={listing.value} />}
    </section>
  );
}
