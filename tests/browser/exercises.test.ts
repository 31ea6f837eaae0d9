import { exercise } from "pathcolor";
import { expect, test } from "vitest";
import { sweepAnswer } from "../exercises.ts";
import { stateIn, v1 } from "../links.ts";
import { seriousViolations } from "./accessibility.ts";
import { type App, button, desktop, phone, surface } from "./harness.ts";
import { goToFragment, hostPage, strictSite } from "./sharing.ts";
import { eventually, useSite } from "./use-site.ts";

const open = useSite();

/** A ring of five, a to e, with f hanging on a. */
const kite = {
  labels: [..."abcdef"],
  arcs: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 0],
    [0, 5],
  ],
  positions: [
    [0, 0],
    [90, 60],
    [60, 150],
    [-60, 150],
    [-90, 60],
    [0, -80],
  ].map(([x, y]) => ({ x, y })),
  pixels: true,
};

const state = (app: App, name: string) => app.locator(`[data-task=${name}]`).waitFor();
const told = (app: App, text: string | RegExp) => app.locator(".told", { hasText: text }).waitFor();

async function press(app: App, name: string, answer: string | RegExp): Promise<void> {
  await button(app, name).click();
  await told(app, answer);
}

async function pick(app: App, labels: string, how: "click" | "tap" = "click"): Promise<void> {
  for (const label of labels) {
    const transform = await app.locator(".layer > g").first().getAttribute("transform");
    const [left, top, zoom] = transform.match(/-?[\d.]+/g).map(Number);
    const box = await surface(app).evaluate(
      (it) => it.getBoundingClientRect().width / it.offsetWidth,
    );
    const { x, y } = kite.positions[kite.labels.indexOf(label)];
    await surface(app)[how]({
      position: { x: box * (left + zoom * x), y: box * (top + zoom * y) },
    });
  }
}

async function paint(app: App, classes: Record<string, string>): Promise<void> {
  for (const [color, labels] of Object.entries(classes)) {
    await button(app, `Color ${color}`).click();
    await pick(app, labels);
  }
}

async function expectAccessible(page): Promise<void> {
  expect(await seriousViolations(page)).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
}

async function handIn(app: App): Promise<string> {
  await button(app, "Hand in…").click();
  const link = await app.getByRole("textbox", { name: "Link to your work" }).inputValue();
  await button(app, "Close").click();
  return link;
}

test("the coloring tasks are failed and solved, and give nothing away", async () => {
  const page = await open("#example=petersen&task=color&run=1&view=compare&tool=erase");
  await state(page, "open");
  await page.keyboard.press("Control+Enter");
  expect(await page.locator("main").innerText()).not.toMatch(/Petersen|width|Run|Compare|Complete/);
  await press(page, "Check", "no color yet");
  // Hints alone lead to the end.
  await eventually(async () => {
    await button(page, "Hint").click({ force: true });
    await page.locator(".task [aria-busy=false]").waitFor({ state: "attached" });
    return page.locator(".standing").innerText();
  }).toBe("✓ Solved · 10 hints");

  const lists = [[2], null, [0, 1], null, null, null];
  await goToFragment(page, `${v1({ ...kite, lists, colors: ["Mon", "Tue", "Wed"] })}&task=color`);
  await state(page, "open");
  await paint(page, { Mon: "bcef", Tue: "d" });
  await told(page, "b and c are joined, and both have Mon.");
  await expectAccessible(page);
  await button(page, "It is impossible").click();
  await pick(page, "abc");
  await press(page, "Check", "can be colored");
  await button(page, "Color it").click();
  await paint(page, { Tue: "b" });
  await state(page, "solved");

  await goToFragment(page, `${v1(kite)}&k=2&task=color`);
  await state(page, "open");
  await press(page, "Hint", "No coloring exists.");
  await press(page, "Hint", "Look for");
  // By keyboard: V goes to the first vertex.
  for (const key of ["v", "Enter", "ArrowUp", "Enter"]) await surface(page).press(key);
  await page.getByText("Marked: a, f.").waitFor();
  await press(page, "Show solution", "It is impossible.");
  await page.getByText(/Marked: ([a-e](, |\.)){5}$/).waitFor();
  await state(page, "shown");

  await goToFragment(page, `${v1(kite)}&task=chromatic`);
  await state(page, "open");
  await paint(page, { 0: "ac", 1: "bd", 2: "e", 3: "f" });
  await told(page, "you use 4 colors, and fewer are enough");
  await paint(page, { 3: "e" });
  await state(page, "solved");
});

test("on a phone, a subgraph is marked and an order is made by touch", async () => {
  const page = await open(`${v1(kite)}&k=2&task=color`, { ...phone, colorScheme: "dark" });
  await button(page, "It is impossible").tap();
  await pick(page, "abcdf", "tap");
  await press(page, "Check", "can be colored with 2 colors");
  await pick(page, "fe", "tap");
  await press(page, "Check", "of 5 vertices, cannot be colored");
  await state(page, "solved");

  await goToFragment(page, `${v1(kite)}&task=order`);
  await page.getByRole("heading", { name: "width 2" }).waitFor();
  await state(page, "open");
  await pick(page, "acef", "tap");
  await press(page, "Check", "Bag 4 holds 4 vertices: when f comes, a, c, e still wait");
  await expectAccessible(page);
  await pick(page, "afabc", "tap");
  await state(page, "solved");
  for (const _ of "abcd")
    await page.getByRole("button", { name: /^a: bags/ }).press("Shift+ArrowDown");
  await told(page, "Not yet.");
});

test("a sweep is filled in by keyboard, and its work survives in the link", async () => {
  const page = await open(`${v1(kite)}&task=sweep`, { ...desktop, viewport: phone.viewport });
  const set = await exercise(kite, { task: "sweep" });
  const { windows, values } = sweepAnswer(set);
  await press(page, "Check", "lacks a score");
  for (const [end, v] of set.arcs[set.step].entries()) {
    for (const score of windows[end]) {
      await button(page, `${score} in the window of ${kite.labels[v]}`).press("Space");
    }
  }
  const cells = page.getByRole("spinbutton");
  expect(await cells.count()).toBe(0);
  await button(page, "Check").press("Enter");
  for (const [i, value] of values.entries())
    await cells.nth(i).pressSequentially(String(i ? value : 77));
  await press(page, "Check", "is not 77");
  await press(page, "Hint", "if it leaves the arc out");
  await expectAccessible(page);
  await cells.first().fill(String(values[0]));
  await press(page, "Check", "Right.");

  const link = await handIn(page);
  await goToFragment(page, "#edges=x-y");
  await button(page, "Run").waitFor();
  await page.goto(link);
  await page.getByText("✓ Solved · 1 hint").waitFor();
});

test("on a slide the element reports each check, and a shown solution stays shown", async () => {
  const [, data] = v1(kite).split("=");
  const page = await open(
    await hostPage(`<script src="${await strictSite()}embed.js"></script>
      <path-color v1="${data}" task="order" width="2" slide style="width: 960px; height: 600px"></path-color>`),
    desktop,
    (host) =>
      host.addInitScript(
        `window.heard = []; addEventListener("task", (e) => heard.push(e.detail))`,
      ),
  );
  const frame = await (await page.locator("iframe").elementHandle()).contentFrame();
  const heard = () =>
    page.evaluate(
      "heard.map(({ task, solved, hints, shown }) => [task, solved, hints, shown].join(' '))",
    );
  await press(frame, "Check", "Not yet.");
  await press(frame, "Hint", "Hint.");
  await pick(frame, "fabc");
  await state(frame, "solved");
  await button(frame, "Start over").click();
  await press(frame, "Show solution", "Solution.");
  await surface(frame).press("Control+z");
  await press(frame, "Check", "Not yet.");
  await state(frame, "shown");
  await eventually(heard).toEqual(
    [
      "false 0 false",
      "false 1 false",
      "true 1 false",
      "false 1 false",
      "false 1 true",
      "false 1 true",
    ].map((each) => `order ${each}`),
  );
  expect(stateIn(await handIn(frame)).work).toEqual({ hints: 1, shown: true });
  expect(await page.evaluate("heard.at(-1).link")).toBe(await handIn(frame));
  expect(
    await frame.evaluate(
      () => document.querySelector(".task").getBoundingClientRect().bottom - innerHeight,
    ),
  ).toBeLessThan(2);
});

test("Share makes an exercise without the author's answer, and none that cannot be set", async () => {
  const page = await open(v1({ ...kite, painted: [0, 1, 0, 1, 2, 1] }));
  await button(page, "Share").click();
  const [form, link] = [
    page.getByRole("combobox", { name: "Exercise" }),
    page.getByRole("textbox", { name: "Link" }),
  ];
  await form.selectOption("order");
  await page.getByRole("spinbutton", { name: "Width" }).fill("1");
  await page.getByText("No order of this graph has width 1. The least is 2.").waitFor();
  expect(await link.count()).toBe(0);
  await expectAccessible(page);
  await form.selectOption("color");
  await eventually(() => link.inputValue()).toContain("task=color");
  expect(stateIn(await link.inputValue()).painted).toBeUndefined();
  expect(await page.getByRole("textbox", { name: "Embed code" }).inputValue()).toContain(
    "task=color",
  );
  await button(page, "Close").click();

  await goToFragment(page, "#edges=a-b-c-a&task=order&width=1");
  await told(page, "This exercise cannot be set. No order of this graph has width 1.");
  expect(await page.locator("[data-task]").count()).toBe(0);
});
