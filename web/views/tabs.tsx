import type { JSX } from "preact";
import { table } from "../../wasm/options/index.ts";
import { lists } from "../state/store.ts";
import { embedded, singleView, type ViewId, view } from "../state/ui.ts";
import { focusable } from "../ui/focus.ts";
import { CompareView } from "./compare/index.tsx";
import { DecompositionView } from "./decomposition.tsx";
import { SamplingView } from "./sampling/index.tsx";
import { StartView } from "./start.tsx";
import { StepView } from "./step/index.tsx";
import { TextView } from "./text.tsx";

/** The page around an embed is its introduction. */
const tabs = () =>
  table.view.kind.choices.filter((id) => id !== "start" || !embedded.value || view.value === id);

export const viewNames: Record<ViewId, string> = {
  start: "Start",
  decomposition: "Decomposition",
  step: "Step through",
  sampling: "Sampling",
  compare: "Compare",
  text: "Text",
};

const bodies: Record<ViewId, () => JSX.Element> = {
  start: StartView,
  decomposition: DecompositionView,
  step: StepView,
  sampling: SamplingView,
  compare: CompareView,
  text: TextView,
};

function onKeyDown(event: KeyboardEvent): void {
  const viewIds = tabs();
  const at = viewIds.indexOf(view.peek());
  const to = { ArrowRight: (at + 1) % viewIds.length, ArrowLeft: at - 1, Home: 0, End: -1 }[
    event.key
  ];
  if (to === undefined) return;
  event.preventDefault();
  view.value = viewIds.at(to) as ViewId;
  document.getElementById(`tab-${view.peek()}`)?.focus();
}

function Body() {
  const View = bodies[view.value];
  return (
    <>
      {lists.value && view.value !== "start" && (
        <p class="caution">
          This view is about the graph alone: it leaves out fixed colors and lists.
        </p>
      )}
      <View />
    </>
  );
}

export function Views() {
  const open = view.value;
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
        {tabs().map((id) => (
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
