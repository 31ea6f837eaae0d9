// Shows what a link says. The drawing changes only once all of the link has been read.
import { batch } from "@preact/signals";
import type { LinkContent, LinkDisplay } from "../../wasm/index.ts";
import { checkFields, checkW, given } from "../../wasm/links/content.ts";
import { exampleDraft, findExample } from "../examples/catalog.ts";
import { invitesPaint } from "../examples/index.ts";
import { run } from "../run/questions.ts";
import { withColors } from "../state/edits.ts";
import { blank, complete, type Draft } from "../state/instance.ts";
import { figure, fit, fitted, slide } from "../state/presenting.ts";
import { openStep } from "../state/stepping.ts";
import { edit, instance, load } from "../state/store.ts";
import { assign, hasTask } from "../state/task.ts";
import { chosenTool, embedded, noView, readonly, singleView, theme, view } from "../state/ui.ts";
import { dismiss, notify } from "../ui/notices.ts";
import { draftOf } from "./link-state.ts";
import { forTask, taskDisplay } from "./open-task.ts";
import { savedInFile } from "./single-file.ts";

export function applyDisplay(asked: LinkDisplay): void {
  const display = taskDisplay(asked);
  batch(() => {
    assign(asked);
    slide.value = display.slide ?? false;
    figure.value = display.figure ?? false;
    fit.value = display.fit ?? false;
    embedded.value = display.embed || fitted.peek() || figure.peek();
    // A lecturer clicks on a slide to point, or to wake it. Paint needs no open graph.
    const isExhibit = slide.peek() && (display.tool ?? "color") === "color";
    readonly.value = display.readonly || figure.peek() || isExhibit;
    singleView.value = display.tabs === false || figure.peek();
    noView.value = singleView.peek() && !display.view;
    if (display.tool) chosenTool.value = display.tool;
    if (display.view) view.value = display.view === "start" ? "answer" : display.view;
    openStep(display);
    if (display.theme) theme.value = display.theme;
  });
}

/** What the page shows when its address gives no graph, with the address's own choices on top. */
export function withHome(content: LinkContent): LinkContent {
  if (content.labels || content.example) return content;
  // A link that says how to show the page is not a first visit.
  const isBare = !content.embed && content.tabs !== false;
  const home = { example: { id: "petersen" }, ...(isBare && { view: "answer" as const }) };
  return { ...(savedInFile() ?? home), ...content };
}

/** In a frame or an exercise, a stand-in graph could be taken for the one that is meant. */
export const standIn = (): Draft =>
  (embedded.peek() || hasTask.peek() ? blank : exampleDraft("petersen")) ?? blank;

/** A link without a graph applies to the present one. False if an edit overtook the link. */
export async function show(content: LinkContent, fresh: boolean): Promise<boolean> {
  const draft = forTask(draftOf(content), content);
  const { warnings, labels, example } = content;
  const fields = given({ ...checkFields(content), caption: content.caption });
  const { labels: names, k } = draft ?? instance.peek();
  checkW(fields.w, names.length, fields.k ?? k);
  if (draft) {
    if (!(await load(draft, { fresh }))) return false;
    const isOnAnswer = content.view === "answer" || content.view === "start";
    chosenTool.value = invitesPaint(draft) || isOnAnswer ? "color" : "draw";
    view.value = (labels ? undefined : findExample(example?.id)?.view) ?? "answer";
  } else if (Object.keys(fields).length > 0) {
    edit((from) => complete({ ...withColors(from, fields.k ?? from.k), ...fields }));
  }
  applyDisplay(content);
  if (warnings.length > 0) notify("The link was opened.", { details: warnings });
  else dismiss();
  if (content.run && !content.task) run(content.run === "auto" ? "auto" : undefined, !content.ran);
  return true;
}
