import { useSignal } from "@preact/signals";
import type { LinkDisplay } from "../../wasm/index.ts";
import type { ValueOf } from "../../wasm/options/index.ts";
import type { Theme, ViewId } from "../state/ui.ts";
import { Checkbox, Select } from "../ui/fields.tsx";
import { viewNames } from "../views/tabs.tsx";
import { CopyField } from "./copy-field.tsx";
import { columns, useFrameHeight } from "./frame-height.ts";
import { elementSnippet, frameAddress, frameSnippet } from "./snippets.ts";

type Shown = "none" | "all" | ViewId;
type InHand = "none" | ValueOf<"tool">;

const themeNames = { auto: "Reader’s choice", light: "Light", dark: "Dark" };
const toolNames = { color: "Color", draw: "Draw", move: "Move", erase: "Erase" };

// The single file holds its script, and has no embed.js beside it.
const isInSite = document.currentScript?.hasAttribute("src");

/** `link` holds the instance, and nothing yet on how to show it. */
export function EmbedSection({ link, ...shared }: { link: string } & LinkDisplay) {
  const { view, step, topic, ...rest } = shared;
  const shown = useSignal<Shown>(view === "step" ? view : "none");
  const readonly = useSignal(false);
  const slide = useSignal(false);
  const forPhones = useSignal(true);
  const tool = useSignal<InHand>("none");
  const tools = readonly.value ? { color: toolNames.color } : toolNames;
  const inHand = tool.value in tools ? tool.value : "none";
  const theme = useSignal<Theme>("auto");
  const opened = shown.value === "all" ? view : shown.value === "none" ? undefined : shown.value;
  const display: LinkDisplay = {
    ...rest,
    ...(opened === view && { step, topic }),
    view: opened,
    tabs: shown.value === "all",
    readonly: readonly.value,
    slide: slide.value,
    tool: inHand === "none" ? undefined : inHand,
    theme: theme.value,
  };
  const url = frameAddress(link, display);
  const column = forPhones.value ? columns.phone : columns.desktop;
  const { height, measuring } = useFrameHeight(link, display, column);
  return (
    <>
      <section aria-labelledby="share-embed" aria-busy={measuring}>
        <h3 id="share-embed">Embed in a course page</h3>
        <div class="row">
          <div class="field" hidden={Boolean(shared.task)}>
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
          <div class="field" hidden={Boolean(shared.task)}>
            Tool
            <Select<InHand>
              label="Tool"
              value={inHand}
              options={{ none: slide.value ? "None: locked" : "The usual", ...tools }}
              onChange={(next) => {
                tool.value = next;
              }}
            />
          </div>
          {!shared.task && <Checkbox label="Read-only" checked={readonly} />}
          <Checkbox label="For a slide" checked={slide} />
          {!slide.value && <Checkbox label="Tall enough for phones" checked={forPhones} />}
        </div>
        <CopyField
          label="Embed code"
          action="Copy code"
          text={frameSnippet(link, display, height)}
          rows={2}
        />
        <small>{measuring ? "Measuring the frame…" : `The frame is ${height} pixels high.`}</small>
        {isInSite && (
          <>
            <small>Where scripts are allowed, this element finds its own height:</small>
            <CopyField
              label="Element"
              action="Copy element"
              text={elementSnippet(link, display)}
              rows={2}
            />
          </>
        )}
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
