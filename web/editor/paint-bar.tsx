// Below the drawing: how far the user's coloring is, and help with it.
import { isProper, painted, setPaint, showsOpenColors } from "../state/paint.ts";
import { showsPaint } from "../state/shown.ts";
import { drawn, lists, update, vertexCount } from "../state/store.ts";
import { readonly, tool, view } from "../state/ui.ts";
import { Menu, type MenuGroup } from "../ui/menu.tsx";
import { listing } from "./actions.ts";
import { fixPaint, paintStatus } from "./painting.ts";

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

export function PaintBar() {
  if (!drawn.value || vertexCount.value === 0 || tool.value !== "color") return null;
  // A first visit needs none of this before its first tap.
  if (view.value === "start" && !painted.value && !lists.value) return null;
  return (
    <div class="paint-bar">
      <p class={isProper.value && showsPaint.value ? "tally done" : "tally"}>
        {showsPaint.value && paintStatus()}
      </p>
      <Menu label="More" groups={moreMenu} />
    </div>
  );
}
