// The page claims and advises only what holds on it.
import { expect, test } from "vitest";
import { complete, graphOf } from "../graphs.ts";
import { v1 } from "../links.ts";
import { button, changeSetting, chooseFromMenu, facts, importFile, run } from "./harness.ts";
import { useSite } from "./use-site.ts";

const open = useSite();
const status = (page) => page.getByRole("status").first().innerText();
const path = graphOf(
  [
    [0, 1],
    [1, 2],
  ],
  3,
);

test("Fewest colors keeps pins, and says when they allow no coloring", async () => {
  const page = await open(`${v1({ ...path, lists: [[0], null, [1]] })}&question=fewest`);
  await run(page);
  expect(await status(page)).toContain("It needs 3 colors");
  const clash = await open(`${v1({ ...path, lists: [[0], [0], null] })}&question=fewest`);
  expect(await run(clash)).toBe("not-colorable");
  expect(await status(clash)).toContain("No coloring keeps");
});

test("the memory limit that an error advises is in Settings", async () => {
  const page = await open(`${v1(complete(12))}&k=4&method=weighted`);
  await changeSetting(page, "Memory limit", 1);
  expect(await run(page)).toBe("unknown");
  await changeSetting(page, "Memory limit", 200);
  expect(await run(page)).toBe("not-colorable");
});

test("a view with fixed limits gives no advice to raise them", async () => {
  const page = await open(`${v1(complete(40))}&k=9&topic=sets`);
  await page.getByText("too large").first().waitFor();
  expect(await page.locator("body").innerText()).not.toMatch(/higher|longer one/);
});

test("a file that looks like settings can be read as a graph by a button", async () => {
  const page = await open("");
  await importFile(page, "hosts.txt", "host: alpha\nport: beta\nuser: gamma\n");
  await page.getByRole("radio", { name: /^Neighbors/, checked: true }).waitFor();
  await page.getByRole("button", { name: "Use this graph" }).click();
  await expect.poll(() => facts(page)).toContain("6 vertices");
});

test("a verdict states no width, and a wider order says whose width it has", async () => {
  const star = graphOf(
    [
      [0, 3],
      [1, 3],
      [2, 3],
    ],
    4,
  );
  const state = { ...star, decomposition: { order: star.labels } };
  const page = await open(`${v1(state)}&k=2&method=natural&view=decomposition`);
  await page.getByText("Width 3 in this order, 1 in the narrowest").waitFor();
  expect(await facts(page)).toContain("width 1");
  expect(await run(page)).toBe("colorable");
  expect(await page.getByRole("status").first().textContent()).not.toContain("width");
});

test("names with commas, pasted as a column, come back when the dialog is opened again", async () => {
  const page = await open(`${v1(path)}&tool=color`);
  const names = page.getByRole("textbox", { name: "Names" });
  await chooseFromMenu(page, "More", /Name the colors/);
  await names.fill("Mon, 9:00\nMon, 14:00\n");
  await button(page, "Done").click();
  await chooseFromMenu(page, "More", /Name the colors/);
  expect(await names.inputValue()).toBe("Mon, 9:00; Mon, 14:00");
});
