// Below the drawing: how far the user's coloring is, and help with it.
import { signal } from "@preact/signals";
import { onEdges } from "../state/edge-paint.ts";
import { isProper, painted, setPaint, showsOpenColors } from "../state/paint.ts";
import { answer, busy } from "../state/run.ts";
import { showsPaint } from "../state/shown.ts";
import { drawn, example, lists, update, vertexCount } from "../state/store.ts";
import { hasTask } from "../state/task.ts";
import { readonly, tool, view } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { focusDrawing } from "../ui/focus.ts";
import { Menu, type MenuGroup } from "../ui/menu.tsx";
import { listing } from "./actions.ts";
import { advice, completeColoring, giveHint, paintAnother } from "./advice.ts";
import { EdgePaintBar } from "./edge-painting.tsx";
import { NamesDialog } from "./names-dialog.tsx";
import { fixPaint, paintStatus } from "./painting.ts";
import { Explanation, isExplaining, whyNot } from "./why-not.tsx";

const naming = signal(false);
const setNaming = (on: boolean) => () => {
  naming.value = on;
};
const askWhy = { label: "Why not?", run: whyNot };

function moreMenu(): MenuGroup[] {
  const unpainted = !painted.value;
  const mine = {
    title: "My coloring",
    items: [
      {
        label: `${showsOpenColors.value ? "Hide" : "Show"} open colors`,
        note: "what each vertex can still take",
        run() {
          showsOpenColors.value = !showsOpenColors.peek();
        },
      },
      { label: "Start over", disabled: unpainted, run: () => setPaint(null) },
    ],
  };
  const problem = {
    title: "The problem",
    items: [
      {
        label: "Pins and lists…",
        note: "limit a vertex's colors",
        run() {
          listing.value = 0;
        },
      },
      { label: "Name the colors…", run: setNaming(true) },
      { label: "Pin the painted vertices", disabled: unpainted, run: fixPaint },
      {
        label: "Remove all pins and lists",
        disabled: !lists.value,
        run: () => update({ lists: null, example: null }),
      },
    ],
  };
  return readonly.value ? [mine] : [mine, problem];
}

function Progress() {
  if (!drawn.value || vertexCount.value === 0 || tool.value !== "color") return null;
  if (onEdges.value) return <EdgePaintBar />;
  // A first visit needs none of this before its first tap, or before it has a graph of its own.
  const untouched = example.value !== null && !painted.value && !lists.value && !answer.value;
  if (view.value === "start" && untouched) return null;
  const done = isProper.value && showsPaint.value;
  // An exercise has hints of its own, which are counted.
  const helps = !hasTask.value;
  return (
    <div class="paint-bar">
      <p class={done && helps ? "tally done" : "tally"}>{showsPaint.value && paintStatus()}</p>
      <div class="row">
        {helps && !done && (
          <Button disabled={busy.value} onClick={() => giveHint(askWhy)}>
            Hint
          </Button>
        )}
        {helps && (
          <Button
            disabled={busy.value}
            onClick={() => (done ? paintAnother() : completeColoring(askWhy))}
          >
            {done ? "Another coloring" : "Complete my coloring"}
          </Button>
        )}
        <Menu label="More" groups={moreMenu} />
      </div>
      {naming.value && <NamesDialog onClose={setNaming(false)} />}
    </div>
  );
}

/** What a hint says about the drawing. */
function Remarks() {
  if (!advice.value) return null;
  const { text, action } = advice.value;
  function act(): void {
    focusDrawing();
    action?.run();
  }
  return (
    <div class="advice">
      <p>{text}</p>
      {action && <Button onClick={act}>{action.label}</Button>}
    </div>
  );
}

export function PaintBar() {
  if (isExplaining()) return <Explanation />;
  return (
    <>
      <Progress />
      <Remarks />
    </>
  );
}
