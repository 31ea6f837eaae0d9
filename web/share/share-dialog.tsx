import { useComputed, useSignal } from "@preact/signals";
import { lengthWarning, writeDisplay, writeFragment } from "../../wasm/links/fragment.ts";
import { caption } from "../state/presenting.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Checkbox } from "../ui/fields.tsx";
import { sentence } from "../ui/notices.ts";
import { CopyField } from "./copy-field.tsx";
import { EmbedSection } from "./embed-section.tsx";
import { ExerciseForm, toShare } from "./exercise-form.tsx";
import { pageAddress, shownRun, stateOf } from "./link-state.ts";
import { sharedDisplay } from "./shared-display.ts";
import { downloadPage, downloadSite } from "./single-file.ts";

// Beyond this, Firefox does not open an address.
const maxLength = 2 ** 20 - 100;

const isLocal =
  location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
const isSandboxed = self.origin === "null" && window.parent !== window;

function makeLink(): { link?: string; problem?: string } {
  if (!toShare.value) return {};
  try {
    const link = pageAddress() + writeFragment(stateOf(toShare.value.instance));
    if (link.length <= maxLength) return { link, problem: lengthWarning(link) };
    return { problem: "The link would be too long for browsers to open. Send the file." };
  } catch (error) {
    return { problem: sentence(error) };
  }
}

export function ShareDialog({ onClose }: { onClose(): void }) {
  const { link, problem } = useComputed(makeLink).value;
  const runs = useSignal(shownRun.peek() !== false);
  const { instance, task } = toShare.value ?? {};
  const display = task
    ? { ...task, caption: caption.value }
    : { ...sharedDisplay(), run: runs.value && (shownRun.value || true) };
  return (
    <Dialog title="Share" wide={link !== undefined || !instance} onClose={onClose}>
      <div class="share">
        <section aria-labelledby="share-link">
          <h3 id="share-link">Link</h3>
          {link && (
            <>
              <small>It holds the drawing, the settings and the seed. Nothing is uploaded.</small>
              <CopyField label="Link" action="Copy link" text={link + writeDisplay(display)} />
            </>
          )}
          <label class="field caption-field">
            Caption
            <input
              type="text"
              value={caption.value}
              onInput={(event) => {
                caption.value = event.currentTarget.value;
              }}
            />
          </label>
          <ExerciseForm />
          {instance && !task && <Checkbox label="Run on opening" checked={runs} />}
          {problem && <p class="caution">{problem}</p>}
          {link && isLocal && (
            <p class="caution">
              This page is on your computer, so its links and embeds work only here. For others,
              send the file, or put the page on a web site.
            </p>
          )}
        </section>
        <section aria-labelledby="share-file">
          <h3 id="share-file">Files</h3>
          <div class="download">
            <small>
              The whole page with this graph, as one file that runs offline.
              {isSandboxed && " If nothing is saved, this site blocks downloads: open the link."}
            </small>
            <button
              type="button"
              class={problem ? "primary" : ""}
              disabled={!instance}
              onClick={() => instance && downloadPage(stateOf(instance), display)}
            >
              Download HTML
            </button>
          </div>
          <div class="download">
            <small>The whole site with the lesson. Unpack it on any static host.</small>
            <button type="button" onClick={downloadSite}>
              Download site as zip
            </button>
          </div>
        </section>
        {link && <EmbedSection link={link} {...display} />}
      </div>
    </Dialog>
  );
}
