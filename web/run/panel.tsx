import { signal } from "@preact/signals";
import { table } from "../../wasm/options/index.ts";
import { onPage, type QuestionId } from "../../wasm/questions/table.ts";
import { askedWhy, hasArgument } from "../state/arguing.ts";
import { withColors } from "../state/edits.ts";
import { busy, stop } from "../state/run.ts";
import { edit, k, question, update } from "../state/store.ts";
import { embedded, hasAnswerView, openAnswer } from "../state/ui.ts";
import { Select, Stepper } from "../ui/fields.tsx";
import { Icon } from "../ui/icon.tsx";
import { Estimate } from "./forecast.tsx";
import { asked, run } from "./questions.ts";
import { SettingsPanel } from "./settings.tsx";
import { Verdict } from "./verdict.tsx";
import { WhyNot } from "./why-not.tsx";

const settingsOpen = signal(false);

const everyday: readonly string[] = ["colorable", "fewest", "count"];

function questionNames(isEveryday: boolean) {
  const pages = Object.values(onPage).map(({ page }) => [page.value, page.name] as const);
  return Object.fromEntries(pages.filter(([value]) => everyday.includes(value) === isEveryday));
}

export function runOrStop(): unknown {
  if (busy.peek()) return stop();
  openAnswer();
  return run();
}

async function onRunClick(event: MouseEvent): Promise<void> {
  // The second half of a double click on Run would land on Stop.
  if (event.detail === 2 && busy.peek()) return;
  await runOrStop();
  // In one column the verdict may lie below the screen. It has its height a frame later.
  if (embedded.peek()) return;
  requestAnimationFrame(() =>
    document.querySelector(".verdict")?.scrollIntoView({ block: "nearest" }),
  );
}

export function RunPanel() {
  return (
    <section class="run-panel" aria-label="Coloring">
      <div class="controls">
        <Select<QuestionId>
          label="Question"
          value={question.value}
          options={questionNames(true)}
          more={{ title: "For specialists", options: questionNames(false) }}
          onChange={(next) => update({ question: next })}
        />
        <div class="field" hidden={!asked.value.takesK}>
          Colors
          <Stepper
            label="Colors"
            value={k.value}
            min={table.k.kind.min}
            max={table.k.kind.max}
            less="Fewer colors"
            more="More colors"
            onChange={(next) => edit((from) => withColors(from, next), "k")}
          />
        </div>
        <button
          type="button"
          class="quiet"
          aria-expanded={settingsOpen.value}
          onClick={() => {
            settingsOpen.value = !settingsOpen.value;
          }}
        >
          Settings
          <Icon name="down" />
        </button>
        <div class="go">
          <Estimate />
          <button type="button" id="run" class="primary" title="Ctrl+Enter" onClick={onRunClick}>
            {busy.value ? "Stop" : "Run"}
          </button>
        </div>
      </div>
      {settingsOpen.value && <SettingsPanel />}
      <Verdict />
      {askedWhy.value && hasArgument.value && !hasAnswerView.value && <WhyNot />}
    </section>
  );
}
