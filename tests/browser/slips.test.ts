// What a stray click, a passing mouse or a late answer must not do, and what must stay readable.
import { expect, test } from "vitest";
import {
  button,
  chooseFromMenu,
  clickAt,
  desktop,
  draw,
  facts,
  openGraph,
  openView,
  phone,
  replaceList,
  run,
  surface,
} from "./harness.ts";
import { goToFragment } from "./sharing.ts";
import { eventually, expectSize, useSite } from "./use-site.ts";

const open = useSite();
const wide = (width: number) => ({ viewport: { width, height: 720 } });

test("a trial that was clicked stays chosen on the way to Step through it", async () => {
  const page = await open("#example=petersen&view=sampling");
  const trials = page.getByRole("slider", { name: "Trial" });
  await trials.click({ position: { x: 3, y: 3 } });
  const { x, y } = await button(page, "Step through it").boundingBox();
  await page.mouse.move(x + 5, y + 5, { steps: 20 });
  expect(await trials.getAttribute("aria-valuenow")).toBe("0");
});

test.for([
  ["compare", ".legend"],
  ["sampling", ".hit-count"],
  ["decomposition", ".summary"],
  ["step&step=2", ".windows"],
  ["step&topic=sets", ".sets"],
])("view=%s shows no figures of the graph before while it computes", async ([view, figures]) => {
  const page = await open(`#edges=a-b-c-a,c-d&view=${view}`);
  await page.locator(figures).waitFor();
  await facts(page);
  await page.evaluate("Worker.prototype.postMessage = () => {}");
  await goToFragment(page, `#example=petersen&view=${view}`);
  await page.getByText("10 vertices").waitFor();
  expect(await page.locator(figures).count()).toBe(0);
  expect(await page.locator(".facts").innerText()).not.toMatch(/degree|width/);
});

/** It can be read in more than one way, so its notice has actions and stays. */
const doubtful = "from,to\na,b\nb,a\nb,c\n";

/** The controls that the notice lies over. */
const covered = (page) =>
  page.locator(".toast").evaluate((notice) => {
    const over = notice.getBoundingClientRect();
    return [...document.querySelectorAll("button, a, input, select, summary")]
      .filter((control) => {
        const { left, right, top, bottom } = control.getBoundingClientRect();
        const meets =
          left < over.right && right > over.left && top < over.bottom && bottom > over.top;
        return meets && control.checkVisibility() && !notice.contains(control);
      })
      .map((control) => control.outerHTML);
  });

test.for([
  ["on a desktop", "&view=step", desktop],
  ["on a phone", "", phone],
  ["in an embed", "&embed=1&tabs=0", { viewport: { width: 600, height: 420 } }],
] as const)("a notice covers no control %s", async ([, more, context]) => {
  const page = await open(`#edges=a-b${more}`, context);
  await expectSize(page, 2, 1);
  for (const [name, text] of [
    ["plain.col", "p edge 2 1\ne 1 2\n"],
    ["doubtful.csv", doubtful],
  ]) {
    await openGraph(page, name, text);
    expect(await covered(page)).toEqual([]);
  }
});

test("a notice and its actions go with their graph, and outlast a run", async () => {
  const page = await open("#edges=a-b");
  await expectSize(page, 2, 1);
  const ways = {
    clear: () => button(page, "Clear").click(),
    example: () => chooseFromMenu(page, "Examples", /Petersen/),
    // The run's coloring goes first.
    undo: () => button(page, "Undo").click({ clickCount: 2 }),
    link: () => goToFragment(page, "#edges=x-y"),
    async text() {
      await openView(page, "Text");
      await replaceList(page, "p q");
      await expectSize(page, 2, 1);
    },
  };
  for (const [name, leave] of Object.entries(ways)) {
    await openGraph(page, `${name}.csv`, doubtful);
    await run(page);
    expect(await page.locator(".toast .row button").count()).toBeGreaterThan(0);
    await leave();
    await eventually(() => page.locator(".toast").count()).toBe(0);
  }
});

test("the click that ends a rename or closes a menu does nothing else", async () => {
  const page = await open("#edges=a-b");
  await expectSize(page, 2, 1);
  await draw(page, [[60, 60]], []);
  await surface(page).dblclick({ position: { x: 60, y: 60 } });
  await page.getByRole("textbox", { name: "Vertex name" }).fill("hub");
  await clickAt(page, [400, 300]);
  await expectSize(page, 1, 0);
  await button(page, "Export").click();
  await clickAt(page, [20, 400]);
  await clickAt(page, [60, 60]);
  await page.locator(".prompt").getByText("Vertex hub").waitFor();
  expect(await facts(page)).toMatch(/^1 vertex/);
});

/** Whether all the words of the prompt lie inside its strip, and inside their own box. */
const isPromptWhole = (page) =>
  page.locator(".prompt.hint, .prompt .hint").evaluate((hint) => {
    const words = new Range();
    // A long name before it may be shortened.
    if (hint.lastChild.nodeName === "B") return true;
    words.selectNode(hint.lastChild);
    const { top, right, bottom } = words.getBoundingClientRect();
    return [hint, hint.closest(".prompt")]
      .map((box) => box.getBoundingClientRect())
      .every((box) => top >= box.top - 1 && right <= box.right + 1 && bottom <= box.bottom + 1);
  });

test.for([
  ["1000 px", wide(1000), ""],
  ["1280 px", desktop, ""],
  ["360 px", phone, ""],
  ["an embed of 320 px", { ...phone, ...wide(320) }, "&embed=1"],
] as const)(
  "at %s every prompt is whole, and none moves the drawing",
  async ([, context, more]) => {
    const page = await open("", context);
    const drawingTop = () =>
      surface(page).evaluate((it) => it.getBoundingClientRect().top + scrollY);
    for (const colors of [
      "k=5",
      "colors=Monday morning,Monday afternoon,Tuesday morning",
      "k=30",
    ]) {
      await goToFragment(
        page,
        `#edges=Thermodynamics_and_Statistical_Physics-b&tool=color&${colors}${more}`,
      );
      await page.locator(".palette button").nth(3).waitFor();
      await expectSize(page, 2, 1);
      const top = await drawingTop();
      expect(await isPromptWhole(page), colors).toBe(true);
      await surface(page).press("v");
      expect([await isPromptWhole(page), await drawingTop()], colors).toEqual([true, top]);
      await button(page, "Move").click();
      await page.locator(".palette").waitFor({ state: "detached" });
    }
    const top = await drawingTop();
    for (const keys of [["m"], ["x"], ["d"], ["v"], ["Enter"], ["Escape", "e", "Enter"]]) {
      for (const key of keys) await surface(page).press(key);
      expect([await isPromptWhole(page), await drawingTop()], `${keys}`).toEqual([true, top]);
    }
  },
);

test("Step through calls the colors by their names", async () => {
  const page = await open("#edges=a-b-c-a,c-d&colors=Monday,Tuesday,Friday&topic=natural&step=2");
  const text = (part) => page.locator(part).first().innerText();
  expect(await text(".partitions tbody")).toContain("Monday");
  await button(page, "κ in full").click();
  await page.getByRole("button", { name: /^Colorings/ }).click();
  expect(await text(".assignments .counts")).toMatch(/Monday.*Tuesday.*Friday/s);
  await run(page);
  await openView(page, "Step through");
  await button(page, "Coloring").click();
  await button(page, "To the end").click();
  expect(await text(".view .aside")).toMatch(/color Friday/);
  expect(await text(".members")).toContain("Monday");
});
