// Why not? It lights a subgraph that is itself not colorable, and steps through the argument on it.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ExplainResult } from "../../wasm/index.ts";
import { doubtAfter } from "../../wasm/words/certainty.ts";
import { counted, typeset } from "../../wasm/words/numbers.ts";
import { closeInOn, legibleZoom, scale } from "../editor/viewport.ts";
import { argumentStep, askedWhy, chosenStep, isRefuted, whyTitle } from "../state/arguing.ts";
import { argued } from "../state/highlight.ts";
import { drawn } from "../state/store.ts";
import { hasAnswerView } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { focusable } from "../ui/focus.ts";
import { claim, deservesLonger, explanation, lightAt, pinnedColors } from "./explanation.ts";

function go(step: number | "off"): void {
  chosenStep.value = step;
}

function Argument({ found }: { found: ExplainResult }) {
  const steps = found.argument ?? [];
  const chosen = argumentStep.value;
  const step = chosen === "off" ? -1 : Math.min(chosen, steps.length);
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    argued.value = step < 0 ? null : lightAt(found, step);
    if (list.current?.parentElement?.contains(document.activeElement))
      list.current.children[step - 1]?.scrollIntoView({ block: "nearest" });
    return () => {
      argued.value = null;
    };
  }, [found, step]);
  useLayoutEffect(() => {
    // A drawing that can be read stays under the pointer.
    if (step < 0 || scale.peek() >= legibleZoom) return undefined;
    closeInOn(argued.peek()?.within?.vertices ?? []);
    return () => closeInOn([]);
  }, [found, step < 0]);
  // Beside a coloring, or under a verdict, there is room for one step only.
  const inFull = isRefuted.value && hasAnswerView.value;
  return (
    <>
      <p>{typeset(found.reason) + doubtAfter(found.errorBound)}</p>
      <div class="row">
        {drawn.value && (
          <Button onClick={() => go(step < 0 ? 0 : "off")}>
            {step < 0 ? "Show it on the drawing" : "Take it off the drawing"}
          </Button>
        )}
        {steps.length > 0 && (
          <>
            <Button disabled={step <= 0} onClick={() => go(step - 1)}>
              Back
            </Button>
            <Button disabled={step === steps.length} onClick={() => go(Math.max(0, step) + 1)}>
              Next
            </Button>
            <small>
              {step > 0 ? `Step ${step} of ${steps.length}` : counted(steps.length, "step")}
            </small>
          </>
        )}
      </div>
      <p class="offscreen" aria-live="polite">
        {steps[step - 1]?.text}
      </p>
      <ol ref={list} {...(inFull && focusable)} class={inFull ? "argument" : "argument brief"}>
        {steps.map(({ text, depth }, i) => (
          <li
            key={i}
            value={i + 1}
            aria-current={i + 1 === step && "step"}
            style={{ "--depth": depth }}
          >
            <button type="button" tabIndex={-1} onClick={() => go(i + 1)}>
              {text} {i + 1 === steps.length && <b>So there is no coloring.</b>}
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

function Findings() {
  const { value: found, error } = explanation.value;
  if (!claim.value) {
    const fixed = counted(pinnedColors.value.length, "different color");
    return <p>The pins alone take {fixed}.</p>;
  }
  if (error) return <p class="caution">{error}</p>;
  if (!found) return <p class="muted">Looking for a short argument…</p>;
  const longer = (): void => {
    deservesLonger.value = claim.peek();
  };
  return (
    <>
      {found.verdict === "not-colorable" && <Argument found={found} />}
      {found.verdict === "unknown" && <p>No small part that shows it was found in time.</p>}
      {found.verdict === "colorable" && <p>Fewer colors would do, but for the lists.</p>}
      {found.limit === "time-limit" && deservesLonger.value !== claim.value && (
        <Button onClick={longer}>Look longer</Button>
      )}
    </>
  );
}

export function WhyNot() {
  const panel = useRef<HTMLElement>(null);
  // The button that asked is gone.
  useLayoutEffect(() => {
    if (askedWhy.value) panel.current?.focus();
  }, [askedWhy.value]);
  function onKeyDown(event: KeyboardEvent): void {
    const step = argumentStep.peek();
    const last = explanation.peek().value?.argument?.length ?? 0;
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === "Escape") go("off");
    else if (by) go(Math.max(0, Math.min(last, (step === "off" ? 0 : step) + by)));
    else return;
    event.preventDefault();
  }
  const title = whyTitle.value;
  return (
    <section
      ref={panel}
      class={isRefuted.value ? "explanation grow" : "explanation"}
      aria-label={title}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <h3>{title}</h3>
      <Findings />
    </section>
  );
}
