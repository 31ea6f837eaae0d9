// Why not? It lights a subgraph that is itself not colorable, and steps through the argument on it.
import { batch, signal, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type ArgumentStep, type ExplainResult, explain } from "../../wasm/index.ts";
import { doubtAfter } from "../../wasm/words/certainty.ts";
import { typeset } from "../../wasm/words/numbers.ts";
import type { Selection } from "../state/edits.ts";
import { spotlight } from "../state/highlight.ts";
import { pins } from "../state/paint.ts";
import { abandonWork } from "../state/run.ts";
import { arcs, labels, problem } from "../state/store.ts";
import { embedded } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { focusDrawing } from "../ui/focus.ts";
import { IconButton } from "../ui/icon.tsx";
import { advise, consult, named } from "./advice.ts";
import { closeInOn } from "./viewport.ts";

/** `step` counts from 1; at 0 only the subgraph is lit. */
const explained = signal<{ found: ExplainResult; within: Selection; step: number } | null>(null);

function arcsBetween(edges: readonly (readonly [string, string])[]): number[] {
  const key = (a = "", b = ""): string => JSON.stringify([a, b].sort());
  const wanted = new Set(edges.map(([a, b]) => key(a, b)));
  const names = labels.peek();
  return arcs
    .peek()
    .flatMap(([u, v], index) => (wanted.has(key(names[u], names[v])) ? [index] : []));
}

function lightOf({ vertices, because }: ArgumentStep) {
  const reasons = because.map((neighbor) => [vertices[0] ?? "", neighbor] as const);
  return {
    subject: named(vertices),
    because: { ...named(because), arcs: arcsBetween(reasons) },
  };
}

function show(found: ExplainResult, step = 0): void {
  const within = { ...named(found.vertices), arcs: arcsBetween(found.edges) };
  const moment = found.argument?.[step - 1];
  const colors = new Map(moment?.coloring);
  const coloring = labels.peek().map((label, v) => colors.get(label) ?? pins.peek()[v] ?? -1);
  batch(() => {
    explained.value = { found, within, step };
    spotlight.value = { within, coloring, ...(moment ? lightOf(moment) : { because: within }) };
  });
}

export const whyNot = (): Promise<void> =>
  consult(
    (options, stands) =>
      explain(problem.peek(), { ...options, onSmaller: (found) => stands() && show(found) }),
    (found) => (found.verdict === "not-colorable" ? show(found) : advise(found.reason)),
  );

export const isExplaining = (): boolean =>
  explained.value !== null && explained.value.within === spotlight.value?.within;

function WholeArgument({ steps }: { steps: readonly ArgumentStep[] }) {
  const open = useSignal(false);
  const toggle = (): void => {
    open.value = !open.peek();
  };
  return (
    <>
      <Button onClick={toggle}>All steps</Button>
      {open.value && (
        <Dialog title="The whole argument" onClose={toggle}>
          <ol class="argument">
            {steps.map(({ text, depth }, i) => (
              <li key={i} style={{ paddingLeft: `${depth}em` }}>
                {text}
              </li>
            ))}
          </ol>
        </Dialog>
      )}
    </>
  );
}

export function Explanation() {
  const panel = useRef<HTMLElement>(null);
  // The button that asked may be far from the drawing.
  useLayoutEffect(() => {
    panel.current?.focus({ preventScroll: true });
    const block = embedded.peek() ? "nearest" : "start";
    panel.current?.closest(".editor")?.scrollIntoView({ block });
  }, []);
  useLayoutEffect(() => {
    closeInOn(explained.peek()?.within.vertices ?? []);
    return () => closeInOn([]);
  }, [explained.value?.found]);
  if (!explained.value) return null;
  const { found, step } = explained.value;
  const steps = found.argument ?? [];
  const go = (to: number) => to >= 0 && to <= steps.length && show(found, to);
  function close(): void {
    // Otherwise the next smaller subgraph would open it again.
    abandonWork();
    spotlight.value = null;
    focusDrawing();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]")) return;
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === "Escape") close();
    else if (by) go(step + by);
    else return;
    event.preventDefault();
  }
  return (
    <section
      ref={panel}
      class="explanation"
      aria-label="Why not"
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div class="row">
        <h3>{step === 0 ? "Why not?" : `Step ${step} of ${steps.length}`}</h3>
        {steps.length > 0 && (
          <>
            <Button disabled={step === 0} onClick={() => go(step - 1)}>
              Back
            </Button>
            <Button disabled={step === steps.length} onClick={() => go(step + 1)}>
              Next
            </Button>
            <WholeArgument steps={steps} />
          </>
        )}
        <IconButton name="close" label="Close the explanation" onClick={close} />
      </div>
      <p aria-live="polite">
        {steps[step - 1]?.text ?? typeset(found.reason) + doubtAfter(found.errorBound)}
        {step > 0 && step === steps.length && <b> So there is no coloring.</b>}
      </p>
    </section>
  );
}
