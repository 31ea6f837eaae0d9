import { useComputed, useSignal } from "@preact/signals";
import type { LinkDisplay, LinkState } from "../../wasm/index.ts";
import { lengthWarning, writeDisplay, writeFragment } from "../../wasm/links/fragment.ts";
import { caption } from "../state/presenting.ts";
import { hit, topic } from "../state/stepping.ts";
import { update } from "../state/store.ts";
import { view } from "../state/ui.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Checkbox } from "../ui/fields.tsx";
import { sentence } from "../ui/notices.ts";
import { w as sweptW } from "../views/step/model.ts";
import { CopyField } from "./copy-field.tsx";
import { EmbedSection } from "./embed-section.tsx";
import { ExerciseForm, toShare } from "./exercise-form.tsx";
import { pageAddress, shownRun, stateAfterRun } from "./link-state.ts";
import { sharedDisplay } from "./shared-display.ts";
import { downloadPage, downloadSite } from "./single-file.ts";

// Beyond this, Firefox does not open an address.
const maxLength = 2 ** 20 - 100;

const isLocal =
  location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
const isSandboxed = self.origin === "null" && window.parent !== window;

function makeLink(state: LinkState | undefined): { link?: string; problem?: string } {
  if (!state) return {};
  try {
    const link = pageAddress() + writeFragment(state);
    if (link.length <= maxLength) return { link, problem: lengthWarning(link) };
    return { problem: "The link would be too long for browsers to open. Send the file." };
  } catch (error) {
    return { problem: sentence(error) };
  }
}

/** A step is of one w, which only the same run would find again. */
function sharedState(runs: boolean): LinkState | undefined {
  if (!toShare.value) return undefined;
  const { instance, task } = toShare.value;
  if (task) return stateAfterRun(instance, false);
  const isStepping = view.value === "step" && topic.value !== "natural";
  const w = isStepping && !(runs && hit.value) ? sweptW.value : undefined;
  return stateAfterRun(w ? { ...instance, w } : instance);
}

export function ShareDialog({ onClose }: { onClose(): void }) {
  const runs = useSignal(shownRun.peek() !== false);
  const state = useComputed(() => sharedState(runs.value));
  const { link, problem } = useComputed(() => makeLink(state.value)).value;
  const { instance, task } = toShare.value ?? {};
  const display: LinkDisplay = task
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
              onInput={(event) => update({ caption: event.currentTarget.value }, "caption")}
            />
          </label>
          <ExerciseForm />
          {/* The growth of a coloring can be shown only after the run. */}
          {instance && !task && display.topic !== "growth" && (
            <Checkbox label="Run on opening" checked={runs} />
          )}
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
              onClick={() => state.value && downloadPage(state.value, display)}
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
