import { NamesDialog } from "./editor/names-dialog.tsx";
import { FamilyDialog } from "./examples/family-dialog.tsx";
import { exampleMenu } from "./examples/index.ts";
import { exportMenu } from "./files/export.ts";
import { ImportControls } from "./files/import-controls.tsx";
import { pickFile } from "./files/transfer.ts";
import { Help } from "./help.tsx";
import { OpenInFull } from "./share/open-in-full.tsx";
import { ShareDialog } from "./share/share-dialog.tsx";
import { askedMethod } from "./state/run.ts";
import { dark, embedded, openDialog, readonly, theme, view } from "./state/ui.ts";
import { IconButton } from "./ui/icon.tsx";
import { Menu } from "./ui/menu.tsx";
import { LessonLink, lessonAddress } from "./views/lesson-link.tsx";

const show = (dialog: typeof openDialog.value) => () => {
  openDialog.value = dialog;
};

function toggleTheme(): void {
  theme.value = dark.peek() ? "light" : "dark";
}

export function Header() {
  return (
    <header class="top">
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 5 5 18h14z" fill="none" stroke="currentColor" stroke-width="1.5" />
          <circle cx="12" cy="5" r="4" fill="#e69f00" />
          <circle cx="5" cy="18" r="4" fill="#56b4e9" />
          <circle cx="19" cy="18" r="4" fill="#009e73" />
        </svg>
        pathcolor
      </h1>
      <div class="files">
        {!readonly.value && !embedded.value && <Menu label="Examples" groups={exampleMenu} />}
        {!readonly.value && (
          <button
            type="button"
            class="quiet"
            title="Open a graph file. Dropping or pasting one works too."
            onClick={pickFile}
          >
            Import
          </button>
        )}
        <Menu label="Export" groups={exportMenu} />
        {!embedded.value && lessonAddress && <LessonLink class="quiet">Lesson</LessonLink>}
        <ImportControls />
      </div>
      {!embedded.value && view.value === "answer" && !askedMethod.value && (
        <p class="tagline">Color the dots so that joined dots differ.</p>
      )}
      <div class="extras">
        {embedded.value && <OpenInFull />}
        {!embedded.value && (
          <>
            <IconButton
              name="theme"
              label={dark.value ? "Light theme" : "Dark theme"}
              onClick={toggleTheme}
            />
            <button type="button" class="quiet" onClick={show("share")}>
              Share
            </button>
          </>
        )}
        <button type="button" class="quiet" onClick={show("help")}>
          Help
        </button>
      </div>
      {openDialog.value === "family" && <FamilyDialog onClose={show(null)} />}
      {openDialog.value === "names" && <NamesDialog onClose={show(null)} />}
      {openDialog.value === "help" && <Help onClose={show(null)} />}
      {openDialog.value === "share" && <ShareDialog onClose={show(null)} />}
    </header>
  );
}
