import { useSignal } from "@preact/signals";
import { joinColors, parseColors } from "../../wasm/index.ts";
import { withColors } from "../state/edits.ts";
import { answer } from "../state/run.ts";
import { colorNames, edit, k } from "../state/store.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { sentence } from "../ui/notices.ts";

export function NamesDialog({ onClose }: { onClose(): void }) {
  const names = colorNames.peek();
  const typed = useSignal(names ? joinColors(names) : "");
  const problem = useSignal("");
  function apply(): void {
    try {
      const colors = typed.peek().trim() === "" ? null : parseColors(typed.peek());
      // The fewest colors stay, named or not.
      const least = answer.peek()?.fewest ? k.peek() : 0;
      const count = Math.max(least, colors?.length ?? k.peek());
      edit((from) => ({ ...withColors(from, count), colors }));
      onClose();
    } catch (error) {
      problem.value = sentence(error);
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    apply();
  }
  return (
    <Dialog title="Name the colors" onClose={onClose}>
      <textarea
        rows={3}
        aria-label="Names"
        aria-invalid={problem.value !== ""}
        autofocus
        placeholder="Mon, Tue, Wed"
        value={typed.value}
        onInput={(event) => {
          typed.value = event.currentTarget.value;
        }}
        onKeyDown={onKeyDown}
      />
      {problem.value && (
        <p class="problem" role="alert">
          {problem.value}
        </p>
      )}
      <div class="row">
        <Button onClick={apply}>Done</Button>
        <small>There will be one color for each name. Without names, they are numbered.</small>
      </div>
    </Dialog>
  );
}
