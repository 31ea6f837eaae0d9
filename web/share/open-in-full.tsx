import { useSignal } from "@preact/signals";
import { writeFragment } from "../../wasm/links/fragment.ts";
import { instance } from "../state/store.ts";
import { Dialog } from "../ui/dialog.tsx";
import { notifyError } from "../ui/notices.ts";
import { CopyField } from "./copy-field.tsx";
import { pageAddress, stateAfterRun } from "./link-state.ts";
import { sharedDisplay } from "./shared-display.ts";

// Packing a large graph at every step of a drag would be slow, so its link waits to be pointed at.
const maxEagerItems = 500;

const fullAddress = (): string =>
  pageAddress() + writeFragment(stateAfterRun(instance.peek()), sharedDisplay());

export function OpenInFull() {
  const blocked = useSignal<string | null>(null);
  const { labels, arcs } = instance.value;
  function refresh(event: Event): string | undefined {
    const anchor = event.currentTarget as HTMLAnchorElement;
    try {
      anchor.href = fullAddress();
      return anchor.href;
    } catch (error) {
      if (event.type === "click") notifyError("Could not open it in full.", error);
      return undefined;
    }
  }
  // A sandbox may forbid new windows, and only window.open tells when it did.
  function onClick(event: MouseEvent): void {
    const url = refresh(event);
    if (url && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    if (url && !window.open(url)) blocked.value = url;
  }
  return (
    <>
      <a
        class="open-in-full"
        href={labels.length + arcs.length <= maxEagerItems ? fullAddress() : pageAddress()}
        target="_blank"
        rel="noopener"
        onPointerEnter={refresh}
        onFocus={refresh}
        onClick={onClick}
      >
        Open in full
      </a>
      {blocked.value && (
        <Dialog
          title="Open in full"
          onClose={() => {
            blocked.value = null;
          }}
        >
          <p>This site does not let the frame open a tab. Paste this link into a new one.</p>
          <CopyField label="Link" action="Copy link" text={blocked.value} />
        </Dialog>
      )}
    </>
  );
}
