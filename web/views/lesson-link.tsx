import type { ComponentChildren } from "preact";
import { embedded, openDialog } from "../state/ui.ts";

// The lesson stands beside page.js. A page saved as one file has its script inline, and no lesson.
const script = (document.currentScript as HTMLScriptElement | null)?.src;
export const lessonAddress = script ? new URL("lesson.html", script).href : undefined;

/** Without a lesson it opens Help, which tells the same in brief. */
export function LessonLink(props: { class: string; children: ComponentChildren }) {
  if (lessonAddress) {
    return (
      <a
        class={`button ${props.class}`}
        href={lessonAddress}
        target={embedded.value ? "_blank" : undefined}
      >
        {props.children}
      </a>
    );
  }
  const openHelp = () => {
    openDialog.value = "help";
  };
  return (
    <button type="button" class={props.class} onClick={openHelp}>
      How it works
    </button>
  );
}
