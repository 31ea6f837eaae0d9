// The Answer view: the timetable, the argument, and how it knew.
import { readLink } from "pathcolor";
import { expect, test } from "vitest";
import { seriousViolations } from "./accessibility.ts";
import {
  button,
  chooseQuestion,
  desktop,
  exported,
  openGraph,
  openView,
  phone,
  run,
  verdict,
} from "./harness.ts";
import { sharedLink } from "./sharing.ts";
import { csvRows, enrollments, marked, nameColors, nameIn, slot, slotsOn } from "./timetable.ts";
import { eventually, useSite } from "./use-site.ts";

const open = useSite();
const panel = (page) => page.getByRole("tabpanel");
const headline = (page) => page.locator("[data-verdict] h2").innerText();
const openTabs = (page) => page.getByRole("tab", { selected: true }).allTextContents();

test("Run opens Answer with plain words, and the paper is one click away", async () => {
  const page = await open();
  await openView(page, "Compare");
  await run(page);
  expect(await openTabs(page)).toEqual(["Answer"]);
  expect(await headline(page)).toBe("Yes, 3 colors are enough");
  expect(await page.locator("body").innerText()).not.toMatch(/κ|Δ|\bw\b|Trial 0/);
  await page.getByText("Details").click();
  expect((await page.locator("body").innerText()).match(/Trial 0 gave κ/g)).toHaveLength(1);
  const how = page.getByRole("region", { name: "How it knew" });
  await eventually(() => how.locator("svg").count()).toBe(2);
  await how.getByRole("button").click();
  expect(await openTabs(page)).toEqual(["The paper's method", "Step through"]);
});

test.each([
  ["#edges=a-b", "Answer"],
  ["#edges=a-b&view=start", "Answer"],
  ["#example=moser&run=1", "Answer"],
  ["#example=strip&run=1", "Decomposition"],
  ["#edges=a-b&view=sampling", "Sampling"],
])("the link %s opens %s", async (fragment, name) => {
  const page = await open(fragment);
  await page.locator(".facts").getByText("edge").waitFor({ state: "attached" });
  await eventually(async () => (await openTabs(page)).at(-1)).toBe(name);
});

test("what is for specialists is folded under a heading", async () => {
  const page = await open();
  const specialists = page.locator("optgroup[label='For specialists'] option");
  expect(await specialists.allTextContents()).toContain("Fewest edge colors");
  for (const [menu, heading, item] of [
    ["Examples", "Other methods", "Flower snark"],
    ["Export", "For other programs", "sparse6"],
  ]) {
    await button(page, menu).click();
    expect(await page.getByRole("menuitem", { name: item }).count()).toBe(0);
    await page.getByRole("menuitem", { name: heading }).click();
    expect(await page.getByRole("menuitem", { name: item }).count()).toBe(1);
    expect(await seriousViolations(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
});

test("a timetable is made, named, pinned, run again and exported with that exam in its slot", async () => {
  const { csv, sits } = enrollments(40, 60, 2);
  const page = await open();
  await openGraph(page, "exams.csv", csv);
  await chooseQuestion(page, "Fewest colors");
  expect(await run(page)).toBe("answered");
  const fewest = Number(/\d+/.exec(await headline(page)));
  expect(await page.locator(".slot").count()).toBe(fewest);
  await panel(page)
    .getByText(`cannot be colored with ${fewest - 1} colors`)
    .waitFor();

  // Too few names leave the timetable whole.
  await nameColors(page, "Mon; Tue; Wed");
  const [exam] = Object.entries(await slotsOn(page)).find(([, title]) => title === "Mon");
  expect(Object.keys(await slotsOn(page))).toHaveLength(40);
  await nameIn(page, exam).click();
  await slot(page, "Wed").getByRole("button", { name: "Move here" }).click();
  await nameIn(page, exam).click();
  await button(page, "Pin it there").click();
  await run(page);
  expect(await headline(page)).toBe(`It needs ${fewest} colors`);

  const [titles, ...rows] = await csvRows(page, "Timetable");
  const cells = rows.flatMap((row) => row.slice(0, fewest).map((name, i) => [name, titles[i]]));
  const exportedSlots = Object.fromEntries(cells.filter(([name]) => name));
  expect(exportedSlots).toEqual(await slotsOn(page));
  expect([exportedSlots[exam], Object.keys(exportedSlots).length]).toEqual(["Wed", 40]);
  for (const own of sits)
    expect(new Set(own.map((name) => exportedSlots[name])).size).toBe(own.length);
});

test("names move by mouse and by keyboard, and conflicts show at once", async () => {
  const page = await open("#edges=a-b-c-a,c-d&colors=Mon,Tue,Wed");
  await nameIn(page, "a").dragTo(slot(page, "Tue"));
  await nameIn(page, "b").dragTo(slot(page, "Tue"));
  expect(await marked(page, "conflict")).toEqual(["a", "b"]);
  expect(await panel(page).innerText()).toContain("1 conflict: a with b");
  await nameIn(page, "a").focus();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowLeft", "ArrowLeft"])
    await page.keyboard.press(key);
  expect(await slotsOn(page)).toEqual({ a: "Tue", b: "Mon" });
  expect(await marked(page, "conflict")).toEqual([]);
  await page.keyboard.press("Delete");
  await page.keyboard.press("Control+z");
  expect(await slotsOn(page)).toEqual({ a: "Tue", b: "Mon" });
});

test("one fewer is refuted with the pins, where the graph alone would do with fewer", async () => {
  // The ends of a path of four cannot match with two colors.
  const page = await open("#edges=a-b-c-d&colors=Mon,Tue,Wed,Thu,Fri&question=fewest");
  for (const name of ["a", "d"]) {
    await nameIn(page, name).press("4");
    await nameIn(page, name).click();
    await button(page, "Pin it there").click();
  }
  await run(page);
  expect(await headline(page)).toBe("It needs 3 colors");
  expect(new Set(Object.values(await slotsOn(page))).size).toBe(3);
  await button(page, "Next").click();
  expect(await page.locator(".argument [aria-current=step]").innerText()).toMatch(/Fri/);
});

test("a no shows its argument in the panel, and a link opens the same step", async () => {
  const page = await open("#edges=a-b-c-a-d-e-a,b-f-c,d-g-e,f-g-h-i");
  expect(await run(page)).toBe("not-colorable");
  expect(await headline(page)).toBe("No, 3 colors are not enough");
  await panel(page).getByText("Moser spindle").waitFor();
  await panel(page).getByText("So there is no coloring").waitFor();
  for (let step = 0; step < 3; step++) await button(page, "Next").click();
  const picture = String(await exported(page, "SVG"));
  const link = await sharedLink(page);
  expect(await readLink(link)).toMatchObject({ view: "answer", step: 3 });
  const other = await open(link);
  await other.getByText("Step 3 of").waitFor();
  expect(String(await exported(other, "SVG"))).toBe(picture);
});

test("without views, the argument unfolds under the verdict", async () => {
  const page = await open("#example=wheel&size=6&embed=1&tabs=0&run=1");
  await button(page, "Why not?").click();
  await page.locator(".run-panel").getByText("wheel").waitFor();
});

test("500 names are all listed, in columns that fit the panel", async () => {
  const page = await open();
  await openGraph(page, "exams.csv", enrollments(500, 500, 3).csv);
  await chooseQuestion(page, "Fewest colors");
  await run(page);
  expect(Object.keys(await slotsOn(page))).toHaveLength(500);
  expect(await panel(page).evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

test.each([desktop, phone])(
  "axe passes on each kind of answer, at $viewport.width px",
  async (screen) => {
    for (const [fragment, awaited] of [
      ["#example=petersen&run=1", ".how-it-knew path"],
      ["#example=moser&run=1&view=answer&step=2&theme=dark", ".argument"],
      ["#example=exams&question=fewest&run=1", ".explanation .row"],
    ]) {
      const page = await open(fragment, screen);
      await verdict(page);
      await page.locator(awaited).waitFor();
      const [name] = await page.locator(".slots [role=option]:not(.pinned)").all();
      await name?.press("ArrowRight");
      await page.keyboard.press("Enter");
      expect(await seriousViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
        screen.viewport.width,
      );
    }
  },
);
