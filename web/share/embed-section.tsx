import { useSignal } from "@preact/signals";
import type { LinkDisplay } from "../../wasm/index.ts";
import { writeDisplay } from "../../wasm/links/fragment.ts";
import { frameTitle, usualHeight } from "../embed/protocol.ts";
import type { Theme, ViewId } from "../state/ui.ts";
import { Select } from "../ui/fields.tsx";
import { viewNames } from "../views/tabs.tsx";
import { Check, CopyField } from "./copy-field.tsx";

type Shown = "none" | "all" | ViewId;

const themeNames = { auto: "Reader’s choice", light: "Light", dark: "Dark" };

function snippet(url: string, height: number): string {
  const src = url.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe title="${frameTitle}" width="100%" height="${height}" style="border: 1px solid #8886" loading="lazy" src="${src}"></iframe>`;
}

/** `link` holds the instance, and nothing yet on how to show it. */
export function EmbedSection({ link, view, run }: { link: string } & LinkDisplay) {
  const shown = useSignal<Shown>("none");
  const readonly = useSignal(false);
  const theme = useSignal<Theme>("auto");
  const url =
    link +
    writeDisplay({
      view: shown.value === "all" ? view : shown.value === "none" ? undefined : shown.value,
      tabs: shown.value === "all",
      run,
      embed: true,
      readonly: readonly.value,
      theme: theme.value,
    });
  const height = usualHeight(shown.value !== "none");
  return (
    <>
      <section aria-labelledby="share-embed">
        <h3 id="share-embed">Embed in a course page</h3>
        <div class="row">
          <div class="field">
            Views
            <Select<Shown>
              label="Views"
              value={shown.value}
              options={{ none: "None", all: "All", ...viewNames }}
              onChange={(next) => {
                shown.value = next;
              }}
            />
          </div>
          <div class="field">
            Theme
            <Select
              label="Theme"
              value={theme.value}
              options={themeNames}
              onChange={(next) => {
                theme.value = next;
              }}
            />
          </div>
          <Check
            label="Read-only"
            checked={readonly.value}
            onChange={(on) => {
              readonly.value = on;
            }}
          />
        </div>
        <CopyField label="Embed code" action="Copy code" text={snippet(url, height)} rows={4} />
      </section>
      <section class="preview" aria-labelledby="share-preview">
        <h3 id="share-preview">Preview of the embed</h3>
        <div style={{ "--height": `${height}px` }}>
          {/* A new frame each time: a changed address would add to the page's history. */}
          <iframe key={url} title="Preview" src={url} height={height} />
        </div>
      </section>
    </>
  );
}
