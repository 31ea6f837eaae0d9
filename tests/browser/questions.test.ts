import { alonTarsi, exercise } from "pathcolor";
import { expect, test } from "vitest";
import { button, chooseQuestion, exported, run, surface, verdict } from "./harness.ts";
import { goToFragment, sharedLink } from "./sharing.ts";
import { eventually, graphOn, useSite } from "./use-site.ts";

const open = useSite();
const said = (page) => page.locator(".verdict").innerText();
const tally = (page) => page.locator(".tally").innerText();

test("the page gives a polynomial and an orientation, and replays its difference", async () => {
  const page = await open("#edges=a-b-c-d-a,a-e-c&question=polynomial&run=1");
  await verdict(page);
  expect(await said(page)).toContain("k (k − 1) (k³ − 5k² + 10k − 7)");
  expect(await page.getByRole("row", { name: /^3 / }).innerText()).toMatch(/^3\s+30$/);
  expect(await page.getByRole("img", { name: /^Plot of P/ }).innerHTML()).not.toMatch(/NaN|Inf/);

  await goToFragment(page, "#edges=a-b-c-d-a,e-a-f-b-e-c-f-d-e&question=orient&run=1");
  await eventually(() => said(page)).toMatch(/Alon–Tarsi number 3.*any lists of 3 colors/s);
  const [, shown] = /difference is (\S+), not 0/.exec(await said(page));
  expect(await page.locator(".layer .badge").allTextContents()).toEqual(Array(6).fill("2"));
  await button(page, "Step through its difference").click();
  const { difference, maxOutdegree } = await alonTarsi(await graphOn(page));
  expect([`${difference}`, maxOutdegree]).toEqual([shown.replace("−", "-"), 2]);
  await page.getByRole("slider").press("End");
  await eventually(() => page.locator(".views").innerText()).toContain(`κ(w) = ${shown}`);
});

test("edges are painted by hand, shared, completed and exported", async () => {
  const page = await open("#edges=a-b-c-d-a-c&question=edge-colorable&tool=color");
  await eventually(() => tally(page)).toBe("5 left to color");
  for (const key of ["e", "0", "e", "0"]) await surface(page).press(key);
  expect(await tally(page)).toBe("3 left to color · 2 in conflict");
  await surface(page).press("1");
  const copy = await open(await sharedLink(page));
  await eventually(() => tally(copy)).toBe("3 left to color");
  await button(copy, "Complete my coloring").click();
  await eventually(() => tally(copy)).toMatch(/^Done/);
  expect(String(await exported(copy, "Coloring as CSV"))).toBe(
    "from,to,color\na,b,0\nb,c,1\nc,d,0\nd,a,1\na,c,2\n",
  );
  expect(String(await exported(copy, "SVG image")).match(/stroke-width="5"/g)).toHaveLength(5);

  await chooseQuestion(copy, "Fewest edge colors");
  await run(copy);
  expect(await said(copy)).toContain("Its edges need 3 colors");
  await chooseQuestion(copy, "How many edge colorings?");
  await run(copy);
  expect(await said(copy)).toContain("6 edge colorings with 3 colors");
});

test("the task orient tells what is wrong, and passes any orientation that works", async () => {
  // A directed odd cycle has one even and one odd balanced set.
  const page = await open("#edges=a-b-c-d-e-a&k=3&task=orient");
  const told = (text) => page.locator(".told", { hasText: text }).waitFor();
  await page.locator("[data-task=open]").waitFor();
  await button(page, "Check").click();
  await told("the difference is 0");
  await button(page, "Hint").click();
  await told("Reversing a whole path");
  for (const key of ["e", "e", "Enter"]) await surface(page).press(key);
  await told("The difference is 1, so the graph can be colored from any lists of 3 colors");
  await page.locator("[data-task=solved]").waitFor();

  await goToFragment(page, "#edges=a-b-c-d,a-d&k=2&task=orient");
  await page.locator("[data-task=open]").waitFor();
  await button(page, "Check").click();
  await told("a has 2 arrows leaving it, and may have 1");
  await button(page, "Show solution").click();
  await page.locator("[data-task=shown]").waitFor();
  expect(await page.locator(".layer .badge").allTextContents()).toEqual([..."1111"]);
  await expect(exercise("a-b b-c c-a", { task: "orient", k: 2 })).rejects.toThrow(/No orientation/);
});
