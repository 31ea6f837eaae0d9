// The library and the command line give the fields and values that tests/data/calls has on record,
// but for released/differences.ts.
import { readFileSync } from "node:fs";
import * as library from "pathcolor";
import { beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../package.ts";
import { commandLines } from "./released/command-lines.ts";
import { concerns, differences } from "./released/differences.ts";
import { libraryCalls } from "./released/library-calls.ts";
import {
  observeCall,
  observeCommand,
  observeExport,
  recordings,
  titleOf,
  writeFiles,
} from "./released/observe.ts";

function recorded(path: string): Map<string, Record<string, unknown>> {
  const lines = readFileSync(path, "utf8").trimEnd().split("\n");
  return new Map(lines.map((line) => JSON.parse(line)));
}

const expected = (title: string, outcome: unknown): unknown =>
  differences.reduce(
    (soFar, each) => (concerns(each, title) ? each.change(soFar) : soFar),
    outcome,
  );

test("each deliberate difference concerns a call on record", () => {
  const titles = [...libraryCalls.map(titleOf), ...commandLines];
  expect(differences.filter((each) => !titles.some((title) => concerns(each, title)))).toEqual([]);
});

describe("the released library", () => {
  const [exported, answers] = [recorded(recordings.exports), recorded(recordings.library)];

  test("keeps its exports, though it may gain others", () => {
    const kept = [...exported.keys()].map((name) => [name, observeExport(library, name)]);
    const now = Object.fromEntries(kept);
    const added = ["xlsx", "sudoku", "intervals", "events", "link"];
    now.readableFormats = now.readableFormats.filter(({ name }) => !added.includes(name));
    expect(now).toEqual(Object.fromEntries(exported));
  });

  test("is asked every call on record, and those reach each of its functions", () => {
    expect(libraryCalls.map(titleOf)).toEqual([...answers.keys()]);
    const called = new Set(libraryCalls.map(({ name }) => name));
    const functions = [...exported].filter(([, value]) => value.$function);
    const uncalled = functions.map(([name]) => name).filter((name) => !called.has(name));
    expect(uncalled).toEqual(["PathcolorError"]);
  });

  for (const call of libraryCalls) {
    const title = titleOf(call);
    test(title, async () => {
      expect(await observeCall(library, call)).toEqual(expected(title, answers.get(title)));
    });
  }
});

describe("the released command line", () => {
  const answers = recorded(recordings.cli);
  const folder = scratchFolder();
  beforeAll(() => writeFiles(folder));

  test("is asked every line on record", () => {
    expect(commandLines).toEqual([...answers.keys()]);
  });

  for (const line of commandLines) {
    test(`pathcolor ${line}`, () => {
      expect(observeCommand("dist", folder, line)).toEqual(expected(line, answers.get(line)));
    });
  }
});
