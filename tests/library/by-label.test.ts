import { check, convert, orient } from "pathcolor";
import { expect, test } from "vitest";

const colors = ["Mon", "Tue", "Wed am"];
const labels = ["Fir", "9:00", "Elm, old", "Oak"];
const graph = { labels, arcs: [[0, 1]] as [number, number][] };
const listsOf = async (lists: string, options = {}, of = graph) =>
  JSON.parse((await convert(of, { to: "json", colors, lists, ...options })).text).lists;

test.each([
  'vertex,colors\nFir,"Mon, Tue"\n9:00,Wed am\n"Elm, old",Tue\nOak,\n',
  'Fir,Mon,Tue\r\n9:00,Wed am,\r\n"Elm, old",,Tue\r\nOak,,\r\n,,\r\n',
  "\ufeffsep=;\nExam;Slot 1;Slot 2\nFir;Mon;Tue\n9:00;Wed am\nElm, old;Tue\nOak\n",
  "Exam\tDays\nFir\tMon; Tue\n9:00\tWed am\nElm, old\tTue\nOak\t\n",
  'room,Colors,Vertex\n1,"Mon\nTue",Fir\n2,Wed am,9:00\n3,Tue,"Elm, old"\n',
  `,allowed\nFir,"['Mon', 'Tue']"\n9:00,['Wed am']\n"Elm, old",1.0\n`,
  'exam,Mon,Tue,Wed am\nFir,x,x,\n9:00,,,x\n"Elm, old",,X,\nOak,,,\n',
  'exam,Mon,Tue,Wed am\nFir,1,1,0\n9:00,0,0,1\n"Elm, old",0,1,0\n',
  "Fir: Mon, Tue\n9:00: Wed am\nElm, old: Tue\n",
  "{'Fir': {'Mon', 'Tue'}, '9:00': ('Wed am',), 'Elm, old': [1], 'Oak': None}",
  "lists = defaultdict(<class 'list'>, {'Fir': [0, 1],\n '9:00': [np.int64(2)], 'Elm, old': 1})",
])("lists can be given as %j", async (text) => {
  expect(await listsOf(text)).toEqual([[0, 1], [2], [1], null]);
});

test.each([
  ["Fri,Mon\nOak,Tue", '"Fri"'],
  ["Fri,0\nOak,1", '"Fri"'],
  ["Fri: Sun\nOak: Tue", '"Fri"'],
  ["vertex,colors\nFir,Sun", '"Sun"'],
  ["exam,Mon,Sun\nFir,x,x", '"Sun"'],
  ["{'Fir': range(2)}", "code"],
  ["{'Fir': [0], 'Oak'}", "no value"],
])("the lists %j are refused", async (text, cause) => {
  await expect(listsOf(text)).rejects.toThrow(cause);
});

test("a label with a colon is not cut at it where its start is a label too", async () => {
  const pair = { labels: ["a", "a:b"], arcs: [] };
  expect(await listsOf("a:b,Tue", {}, pair)).toEqual([null, [1]]);
  expect(await listsOf("a:b: Tue", {}, pair)).toEqual([null, [1]]);
});

test.each([
  ["0 1\n1 2", "{1: 0, 0: 0, 2: None}"],
  ["0 1\n1 2", "{0: True, 1: True}\n"],
  ["0 1\n1 2", "{np.int64(0): np.int64(3), np.int64(1): np.int64(3)}"],
  ["a b\nb c", `Counter({'a': 'red', "b": 'red'})`],
  ["[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "{(0, 0): 1, (0,1): 1}"],
  ["[(('a', 0), ('a', 1)), (('a', 1), ('b', 1))]", "{('a', 0): 1, ('a', 1): 1}"],
])("check reads a printed dictionary for %j: %j", async (path, coloring) => {
  const { labels, conflicts, uncolored } = await check(path, { coloring });
  expect([conflicts, uncolored]).toEqual([[labels.slice(0, 2)], labels.slice(2)]);
});

test.each(["{'a': 1, 'b': 1}", "Exam;Rooms\na;1\nb;1"])(
  "orient reads the sizes %j",
  async (sizes) => {
    expect((await orient("a b", { sizes })).verdict).toBe("none");
  },
);

test("a first row is no header for having a color that is called like one", async () => {
  const names = { colors: ["color1", "color2"] };
  expect(await listsOf("Fir: color2\nOak: color1", names)).toEqual([[1], null, null, [0]]);
});
