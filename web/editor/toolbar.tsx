import { board } from "../state/board.ts";
import { onEdges } from "../state/edge-paint.ts";
import { canRedo, canUndo, drawn, layingOut, redo, undo, vertexCount } from "../state/store.ts";
import { hasTask } from "../state/task.ts";
import { pageScrolls, readonly, type Tool, tool, touchScreen } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import * as actions from "./actions.ts";
import { cursor, listing, renaming, selection } from "./actions.ts";
import { Palette } from "./palette.tsx";
import { fitToBox } from "./viewport.ts";

type Offered = Exclude<Tool, "look">;

const tools: Record<Offered, { name: string; key: string; hint: string }> = {
  color: { name: "Color", key: "C", hint: "Pick a color, then click a vertex." },
  draw: {
    name: "Draw",
    key: "D",
    hint: "Click empty space for a vertex. Drag between two for an edge.",
  },
  move: {
    name: "Move",
    key: "M",
    hint: "Drag a vertex to move it. Drag across empty space to select several.",
  },
  erase: { name: "Erase", key: "X", hint: "Click a vertex or an edge to delete it." },
};

function Tools() {
  const offered = readonly.value ? ["color" as const] : (Object.keys(tools) as Offered[]);
  return (
    <fieldset class="segments" aria-label="Tool" disabled={!drawn.value}>
      {offered.map((id) => (
        <button
          key={id}
          type="button"
          title={`${tools[id].name} (${tools[id].key})`}
          aria-pressed={tool.value === id}
          onClick={() => actions.chooseTool(readonly.value && tool.value === id ? "look" : id)}
        >
          <Icon name={id} />
          <span>{tools[id].name}</span>
        </button>
      ))}
    </fieldset>
  );
}

export function Toolbar() {
  const idle = vertexCount.value === 0 || !drawn.value;
  const locked = readonly.value;
  return (
    <div class="toolbar">
      {!hasTask.value && <Tools />}
      {locked && tool.value === "look" && !hasTask.value ? (
        <p class="hint">{hint()}</p>
      ) : (
        <div class="group">
          <IconButton
            name="undo"
            label="Undo"
            keys="Ctrl+Z"
            disabled={!canUndo.value}
            onClick={undo}
          />
          <IconButton
            name="redo"
            label="Redo"
            keys="Ctrl+Y"
            disabled={!canRedo.value}
            onClick={redo}
          />
        </div>
      )}
      <div class="group">
        {!locked && (
          <IconButton
            name="layout"
            label="Layout"
            keys="L"
            disabled={idle}
            onClick={actions.layOutAgain}
          />
        )}
        <IconButton name="fit" label="Fit" keys="F" disabled={idle} onClick={fitToBox} />
        {!locked && (
          <IconButton
            name="clear"
            label="Clear"
            disabled={vertexCount.value === 0}
            onClick={actions.clear}
          />
        )}
      </div>
    </div>
  );
}

function hint(): string {
  if (layingOut.value) return "Laying out the graph…";
  if (!drawn.value) return "";
  if (tool.value === "look") {
    if (touchScreen.value) return "Pinch to zoom.";
    return `Drag to pan. ${pageScrolls.value ? "Ctrl+wheel" : "Scroll"} to zoom.`;
  }
  if (board.value)
    return `${touchScreen.value ? "Tap" : "Click"} a cell, then type or pick its digit.`;
  if (!cursor.value) {
    const hint =
      onEdges.value && tool.value === "color"
        ? "Pick a color, then click an edge."
        : tools[tool.value].hint;
    return touchScreen.value ? hint.replace("Click", "Tap").replace("click", "tap") : hint;
  }
  if (tool.value === "color")
    return `Arrows go to ${onEdges.value ? "an edge" : "a vertex"}, and a digit paints it.`;
  return "Arrows move the cursor and Enter clicks. V jumps to a vertex, E to an edge.";
}

/** One strip of the same height for every prompt, so that the drawing never moves under the pointer. */
export function Prompt({ refocus }: { refocus(): void }) {
  const chosen = selection.value;
  if (tool.value === "color" && drawn.value) return <Palette hint={hint()} />;
  if (readonly.value) return null;
  if (actions.isEmpty(chosen)) return <p class="prompt hint">{hint()}</p>;
  const [only] = chosen.vertices.length === 1 ? chosen.vertices : [];
  const opening = (field: typeof renaming) => () => {
    field.value = only ?? null;
  };
  function erase(): void {
    actions.erase(chosen);
    refocus();
  }
  return (
    <div class="prompt">
      <p class="hint">
        <b>{actions.describe(chosen)}</b>
        {only !== undefined && tool.value === "draw" && " Pick another to join them."}
      </p>
      {only !== undefined && (
        <>
          <Button onClick={opening(renaming)}>Rename</Button>
          <Button title="Pin it, or set the colors that it may take (P)" onClick={opening(listing)}>
            List…
          </Button>
        </>
      )}
      {chosen.arcs.length > 0 && <Button onClick={() => actions.reverse(chosen)}>Reverse</Button>}
      <Button onClick={erase}>Delete</Button>
    </div>
  );
}
