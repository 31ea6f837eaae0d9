import { link, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { fragmentIn } from "../../wasm/links/in-text.ts";
import { complete, range } from "../graphs.ts";
import { v1 } from "../links.ts";

const triangle = complete(3);
const closings = [
  ".",
  ")",
  ").",
  ",",
  ";",
  ":",
  "!",
  "?",
  "]",
  ">",
  '"',
  "...",
  "%22",
  "%E2%80%9D",
];

test.each([
  v1(triangle),
  "#edges=a-b-c-a",
  "#edges=x-f(x)",
  "#g6=IheA@GUAo",
  "#example=petersen",
  ...["size=5", "task=color", "k=4", "run", "run=auto", "w=[0,1,2]", "w=0,1,2", "colors=R,G,B"].map(
    (last) => `#example=cycle&${last}`,
  ),
])("punctuation after %s changes nothing", async (fragment) => {
  const content = await readLink(fragment);
  expect(content.warnings).toEqual([]);
  for (const closing of closings) expect(await readLink(fragment + closing)).toEqual(content);
});

test("marks that belong to a typed name stay", async () => {
  expect((await readLink("#edges=a-a'")).labels).toEqual(["a", "a'"]);
  expect((await readLink("#edges=x-f(x)")).labels).toEqual(["x", "f(x)"]);
  expect((await readLink("#edges=1.-2.-3.")).labels).toEqual(["1.", "2.", "3."]);
  expect((await readLink("#edges=a-Jr%2E")).labels).toEqual(["a", "Jr."]);
  expect((await readLink("#colors=yes,no,?")).colors).toEqual(["yes", "no", "?"]);
});

test.each(["Try it.", "Part a)", "Why (not)?", "Go on"])(
  "the caption %j is whole",
  async (caption) => {
    const { url } = await link(triangle, { caption });
    expect(url).not.toMatch(/[()]/);
    for (const closing of ["", ...closings]) {
      expect(await readLink(url + closing)).toMatchObject({ caption, warnings: [] });
    }
    const asReleased = `${v1(triangle)}&caption=${encodeURIComponent(caption)}`;
    expect((await readLink(asReleased)).caption).toBe(caption);
  },
);

test("no link of ours ends in a mark that a chat would leave out", async () => {
  for (const seed of range(400)) expect((await link(triangle, { seed })).url).toMatch(/[a-z\d]$/i);
});

test("a pasted link is found, but not in a file that cites it", () => {
  const fragment = "#example=petersen&caption=Hi";
  const url = `https://example.org/pathcolor/${fragment}`;
  const wrapped = url.replace("peter", "peter\r\n");
  for (const text of [url, ` ${fragment}\n`, `See ${url} today`, `[A](${url}).`, wrapped]) {
    expect(fragmentIn(text)).toBe(fragment);
  }
  expect(fragmentIn(`<${url}>`)).toBe(fragment);
  const others = [`# from ${url}\na b`, `{"from":"${url}"}`, "https://example.org/#top", "a-b", ""];
  for (const text of others) expect(fragmentIn(text)).toBeUndefined();
});
