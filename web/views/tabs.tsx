import type { JSX } from "preact";
import { lists } from "../state/store.ts";
import { paperViews, singleView, type ViewId, view } from "../state/ui.ts";
import { focusable } from "../ui/focus.ts";
import { AnswerView } from "./answer/index.tsx";
import { CompareView } from "./compare/index.tsx";
import { DecompositionView } from "./decomposition.tsx";
import { SamplingView } from "./sampling/index.tsx";
import { StepView } from "./step/index.tsx";
import { TextView } from "./text.tsx";

export const viewNames: Record<ViewId, string> = {
  answer: "Answer",
  decomposition: "Decomposition",
  step: "Step through",
  sampling: "Sampling",
  compare: "Compare",
  text: "Text",
};

const bodies: Record<ViewId, () => JSX.Element> = {
  answer: AnswerView,
  decomposition: DecompositionView,
  step: StepView,
  sampling: SamplingView,
  compare: CompareView,
  text: TextView,
};

interface Tab {
  name: string;
  /** It opens the first, and is selected with any. */
  views: readonly ViewId[];
}

const tabOf = (id: ViewId): Tab => ({ name: viewNames[id], views: [id] });
const mainTabs = [
  tabOf("answer"),
  tabOf("text"),
  { name: "The paper's method", views: paperViews },
];

function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }) {
  const at = tabs.findIndex(({ views }) => views.includes(view.value));
  function open(index: number): void {
    if (index !== at) view.value = tabs[index]?.views[0] ?? view.peek();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    open(index);
    ((event.currentTarget as Element).children[index] as HTMLElement).focus();
  }
  return (
    <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ name }, index) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={index === at}
          aria-controls="view"
          tabIndex={index === at ? 0 : -1}
          onClick={() => open(index)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

function Body() {
  const View = bodies[view.value];
  return (
    <>
      {lists.value && paperViews.includes(view.value) && (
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
      <div class="tabs">
        <Tabs label="Views" tabs={mainTabs} />
        {paperViews.includes(open) && (
          <Tabs label="The paper's method" tabs={paperViews.map(tabOf)} />
        )}
      </div>
      <div
        key={open}
        class="view"
        id="view"
        role="tabpanel"
        aria-label={viewNames[open]}
        {...focusable}
      >
        <Body />
      </div>
    </section>
  );
}
