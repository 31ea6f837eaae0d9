import { read, writableFormats } from "pathcolor";
import { expect, test } from "vitest";
import { button, chooseMethod, exported, importFile, openGraph, openView, run } from "./harness.ts";
import { expectSize, graphOn, useSite } from "./use-site.ts";

const open = useSite();

const transfer = (page, type: "drop" | "paste", text: string, name?: string) =>
  page.evaluate(
    ([type, text, name]) => {
      const data = new DataTransfer();
      if (name) data.items.add(new File([text], name));
      else data.setData("text/plain", text);
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(
        type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init),
      );
    },
    [type, text, name],
  );

test("a graph arrives by picker, drop and paste, and a bad file leaves the drawing alone", async () => {
  const page = await open();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Import").click(),
  ]);
  await chooser.setFiles({
    name: "wide.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("\uFEFFé\tb\nb\tc\n", "utf16le"),
  });
  await expectSize(page, 3, 2);
  await transfer(page, "drop", "graph { a -- b -- c -- d -- a }", "square.dot");
  await expectSize(page, 4, 4);
  await transfer(page, "paste", "a-b, b-c, c-d, d-e");
  await expectSize(page, 5, 4);
  await importFile(page, "short.col", "p edge 3 2\ne 1 2\ne 3\n");
  expect(await page.getByRole("alert").innerText()).toMatch(/Could not open short.col.*line 3/s);
  await expectSize(page, 5, 4);
});

test("the user picks among a file's graphs, and among its readings", async () => {
  const page = await open();
  await importFile(page, "three.g6", "Bw\nC~\nIheA@GUAo\n");
  await expectSize(page, 3, 3);
  await button(page, "Choose another graph").click();
  await page.getByRole("button", { name: "Graph 2" }).click();
  await expectSize(page, 4, 6);

  await openGraph(page, "named.csv", "source,target\na,b\nb,c\n");
  await page.getByText("was read as a header").waitFor();
  await expectSize(page, 3, 2);
  await button(page, "Read differently…").click();
  await page.getByRole("checkbox", { name: "The first row names the columns" }).uncheck();
  await button(page, "Use this graph").click();
  await expectSize(page, 5, 3);

  await importFile(page, "clubs.txt", "Chess: Ann, Bo\nChoir: Bo, Cy\nDrama: Cy, Di, Ann\n");
  await page.getByRole("combobox", { name: "What is colored" }).selectOption("first");
  await page.getByRole("dialog").getByText("Chess – Choir").waitFor();
  await button(page, "Use this graph").click();
  await expectSize(page, 3, 3);

  await importFile(page, "loop.txt", "a b\nb b\n");
  await expectSize(page, 2, 1);
  await run(page);
  const verdict = await page.locator(".verdict").innerText();
  expect(verdict).toContain("if the loop at b is ignored; with it there is no coloring");
  expect(verdict).not.toContain("Certain");
});

test("positions in other units are scaled, and keep their shape", async () => {
  const page = await open();
  await openGraph(
    page,
    "unit.dot",
    'graph { a [pos="0,0"]; b [pos="0.1,0"]; c [pos="0.3,0"]; a -- b -- c }',
  );
  const [a, b, c] = (await graphOn(page)).positions;
  expect(b.x - a.x).toBeGreaterThan(50);
  expect(c.x - b.x).toBe(2 * (b.x - a.x));
});

test("every format that Export offers holds the graph", async () => {
  const page = await open();
  await run(page);
  for (const { name, title, extension } of writableFormats) {
    const file = await exported(page, new RegExp(`^${title.split(" ")[0]}`));
    if (name === "tikz") expect(String(file)).toContain("\\begin{tikzpicture}");
    else
      expect(
        (await read(file, { filename: `graph${extension}` })).graphs[0].arcs,
        name,
      ).toHaveLength(15);
  }
});

test("labels stay text in the page, the pictures and the coloring", async () => {
  const page = await open();
  const labels = ["<b>x</b>", "</text><script>&amp;", "=1+1", "__proto__"];
  await openGraph(
    page,
    "labels.json",
    JSON.stringify({
      labels,
      arcs: [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
    }),
  );
  await chooseMethod(page, "natural");
  await run(page);
  await openView(page, "Decomposition");
  await page.getByRole("button", { name: "<b>x</b>: bags" }).waitFor();
  await openView(page, "Text");
  expect(await page.getByRole("rowheader").first().innerText()).toBe("<b>x</b>");

  const svg = await page.evaluate(
    (text) => {
      const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
      const all = [...parsed.querySelectorAll("*")];
      return {
        tags: [...new Set(all.map(({ tagName }) => tagName))].sort(),
        texts: all
          .filter(({ tagName }) => tagName === "text")
          .map(({ textContent }) => textContent),
      };
    },
    String(await exported(page, "SVG")),
  );
  expect(svg.tags).toEqual(["circle", "g", "path", "rect", "svg", "text"]);
  expect(svg.texts.filter((text) => !/^\d$/.test(text))).toEqual(labels);
  expect(String(await exported(page, "Coloring as CSV"))).toContain(`"'=1+1",`);

  const hasOrange = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      return new Uint32Array(
        pen.getImageData(0, 0, image.width, image.height).data.buffer,
      ).includes(0xff009fe6);
    },
    [...(await exported(page, "PNG"))],
  );
  expect(hasOrange).toBe(true);
});
