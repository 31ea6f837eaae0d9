// Setting a vertex's list, and naming the colors.

import { shortened } from "../../wasm/pictures/palette.ts";
import { withList } from "../state/edits.ts";
import { nameOfColor } from "../state/paint.ts";
import { edit, k, labels, lists } from "../state/store.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Select } from "../ui/fields.tsx";
import { listing } from "./actions.ts";
import { ColorLabel } from "./color-label.tsx";

function meaning(list: readonly number[] | null): string {
  if (!list) return "It may take any color. Choose one to pin it, or several for a list.";
  const names = list.map(nameOfColor).join(", ");
  if (list.length === 0) return "It may take no color, so there is no coloring.";
  return list.length === 1 ? `It is fixed to ${names}.` : `It may take only ${names}.`;
}

export function ListDialog({ vertex }: { vertex: number }) {
  const list = lists.value?.[vertex] ?? null;
  const set = (next: typeof list) => edit((from) => withList(from, vertex, next), `list ${vertex}`);
  const colors = Array.from({ length: k.value }, (_, color) => color);
  function toggle(color: number): void {
    const next = colors.filter((each) => (each === color) !== Boolean(list?.includes(each)));
    set(next.length > 0 ? next : null);
  }
  const turnTo = (next: number | null): void => {
    listing.value = next;
  };
  return (
    <Dialog title="Pins and lists" onClose={() => turnTo(null)}>
      <div class="field">
        Vertex
        <Select
          label="Vertex"
          value={String(vertex)}
          options={Object.fromEntries(labels.value.map((label, v) => [v, shortened(label)]))}
          onChange={(next) => turnTo(Number(next))}
        />
      </div>
      <fieldset class="palette" aria-label="Allowed colors">
        {colors.map((color) => (
          <button
            key={color}
            type="button"
            aria-label={`Allow ${nameOfColor(color)}`}
            aria-pressed={list?.includes(color) ?? false}
            onClick={() => toggle(color)}
          >
            <ColorLabel color={color} />
          </button>
        ))}
      </fieldset>
      <p aria-live="polite">{meaning(list)}</p>
      <div class="row">
        <Button disabled={!list} onClick={() => set(null)}>
          Allow any color
        </Button>
        <Button onClick={() => turnTo(null)}>Done</Button>
      </div>
    </Dialog>
  );
}
