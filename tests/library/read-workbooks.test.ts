import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { previewTable, read } from "../../dist/node.js";
import { sheet, workbook } from "../workbook.ts";

const number = (value: number, style = 0): string => `<c s="${style}"><v>${value}</v></c>`;
const ends = ["source", "target"];
const path = sheet(ends, ["Ann", "Bo"], ["Bo", "Cy"]);

async function edgesOf(bytes: Uint8Array, options = {}): Promise<string[]> {
  const [graph] = (await read(bytes, options)).graphs;
  return graph?.arcs.map((arc) => arc.map((v) => graph.labels[v]).join("|")) ?? [];
}

test("every kind of cell becomes the text that a spreadsheet shows", async () => {
  const cells = {
    "R&D": '<c t="s"><v>0</v></c>',
    "Ada Vale": '<c t="s"><v>1</v></c>',
    "12": number(12),
    TRUE: '<c t="b"><v>1</v></c>',
    ab: '<c t="str"><f>"a"&amp;"b"</f><v>ab</v></c>',
    "7": "<c><f>3+4</f><v>7</v></c>",
    "2026-01-05": number(46027, 1),
    "09:30": number(9.5 / 24, 2),
    "24:00": number(1, 2),
    "2026-01-05 09:20": number(46027 + 28 / 72, 3),
  };
  const strings =
    '<si><t>R&amp;D</t></si><si><r><t>Ada</t></r><r><t xml:space="preserve"> Vale</t></r></si>';
  const rows = Object.values(cells).map((one) => ["hub", one]);
  const bytes = workbook({ One: sheet(ends, ...rows) }, { strings });
  const { graphs, format, assumed } = await read(bytes, { columns: [1, 2] });
  expect(graphs[0]?.labels.toSorted()).toEqual(["hub", ...Object.keys(cells)].sort());
  expect({ format, assumed }).toEqual({ format: "xlsx", assumed: [] });
});

test("dates and times follow the calendar of 1904", async () => {
  const One = sheet(ends, [number(44565, 1), number(0.5, 2)]);
  const bytes = workbook({ One }, { settings: '<workbookPr date1904="1"/>' });
  expect(await edgesOf(bytes, { columns: [1, 2] })).toEqual(["2026-01-05|12:00"]);
});

test("a merged cell stands in each of its rows", async () => {
  const rows = sheet(ends, ["Ann", "Bo"], ["<c/>", "Cy"], ["Bo", "Cy"]);
  const One = `${rows}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`;
  expect(await edgesOf(workbook({ One }))).toEqual(["Ann|Bo", "Ann|Cy", "Bo|Cy"]);
});

test.each(["<c><f>A2</f><v></v></c>", '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>'])(
  "the formula %s is a premise",
  async (formula) => {
    const One = sheet(ends, ["Ann", "Bo"], ["Bo", "Cy"], ["Cy", formula]);
    expect((await read(workbook({ One }))).assumed.join()).toMatch(/without a value, as in B4/);
  },
);

test("of several sheets with data the first is a premise, unless one is chosen", async () => {
  const bytes = workbook({ Blank: "<sheetData/>", Path: path, Other: sheet(ends, ["x1", "y1"]) });
  const { assumed, alternatives } = await read(bytes);
  expect(assumed).toEqual(['the sheet "Path" is meant']);
  expect(alternatives.map(({ options }) => options)).toContainEqual({ sheet: "Other" });
  for (const sheet of ["Other", "other", 3])
    expect(await edgesOf(bytes, { sheet })).toEqual(["x1|y1"]);
  expect((await read(bytes, { sheet: 2 })).assumed).toEqual([]);
  expect((await previewTable(bytes))?.sheets).toEqual(["Path", "Other"]);
  await expect(read(bytes, { sheet: 4 })).rejects.toThrow(/no sheet "4".*"Path", "Other"/);
  await expect(read(bytes, { sheet: 1 })).rejects.toThrow(/"Blank" is empty/);
  expect((await read(workbook({ Path: path, Blank: "<sheetData/>" }))).assumed).toEqual([]);
});

test("a first sheet that is no graph leads to the others", async () => {
  const Notes = sheet(["Please fill in the next sheet."], ["This is the list of all pairs."]);
  const error = await read(workbook({ Notes, Path: path })).catch((error) => error);
  expect(error.readings.at(-1).options).toEqual({ sheet: "Path" });
});

test("what unpacks beyond the limits is refused, whatever size it declares", async () => {
  const large = workbook({ One: path + " ".repeat(33 * 2 ** 20) });
  await expect(read(large)).rejects.toThrow(/over the limit of 32 MB/);
  const view = new DataView(large.buffer);
  for (let at = 0; at < large.length - 4; at++)
    if (view.getUint32(at, true) >> 20 === 33) view.setUint32(at, 500, true);
  await expect(read(large)).rejects.toThrow(/over the limit of 32 MB|damaged/);
  for (const rows of [
    '<row><c r="XFD1048576"><v>1</v></c></row>',
    '<row r="1e12"><c><v>1</v></c></row>',
  ])
    await expect(read(workbook({ One: `<sheetData>${rows}</sheetData>` }))).rejects.toThrow(
      /5,000,000 cells/,
    );
});

test.each([
  ["word/document.xml", /\.docx/],
  ["content.xml", /\.ods/],
  ["xl/workbook.bin", /\.xlsb/],
  ["edges.csv", /archive.*Unpack/],
])("an archive with %s is refused by name", async (name, cause) => {
  await expect(read(zipSync({ [name]: strToU8("a,b") }))).rejects.toThrow(cause);
});

test("a damaged workbook is read or refused as input", async () => {
  const bytes = workbook({ Path: path });
  const damage = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255), fc.boolean());
  const holds = fc.asyncProperty(damage, async ([at, byte, isCut]) => {
    const damaged = isCut ? bytes.slice(0, at) : bytes.with(at, byte);
    expect(
      await read(damaged).then(
        () => "input",
        (error) => error.code,
      ),
    ).toBe("input");
  });
  await fc.assert(holds, { seed: 1, numRuns: 200 });
});
