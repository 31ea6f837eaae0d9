import type { LinkDisplay } from "../../wasm/index.ts";
import { view } from "../state/ui.ts";
import { display } from "./link-state.ts";

/** What a link for others keeps: what is shown, but not the frame around it. */
export function sharedDisplay(): LinkDisplay {
  const { tabs, embed, fit, slide, readonly, theme, tool, ...shown } = display.value;
  return { ...shown, view: view.value };
}
