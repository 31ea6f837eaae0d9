// The screen, the address, Share and the files hold one and the same coloring.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readLink } from "pathcolor";
import { expect, test } from "vitest";
import { randomBelow } from "../graphs.ts";
import { scratchFolder } from "../package.ts";
import { coloringInSvg, coloringInTikz } from "../pictures.ts";
import {
  button,
  chooseFromMenu,
  chooseQuestion,
  downloaded,
  exported,
  openGraph,
  openView,
  replaceList,
  run,
  setColors,
  surface,
  verdict,
} from "./harness.ts";
import { sharedLink } from "./sharing.ts";
import { csvRows, marked, nameColors, nameIn, slotsOn } from "./timetable.ts";
import { eventually, expectSize, useSite } from "./use-site.ts";

const open = useSite();
const folder = scratchFolder();
const status = (app) => app.locator("[role=status][data-verdict]").innerText();
const idle = (app) => button(app, "Run").waitFor();

async function paint(page, name: string, key: string) {
  await nameIn(page, name).press(key);
}

/** All that the Answer view shows of the coloring. */
const shownOn = async (app) => ({
  slots: await slotsOn(app),
  yours: await marked(app, "yours"),
  pinned: await marked(app, "pinned"),
});

async function expectSameOn(other, shown, hasVerdict: boolean) {
  await eventually(() => shownOn(other)).toEqual(shown);
  if (!hasVerdict) return;
  // The repeated run must not fill in the drawing anew.
  await verdict(other);
  expect(await shownOn(other)).toEqual(shown);
}

async function expectFilesToShow(page, slots: Record<string, string>) {
  const json = JSON.parse(String(await exported(page, /^JSON/)));
  const { labels, colors } = json;
  const named = (byLabel: [string, number | null][]) =>
    Object.fromEntries(
      byLabel.filter(([, c]) => c !== null && c >= 0).map(([label, c]) => [label, colors[c]]),
    );
  const pinOf = (v: number) => (json.lists?.[v]?.length === 1 ? json.lists[v][0] : null);
  expect(named(labels.map((label, v) => [label, json.coloring?.[v] ?? pinOf(v)]))).toEqual(slots);
  expect(named(Object.entries(coloringInSvg(String(await exported(page, "SVG")), colors)))).toEqual(
    slots,
  );
  expect(
    named(Object.entries(coloringInTikz(String(await exported(page, "TikZ")), colors))),
  ).toEqual(slots);
  if (Object.keys(slots).length === 0) return;
  const [, ...rows] = await csvRows(page);
  expect(Object.fromEntries(rows.filter(([, color]) => color))).toEqual(slots);
  const { coloring } = JSON.parse(String(await exported(page, "Coloring as JSON")));
  expect(named(labels.map((label, v) => [label, coloring[v]]))).toEqual(slots);
}

test.each([3, 8])(
  "after each of a random sequence of steps (seed %i), every place shows the same coloring",
  async (seed) => {
    const below = randomBelow(seed);
    const page = await open("#edges=a-b-c-d-e-f-a,a-c,d-g&colors=Mon,Tue,Wed");
    const anyName = () => "abcdefg"[below(7)];
    let texts = "a b\nb c\nc d\nd e\ne f\nf a\na c\nd g\n";
    const ifOffered = async (name: string) => {
      if ((await button(page, name).count()) && (await button(page, name).isEnabled()))
        await button(page, name).click();
    };
    const steps = {
      async edit() {
        const [u, v] = [anyName(), anyName()];
        texts += u === v ? "b g\n" : `${u} ${v}\n`;
        await openView(page, "Text");
        await replaceList(page, texts);
        const edges = new Set(
          texts
            .trim()
            .split("\n")
            .map((line) => line.split(" ").sort().join()),
        );
        await eventually(async () => (await readLink(page.url())).arcs?.length).toBe(edges.size);
      },
      paint: () => paint(page, anyName(), String(below(3))),
      async pin() {
        await nameIn(page, anyName()).click();
        await ifOffered("Pin it there");
      },
      name: () => nameColors(page, ["red; green; blue", "A, B, C, D", "Mon, Tue, Wed"][below(3)]),
      run: () => run(page),
      another: () => ifOffered("Another coloring"),
      undo: () => ifOffered("Undo"),
    };
    const kinds = Object.keys(steps);
    // Each kind once, and then any. A reload forgets the history, so another page takes those.
    const order = [...kinds, ...kinds.slice(0, 3).map(() => kinds[below(7)])]
      .map((kind) => ({ kind, place: below(1000) }))
      .sort((a, b) => a.place - b.place);
    const other = await open("#edges=x-y");
    for (const { kind } of [{ kind: "run" }, ...order]) {
      await steps[kind]();
      await idle(page);
      await openView(page, "Answer");
      await page.keyboard.press("Escape");
      const hasVerdict = (await page.locator("[data-verdict]").count()) > 0;
      // A "no" shows its argument in the place of the columns.
      if (hasVerdict && (await verdict(page)) === "not-colorable") await steps.undo();
      if ((await page.locator(".slots").count()) === 0) continue;
      const shown = await shownOn(page);
      await expectFilesToShow(page, shown.slots);
      const link = await sharedLink(page);
      const { positions, ...state } = await readLink(link);
      await eventually(() => readLink(page.url())).toMatchObject(state);
      for (const address of [link, page.url()]) {
        await other.goto("about:blank");
        await other.goto(address);
        await expectSameOn(other, shown, address.includes("&run="));
      }
      if (kind !== order.at(-1).kind) continue;
      await page.reload();
      await expectSameOn(page, shown, page.url().includes("&run="));
    }
  },
  300_000,
);

test("a run fills in around the user's colors as one step, and says which could not stay", async () => {
  // b and d must match.
  const page = await open("#edges=a-b-c-d-a-c,d-e&colors=Mon,Tue,Wed");
  await paint(page, "b", "2");
  await paint(page, "e", "1");
  expect(await run(page)).toBe("colorable");
  expect(await slotsOn(page)).toMatchObject({ b: "Wed", d: "Wed", e: "Tue" });
  expect((await marked(page, "yours")).sort()).toEqual(["b", "e"]);
  await button(page, "Undo").click();
  expect(await slotsOn(page)).toEqual({ b: "Wed", e: "Tue" });

  await paint(page, "d", "0");
  await button(page, "Run").click();
  await eventually(() => page.locator(".advice").innerText()).toMatch(
    /No coloring keeps all your colors. So [bd] changed/,
  );
  const { b, d, e } = await slotsOn(page);
  expect([b, e, (await marked(page, "yours")).length]).toEqual([d, "Tue", 2]);
  expect(await status(page)).toMatch(/^Yes, 3 colors are enough/);

  // Trying one fewer costs nothing.
  const slots = await slotsOn(page);
  await setColors(page, 2);
  expect(await run(page)).toBe("not-colorable");
  await setColors(page, 3);
  expect(await slotsOn(page)).toEqual(slots);
});

test("mending a clash moves only what is in its way, and says what moved", async () => {
  // Three paths with two colors: a move turns its own path over, and no other.
  const page = await open("#edges=a-b-c,d-e-f,g-h-i&colors=Mon,Tue&method=auto");
  await run(page);
  await button(page, "Another coloring").click();
  await page.getByText("groups the vertices differently").waitFor({ state: "attached" });
  const before = await slotsOn(page);
  await paint(page, "a", before.a === "Mon" ? "1" : "0");
  await button(page, "Complete my coloring").click();
  await page.locator(".advice").getByText("To make room, b and c changed.").waitFor();
  expect(await slotsOn(page)).toEqual({ ...before, a: before.b, b: before.a, c: before.b });
});

test("a double click on Complete my coloring does no more than one click", async () => {
  const colorings = [];
  for (const clickCount of [1, 2]) {
    const page = await open("#edges=a-b-c-d-e-f&colors=Mon,Tue,Wed");
    await paint(page, "c", "2");
    const { x, y, width, height } = await button(page, "Complete my coloring").boundingBox();
    for (let click = 0; click < clickCount; click++) {
      await page.mouse.click(x + width / 2, y + height / 2);
      await page.locator(".tally.done").waitFor();
      await idle(page);
    }
    colorings.push(await slotsOn(page));
  }
  expect(colorings[1]).toEqual(colorings[0]);
});

test("Undo brings back the caption, and Reload the premises, the spare names and the tool", async () => {
  const page = await open("#edges=a-b-c-a,c-c&colors=Mon,Tue,Wed,Thu&caption=Week%201");
  const caption = page.locator(".author-caption");
  for (const replace of [
    () => button(page, "Clear").click(),
    () => chooseFromMenu(page, "Examples", "Moser"),
  ]) {
    await caption.waitFor();
    await replace();
    await caption.waitFor({ state: "detached" });
    await button(page, "Undo").click();
  }
  await setColors(page, 3);
  await button(page, "Move").click();
  await run(page);
  await page.reload();
  expect(await status(page)).toContain("if the loop at c is ignored");
  expect(await status(page)).not.toContain("Certain");
  expect(await caption.innerText()).toBe("Week 1");
  expect(await button(page, "Move").getAttribute("aria-pressed")).toBe("true");
  await setColors(page, 4);
  await page.getByRole("region", { name: "Thu" }).waitFor();
});

test("our JSON and the saved page come back whole, and each file has the caption and the premise", async () => {
  const page = await open("#edges=a-b-c-a,c-c,c-d&colors=Mon,Tue,Wed,Thu&seed=5&caption=Week%201");
  await setColors(page, 3);
  await nameIn(page, "a").press("2");
  await nameIn(page, "a").click();
  await button(page, "Pin it there").click();
  await paint(page, "d", "2");
  await run(page);
  await button(page, "Another coloring").click();
  await page
    .getByText(/changed|no more/)
    .first()
    .waitFor();
  const shown = await shownOn(page);
  const { run: _, ran, ...state } = await readLink(await sharedLink(page));
  for (const item of [
    "SVG",
    "TikZ",
    "Timetable",
    "Coloring as CSV",
    "Coloring as JSON",
    "DOT",
    "GraphML",
  ]) {
    const text = String(await exported(page, item));
    for (const words of ["Week 1", "the loop at c", "Tue"]) expect(text, item).toContain(words);
  }

  const other = await open("#example=moser");
  await openGraph(other, "week.json", await exported(page, /^JSON/));
  expect(await shownOn(other)).toEqual(shown);
  expect(await readLink(await sharedLink(other))).toEqual(state);

  await button(page, "Share").click();
  const file = join(folder, "week.html");
  writeFileSync(file, await downloaded(page, () => button(page, "Download HTML").click()));
  const saved = await open(pathToFileURL(file).href);
  await expectSameOn(saved, shown, true);
  expect(await status(saved)).toContain("the loop at c");
});

test("exporting a partial or improper coloring says so", async () => {
  const page = await open("#edges=a-b-c&colors=Mon,Tue");
  for (const name of ["a", "b"]) await paint(page, name, "0");
  for (const item of ["Coloring as CSV", "Timetable", "PNG", "SVG", "TikZ", /^JSON/, "DOT"]) {
    await exported(page, item);
    const notice = page.locator(".toast");
    expect(await notice.innerText(), String(item)).toMatch(/not proper.*not complete/s);
    await button(page, "Dismiss").click();
  }
  expect(await csvRows(page, "Timetable")).toEqual([
    ["Mon", "Tue", "No color"],
    ["a", "", "c"],
    ["b", "", ""],
  ]);
});

test("the colors of edges are filled in, kept by a link and told apart from the user's", async () => {
  const page = await open("#edges=a-b-c-d-a,a-c&question=edge-colorable&colors=Mon,Tue,Wed");
  await paint(page, "a–c", "2");
  expect(await run(page)).toBe("colorable");
  const shown = await shownOn(page);
  expect([Object.keys(shown.slots).length, shown.slots["a–c"], shown.yours]).toEqual([
    5,
    "Wed",
    ["a–c"],
  ]);
  await expectSameOn(await open(await sharedLink(page)), shown, true);
});

test("a shared step has the same w without the run", async () => {
  const page = await open("#example=petersen&seed=4");
  await run(page);
  await button(page, "Step through this trial").click();
  const tags = (app) => app.locator(".residue").allTextContents();
  await eventually(async () => (await tags(page)).length).toBe(10);
  await button(page, "Share").click();
  await page.getByRole("checkbox", { name: "Run on opening" }).uncheck();
  const other = await open(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await eventually(() => tags(other)).toEqual(await tags(page));
});

test("an exercise that is set by hand on a run's address does not start solved", async () => {
  const page = await open("#edges=a-b-c-a&run=1");
  await verdict(page);
  const exercise = await open(`${await sharedLink(page)}&task=color`);
  await eventually(() => exercise.locator(".tally").innerText()).toBe("3 left to color");
});

test("Text keeps the order, pins and paint through an edit, and through emptying and pasting", async () => {
  const page = await open("#example=strip&colors=Mon,Tue,Wed&view=answer");
  await page.locator(".slots").waitFor();
  const [first, second] = await page.locator(".slots [role=option]").allTextContents();
  await paint(page, first, "1");
  await nameIn(page, first).click();
  await button(page, "Pin it there").click();
  await paint(page, second, "2");
  const before = await readLink(await sharedLink(page));
  await openView(page, "Text");
  const list = page.getByRole("textbox", { name: "Edge list" });
  await eventually(() => list.inputValue()).toContain(first);
  const text = await list.inputValue();
  await list.fill("");
  await page.getByText(`until they are typed again: ${first}, ${second}.`).waitFor();
  await list.blur();
  await list.fill(`${text}${first} new\n`);
  await page.locator(".neighbors").getByRole("rowheader", { name: "new" }).waitFor();
  expect(await readLink(await sharedLink(page))).toMatchObject({
    labels: [...before.labels, "new"],
    lists: [...before.lists, null],
    painted: [...before.painted, null],
    decomposition: { order: [...before.decomposition.order, "new"] },
  });
});

test("a link that is pasted onto the page opens", async () => {
  const page = await open();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "See https://example.org/pathcolor/#edges=a-b-c&k=2.");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expectSize(page, 3, 2);
  expect((await readLink(await sharedLink(page))).k).toBe(2);
});

test("digits typed into a new board are its givens, whatever the question was", async () => {
  const page = await open("#example=flower");
  await chooseQuestion(page, "Fewest edge colors");
  await chooseFromMenu(page, "Examples", "New graph");
  await page.getByRole("combobox", { name: "Family" }).selectOption("board");
  await button(page, "Create").click();
  const rules = await page.locator(".rules").first().boundingBox();
  const clickCell = (row: number, column: number) =>
    page.mouse.click(
      rules.x + ((column + 0.5) * rules.width) / 9,
      rules.y + ((row + 0.5) * rules.height) / 9,
    );
  const givens = async () => {
    const { lists = [], labels, painted } = await readLink(await sharedLink(page));
    expect(painted).toBeUndefined();
    return Object.fromEntries(lists.flatMap((list, v) => (list ? [[labels[v], list[0] + 1]] : [])));
  };
  await clickCell(1, 2);
  expect(await page.locator(".digit").count()).toBe(0);
  await page.mouse.move(rules.x + 5, rules.y + 5);
  for (const key of ["5", "ArrowRight", "7", "4", "ArrowDown", "9", "Delete"])
    await page.keyboard.press(key);
  await clickCell(8, 8);
  await button(page, "Color 6").click();
  expect(await givens()).toEqual({ r2c3: 5, r2c4: 4, r9c9: 6 });

  await clickCell(1, 7);
  await surface(page).press("5");
  expect(await run(page)).toBe("not-colorable");
});
