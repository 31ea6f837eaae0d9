import { useLayoutEffect } from "preact/hooks";
import { Editor } from "./editor/editor.tsx";
import { acceptDropsAndPastes } from "./files/import.ts";
import { Header } from "./header.tsx";
import { RunPanel, runOrStop } from "./run/panel.tsx";
import { HandIn } from "./share/hand-in.tsx";
import { argued } from "./state/highlight.ts";
import { redo, undo } from "./state/store.ts";
import { hasTask } from "./state/task.ts";
import { embedded, noView, openDialog, view } from "./state/ui.ts";
import { TaskHeading, TaskPanel } from "./tasks/panel.tsx";
import { check } from "./tasks/session.ts";
import { isTyping } from "./ui/focus.ts";
import { Views } from "./views/tabs.tsx";

function onShortcut(event: KeyboardEvent): void {
  if (document.querySelector("dialog[open]")) return;
  const command = event.ctrlKey || event.metaKey;
  const key = event.key.toLowerCase();
  if (command && key === "enter") (hasTask.peek() ? check : runOrStop)();
  else if (isTyping(event)) return;
  else if (key === "?") openDialog.value = "help";
  else if (!command) return;
  else if (key === "y" || (key === "z" && event.shiftKey)) redo();
  else if (key === "z") undo();
  else return;
  event.preventDefault();
}

export function App() {
  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", onShortcut, { signal: listening.signal });
    acceptDropsAndPastes(listening.signal);
    return () => listening.abort();
  }, []);
  return (
    <div class={embedded.value ? "app embedded" : "app"}>
      <Header />
      {hasTask.value && <TaskHeading />}
      <main class={view.value === "step" || argued.value ? "stepping" : ""}>
        <Editor />
        {hasTask.value ? (
          <TaskPanel>
            <HandIn />
          </TaskPanel>
        ) : (
          <RunPanel />
        )}
        {!noView.value && <Views />}
      </main>
    </div>
  );
}
