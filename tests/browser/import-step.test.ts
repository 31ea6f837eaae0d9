import { link, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { sheet, workbook } from "../workbook.ts";
import { seriousViolations } from "./accessibility.ts";
import {
  type App,
  button,
  chooseQuestion,
  exported,
  importFile,
  openGraph,
  openView,
  phone,
  replaceList,
  run,
} from "./harness.ts";
import { sharedLink } from "./sharing.ts";
import { eventually, expectSize, useSite } from "./use-site.ts";

const open = useSite();

const talks = `talk,speaker,day,start,end
Art,Ames,Mon,9:00,11:00
Bio,Bell,Mon,10:00,12:00
Law,Ames,Tue,9:00,10:30
Zoo,Cole,Tue,10:30,12:00
`;

const outcome = (app: App) =>
  eventually(() => app.locator(".outcome[aria-busy=false]").innerText());
const role = (app: App, column: string) =>
  app.getByRole("combobox", { name: `Role of ${column}`, exact: true });
const meaning = (app: App, title: string) => app.getByRole("radio", { name: RegExp(`^${title}`) });
const use = (app: App) => button(app, "Use this graph").click();
const stateOn = async (app: App) => JSON.parse(String(await exported(app, /^JSON/)));
const notice = (app: App) => app.locator(".toast").innerText();

test("the step starts on the likeliest meaning, and the graph follows the roles", async () => {
  const page = await open();
  await importFile(page, "talks.csv", talks);
  await outcome(page).toMatch(/^4 vertices, 1 edge\s+Art – Bio/);
  expect(await meaning(page, "Times").isChecked()).toBe(true);
  await role(page, "day").selectOption("Not used");
  await outcome(page).toContain("4 vertices, 5 edges");
  await role(page, "speaker").selectOption("Start");
  expect(await role(page, "start").inputValue()).toBe("");
  await page.locator(".outcome .problem").getByText("Ames").waitFor();
  await role(page, "speaker").selectOption("Not used");
  await outcome(page).toContain("“Start”");
  expect(await button(page, "Use this graph").isDisabled()).toBe(true);

  await meaning(page, "Events").check();
  for (const column of ["day", "start", "end"]) await role(page, column).selectOption("Not used");
  await outcome(page).toMatch(/^4 vertices, 1 edge\s+Art – Law \(.*Ames/);
  await use(page);
  await expectSize(page, 4, 1);
  await eventually(() => notice(page)).toContain('from columns "talk" and "speaker"');

  await button(page, "Dismiss").click();
  await run(page);
  await button(page, "Read differently…").click();
  await outcome(page).toContain("Art – Law");
  await meaning(page, "Who attends").check();
  await role(page, "speaker").selectOption("Member");
  await role(page, "day").selectOption("Group");
  await outcome(page).toMatch(/^2 vertices, 1 edge\s+Mon – Tue \(Ames\)/);
  await use(page);
  await expectSize(page, 2, 1);
  await button(page, "Undo").click();
  await button(page, "Read differently…").click();
  expect(await meaning(page, "Events").isChecked()).toBe(true);
});

test("one column may hold both ends of a span", async () => {
  const page = await open();
  await importFile(
    page,
    "talks.csv",
    "talk,time,room\nA,9:00-10:00,1\nB,9:30-11:00,1\nC,11:00-12:00,2",
  );
  await outcome(page).toMatch(/^3 vertices, 1 edge\s+A – B/);
  expect(await role(page, "time").inputValue()).toBe("Start and end");
  await role(page, "room").selectOption("End");
  expect(await role(page, "time").inputValue()).toBe("Start");
});

test("a corrected table keeps the meaning that was chosen", async () => {
  const page = await open();
  const games = "home,away\nAnn,Bo\nBo,Cy\nBo,Ann\n";
  await openGraph(page, "games.csv", games);
  await button(page, "Read differently…").click();
  await meaning(page, "Events").check();
  await outcome(page).toContain("3 vertices, 3 edges");
  await use(page);
  await expectSize(page, 3, 3);
  await importFile(page, "games2.csv", `${games}Cy,Ann\n`);
  await expectSize(page, 4, 6);
});

test("a matrix takes a distance, matches are events, and a workbook has sheets", async () => {
  const page = await open();
  const book = workbook({
    Towns: sheet(
      ["", "A", "B", "C"],
      ["A", "0", "5", "9"],
      ["B", "5", "0", "7"],
      ["C", "9", "7", "0"],
    ),
    Games: sheet(["home", "away"], ["Ann", "Bo"], ["Bo", "Cy"], ["Bo", "Ann"], ["Di", "Cy"]),
  });
  await openGraph(page, "book.xlsx", Buffer.from(book));
  await button(page, "Read differently…").click();
  await outcome(page).toMatch(/3 edges.*It is assumed/s);
  await page.getByRole("textbox", { name: "at most this far apart" }).fill("7");
  await outcome(page).toMatch(/^3 vertices, 2 edges\s+A – B\s+B – C\s*$/);
  await page.getByRole("combobox", { name: "Sheet" }).selectOption("Games");
  await role(page, "away").waitFor();
  await meaning(page, "Events").check();
  expect(await role(page, "home").inputValue()).toBe("Name, and shared");
  await use(page);
  await expectSize(page, 4, 4);
});

test("the step works by keyboard on a phone, with 50 columns", async () => {
  const page = await open("", phone);
  const rows = talks.trim().split("\n");
  const more = (r: number) => Array.from({ length: 45 }, (_, c) => (r ? `${r}.${c}5` : `<b>${c}`));
  await importFile(page, "wide.csv", rows.map((row, r) => [row, ...more(r)]).join("\n"));
  await outcome(page).toContain("4 vertices, 1 edge");
  expect(await page.getByRole("columnheader").last().innerText()).toBe("<b>44");
  expect(await seriousViolations(page)).toEqual([]);
  const overflow = (dialog: Element) => dialog.scrollWidth - dialog.clientWidth;
  expect(await page.getByRole("dialog").evaluate(overflow)).toBe(0);
  // Past the meaning, the switch, the rows and two roles.
  for (let i = 0; i < 6; i++) await page.keyboard.press("Tab");
  await page.keyboard.press("Home");
  await outcome(page).toContain("5 edges");
  await button(page, "Use this graph").press("Enter");
  await expectSize(page, 4, 5);
});

test("the Text view offers the step, and its answer holds while the text is edited", async () => {
  const page = await open();
  await openView(page, "Text");
  const text = page.getByRole("textbox", { name: "Edge list" });
  await text.fill(talks);
  await button(page, "Read differently…").click();
  await use(page);
  await expectSize(page, 4, 1);
  await text.fill(`${talks}Gym,Dale,Tue,9:00,12:00\n`);
  await expectSize(page, 5, 3);
});

const added = { colors: "Mon,Tue,Wed", caption: "Term 1", base: "http://localhost/" };
const openWith = async (graph: string, options: object) =>
  open(new URL((await link(graph, { ...added, ...options })).url).hash);

test("a corrected file keeps what the user added to the vertices that remain", async () => {
  const painted = [null, 2, null, null];
  const page = await openWith("Art-Bio-Law-Zoo", { pin: { Art: "Tue", Zoo: "Mon" }, painted });
  await expectSize(page, 4, 3);
  const before = await stateOn(page);
  await openGraph(page, "exams.csv", "source,target\nBio,Law\nArt,Law\nArt,Gym\n");
  expect(await notice(page)).toMatch(/Kept.*names of the colors, 1 pin, 1 p.*caption.*Zoo: 1 pin/s);
  const after = await stateOn(page);
  const of = ({ labels, lists, coloring, positions }, label: string) =>
    [lists, coloring, positions].map((each) => each[labels.indexOf(label)]);
  for (const label of ["Art", "Bio", "Law"]) expect(of(after, label)).toEqual(of(before, label));
  expect(after).toMatchObject({ colors: ["Mon", "Tue", "Wed"], caption: "Term 1" });

  await button(page, "Read differently…").click();
  await meaning(page, "Groups").check();
  await use(page);
  await page.getByText("Opened exams.csv (Groups").waitFor();
  expect(await notice(page)).toMatch(/Kept.*1 pin/);
  await button(page, "Drop them").click();
  await eventually(async () => (await stateOn(page)).lists).toBeUndefined();
});

test("another graph with the same numbers inherits nothing, unless the user says so", async () => {
  const page = await openWith("1-2-3-4-5", { pin: { 1: "Tue" } });
  await expectSize(page, 5, 4);
  await openGraph(page, "other.col", "p edge 5 4\ne 1 3\ne 3 5\ne 5 2\ne 2 1\n");
  expect(await notice(page)).toContain("another graph");
  const { lists, colors } = await stateOn(page);
  expect([lists, colors]).toEqual([undefined, undefined]);
  await button(page, "Keep them").click();
  await page.getByText("Kept from").waitFor();
  await importFile(page, "other.col", "p edge 5 5\ne 1 3\ne 3 5\ne 5 2\ne 2 4\ne 4 1\n");
  await expectSize(page, 5, 5);
  expect((await stateOn(page)).lists).toEqual([[1], null, null, null, null]);
});

test("repeated edges are a premise only of questions about edges, wherever the graph goes", async () => {
  const page = await open();
  async function expectPremise(): Promise<void> {
    for (const ofEdges of [false, true]) {
      await chooseQuestion(page, ofEdges ? "Fewest edge colors" : "Fewest colors");
      await run(page);
      const said = [
        await page.locator(".verdict").innerText(),
        await exported(page, "Coloring as CSV"),
      ];
      expect(said.map((text) => text.includes("repeated edges"))).toEqual([ofEdges, ofEdges]);
    }
  }
  await openGraph(page, "twice.txt", "a b\nb c\nc a\na b\n");
  await expectPremise();
  const [url, json] = [await sharedLink(page), await exported(page, /^JSON/)];
  expect((await readLink(url)).assumed).toBeUndefined();
  await page.reload();
  await expectSize(page, 3, 3);
  await expectPremise();
  await openView(page, "Text");
  await replaceList(page, "x y\ny z\nx y");
  await expectSize(page, 3, 2);
  await expectPremise();
  for (const [name, content] of Object.entries({ "saved.json": json, "link.txt": url })) {
    await button(page, "Clear").click();
    await openGraph(page, name, content);
    await expectPremise();
  }
});
