import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { isProper } from "../graphs.ts";
import { stateIn } from "../links.ts";
import { scratchFolder } from "../package.ts";
import { corners, diamond, hostPage, strictSite } from "./sharing.ts";
import { eventually } from "./use-site.ts";
import { openWebKit } from "./webkit.ts";

const scratch = scratchFolder();
const colorable = "//*[@data-verdict='colorable']";

test("in WebKit a graph is drawn, colored and stepped through, and a slide and a saved file repeat the run", {
  timeout: 240_000,
}, async ({ skip }) => {
  const { goTo, press, read, stroke } = await openWebKit(skip);
  const site = await strictSite();
  await goTo(`${site}#example=petersen`);
  await press("Clear");
  const { x, y } = await read("it.getBoundingClientRect().toJSON()", "//*[@role='application']");
  const at = (v) => [Math.round(x + corners[v][0]), Math.round(y + corners[v][1])] as const;
  for (const v of corners.keys()) await stroke(at(v));
  for (const [tail, head] of diamond.arcs) await stroke(at(tail), at(head));
  await press("Run");
  const evidence = await read("it.textContent", colorable);

  await press("Step through this trial");

  await press("Next arc");
  await eventually(() => read("document.body.innerText")).toContain("1 of 5");

  await press("Share");
  const link = await read("it.value", "//input[@aria-label='Link']");
  expect(stateIn(link)).toMatchObject(diamond);
  // The download is caught on its way out, since WebDriver does not hand over files.
  await read("void (URL.createObjectURL = (blob) => { window.saved = blob; throw 0 })");
  await press("Download HTML");
  const file = join(scratch, "saved.html");
  writeFileSync(file, await read("saved.text()"));

  await goTo(
    await hostPage(`<script src="${site}embed.js"></script>
        <path-color edges="a-b-c-d-a-c" slide run style="height: 400px"></path-color>`),
  );
  const slide = (expression) => read(expression, "//*[local-name()='path-color']");
  await eventually(() => slide("it.result?.verdict")).toBe("colorable");
  expect(isProper(diamond, await slide("it.result.coloring"), 3)).toBe(true);
  expect(await slide("it.offsetHeight")).toBe(400);

  await goTo(pathToFileURL(file).href);
  const trial = (text) => /Trial \d+/.exec(text)[0];
  expect(trial(await read("it.textContent", colorable))).toBe(trial(evidence));
});
