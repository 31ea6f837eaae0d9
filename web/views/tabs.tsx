import type { JSX } from "preact";
import { table } from "../../wasm/options/index.ts";
import { singleView, type ViewId, view } from "../state/ui.ts";
import { focusable } from "../ui/focus.ts";
import { CompareView } from "./compare/index.tsx";
import { DecompositionView } from "./decomposition.tsx";
import { SamplingView } from "./sampling/index.tsx";
import { StepView } from "./step/index.tsx";
import { TextView } from "./text.tsx";

const viewIds = table.view.kind.choices;

export const viewNames: Record<ViewId, string> = {
  decomposition: "Decomposition",
  step: "Step through",
  sampling: "Sampling",
  compare: "Compare",
  text: "Text",
};

const bodies: Record<ViewId, () => JSX.Element> = {
  decomposition: DecompositionView,
  step: StepView,
  sampling: SamplingView,
  compare: CompareView,
  text: TextView,
};

function onKeyDown(event: KeyboardEvent): void {
  const at = viewIds.indexOf(view.peek());
  const to = { ArrowRight: (at + 1) % viewIds.length, ArrowLeft: at - 1, Home: 0, End: -1 }[
    event.key
  ];
  if (to === undefined) return;
  event.preventDefault();
  view.value = viewIds.at(to) as ViewId;
  document.getElementById(`tab-${view.peek()}`)?.focus();
}

export function Views() {
  const open = view.value;
  const Body = bodies[open];
  if (singleView.value) {
    return (
      <div class="views">
        <section class="view" aria-label={viewNames[open]} {...focusable}>
          <Body />
        </section>
      </div>
    );
  }
  return (
    <section class="views" aria-label="Views">
      <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
        {viewIds.map((id) => (
          <button
            key={id}
            id={`tab-${id}`}
            type="button"
            role="tab"
            aria-selected={id === open}
            aria-controls="view"
            tabIndex={id === open ? 0 : -1}
            onClick={() => {
              view.value = id;
            }}
          >
            {viewNames[id]}
          </button>
        ))}
      </div>
      <div
        key={open}
        class="view"
        id="view"
        role="tabpanel"
        aria-labelledby={`tab-${open}`}
        {...focusable}
      >
        <Body />
      </div>
    </section>
  );
}
