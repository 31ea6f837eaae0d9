import { canRedo, canUndo, drawn, layingOut, redo, undo, vertexCount } from "../state/store.ts";
import { pageScrolls, readonly, touchScreen } from "../state/ui.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import * as actions from "./actions.ts";
import { cursor, renaming, selection, type Tool, tool } from "./actions.ts";
import { fitToBox } from "./viewport.ts";

const tools: Record<Tool, { name: string; key: string; hint: string }> = {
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
  return (
    <fieldset class="segments" aria-label="Tool" disabled={!drawn.value}>
      {(Object.keys(tools) as Tool[]).map((id) => (
        <button
          key={id}
          type="button"
          title={`${tools[id].name} (${tools[id].key})`}
          aria-pressed={tool.value === id}
          onClick={() => actions.chooseTool(id)}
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
  const fitButton = (
    <IconButton name="fit" label="Fit" keys="F" disabled={idle} onClick={fitToBox} />
  );
  if (readonly.value) {
    return (
      <div class="toolbar">
        <p class="hint">
          Drag to pan. {pageScrolls.value ? "Ctrl+wheel" : "Scroll"} or pinch to zoom.
        </p>
        {fitButton}
      </div>
    );
  }
  return (
    <div class="toolbar">
      <Tools />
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
      <div class="group worded">
        <IconButton
          name="layout"
          label="Layout"
          keys="L"
          disabled={idle}
          onClick={actions.layOutAgain}
        />
        {fitButton}
        <IconButton
          name="clear"
          label="Clear"
          disabled={vertexCount.value === 0}
          onClick={actions.clear}
        />
      </div>
    </div>
  );
}

function hint(): string {
  if (layingOut.value) return "Laying out the graph…";
  if (!drawn.value) return "";
  if (!cursor.value)
    return tools[tool.value].hint.replace("Click", touchScreen.value ? "Tap" : "Click");
  return "Arrows move the cursor and Enter clicks. V jumps to a vertex, E to an edge.";
}

/** One strip of fixed height, so that the drawing never moves under the pointer. */
export function Prompt({ refocus }: { refocus(): void }) {
  const chosen = selection.value;
  if (readonly.value) return null;
  if (actions.isEmpty(chosen)) return <p class="prompt hint">{hint()}</p>;
  const [only] = chosen.vertices.length === 1 ? chosen.vertices : [];
  const button = (label: string, act: () => void) => (
    <button type="button" class="small" onClick={act}>
      {label}
    </button>
  );
  return (
    <div class="prompt">
      <p class="hint">
        <b>{actions.describe(chosen)}</b>
        {only !== undefined && tool.value === "draw" && ": pick another to join them."}
      </p>
      {only !== undefined &&
        button("Rename", () => {
          renaming.value = only;
        })}
      {chosen.arcs.length > 0 && button("Reverse", () => actions.reverse(chosen))}
      {button("Delete", () => {
        actions.erase(chosen);
        refocus();
      })}
    </div>
  );
}
