// How the work on an exercise leaves the page: as a link, and in an embed as an event.
import { computed, effect, untracked, useSignal } from "@preact/signals";
import { lengthWarning, writeFragment } from "../../wasm/links/fragment.ts";
import { post } from "../embed/report.ts";
import { stateOf } from "../files/link-form.ts";
import { caption } from "../state/presenting.ts";
import { instance } from "../state/store.ts";
import { assignment, help } from "../state/task.ts";
import { embedded } from "../state/ui.ts";
import { checks, setting, status } from "../tasks/session.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { CopyField } from "./copy-field.tsx";
import { pageAddress } from "./link-state.ts";

const workLink = (): string =>
  pageAddress() +
  writeFragment(stateOf(instance.value), { ...assignment.value, caption: caption.value });

const graphLink = (): string =>
  pageAddress() + writeFragment({ ...stateOf(instance.value), work: undefined });

function HandInDialog({ onClose }: { onClose(): void }) {
  const link = workLink();
  return (
    <Dialog title="Hand in" onClose={onClose}>
      <p>
        This link holds the exercise, your work, and the help that you took. Nothing is uploaded:
        send it to whoever set the exercise.
      </p>
      <CopyField label="Link to your work" action="Copy link" text={link} />
      {lengthWarning(link) && <p class="caution">{lengthWarning(link)}</p>}
    </Dialog>
  );
}

export function HandIn() {
  const isOpen = useSignal(false);
  const toggle = (): void => {
    isOpen.value = !isOpen.peek();
  };
  const isOver = setting.value.error || status.value === "solved" || status.value === "shown";
  return (
    <>
      {isOver && (
        <a href={graphLink()} target="_blank" rel="noopener">
          Explore this graph
        </a>
      )}
      {status.value && <Button onClick={toggle}>Hand in…</Button>}
      {isOpen.value && <HandInDialog onClose={toggle} />}
    </>
  );
}

/** After each check and hint, and whenever the status changes. An untouched task is no news. */
export function reportTask(): void {
  if (window.parent === window) return;
  const standing = computed(
    () => status.value && `${status.value} ${help.value.hints} ${checks.value}`,
  );
  let last = "open 0 0";
  effect(() => {
    if (!standing.value || standing.value === last) return;
    last = standing.value;
    untracked(() => {
      if (!assignment.value || !embedded.value) return;
      const [{ task }, solved] = [assignment.value, status.value === "solved"];
      post({ pathcolor: "task", task: { task, solved, ...help.value, link: workLink() } });
    });
  });
}
