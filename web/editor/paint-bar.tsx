// Below the drawing: how far the user's coloring is, and help with it.

import { board } from "../state/board.ts";
import { hasOwnColors, hasPaint, isProper, standing } from "../state/coloring.ts";
import { onEdges } from "../state/edge-paint.ts";
import { showsOpenColors } from "../state/paint.ts";
import { busy } from "../state/run.ts";
import { drawn, example, lists, update, vertexCount } from "../state/store.ts";
import { hasTask } from "../state/task.ts";
import { answerInSight, openDialog, readonly, tool } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { Segments } from "../ui/fields.tsx";
import { focusDrawing } from "../ui/focus.ts";
import { Menu, type MenuGroup, type MenuItem } from "../ui/menu.tsx";
import { listing } from "./actions.ts";
import { advice, completeColoring, giveHint } from "./advice.ts";
import { chosenGivens, entersGivens, fixPaint, startOver } from "./painting.ts";

export function nameTheColors(): void {
  openDialog.value = "names";
}

function moreMenu(): MenuGroup[] {
  const ofVertices = <Item,>(...items: Item[]): Item[] => (onEdges.value ? [] : items);
  const mine = {
    title: "My coloring",
    items: [
      ...ofVertices({
        label: `${showsOpenColors.value ? "Hide" : "Show"} open colors`,
        note: "what each vertex can still take",
        run() {
          showsOpenColors.value = !showsOpenColors.peek();
        },
      }),
      { label: "Start over", disabled: !hasPaint.value, run: startOver },
    ],
  };
  const problem = {
    title: "The problem",
    items: [
      { label: "Name the colors…", run: nameTheColors },
      ...ofVertices<MenuItem>(
        {
          label: "Pins and lists…",
          note: "limit a vertex's colors",
          run() {
            listing.value = 0;
          },
        },
        { label: "Pin the painted vertices", disabled: !hasOwnColors.value, run: fixPaint },
        {
          label: "Remove all pins and lists",
          disabled: !lists.value,
          run: () => update({ lists: null, example: null }),
        },
      ),
    ],
  };
  return readonly.value ? [mine] : [mine, problem];
}

function KindOfDigits() {
  if (!board.value || readonly.value || onEdges.value) return null;
  return (
    <Segments
      label="Digits are"
      value={entersGivens.value ? "givens" : "answers"}
      options={{ givens: "Givens", answers: "Answers" }}
      onChange={(kind) => {
        chosenGivens.value = kind === "givens";
        focusDrawing();
      }}
    />
  );
}

function Progress() {
  if (!drawn.value || vertexCount.value === 0 || tool.value !== "color") return null;
  // A first visit needs none of this before its first tap, or before it has a graph of its own.
  if (answerInSight.value && example.value?.id === "petersen" && !hasPaint.value) return null;
  // An exercise has hints of its own, which are counted.
  const helps = !hasTask.value && !isProper.value;
  return (
    <div class="paint-bar">
      <p class={isProper.value && !hasTask.value ? "tally done" : "tally"}>{standing.value}</p>
      <div class="row">
        <KindOfDigits />
        {helps && !onEdges.value && (
          <Button disabled={busy.value} onClick={giveHint}>
            Hint
          </Button>
        )}
        {helps && (
          <Button disabled={busy.value} onClick={completeColoring}>
            Complete my coloring
          </Button>
        )}
        <Menu label="More" groups={moreMenu} />
      </div>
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
  return (
    <>
      <Progress />
      <Remarks />
    </>
  );
}
