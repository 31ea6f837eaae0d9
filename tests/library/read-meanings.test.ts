// A table is read by what its user says that it means, and asked about where that is not plain.
import { readFileSync } from "node:fs";
import { chromatic, previewTable, read } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { randomBelow, range } from "../graphs.ts";
import { readSketch } from "./graph-text.ts";

const folder = "tests/data/meanings";
const [, ...rows] = readFileSync(`${folder}/expected.tsv`, "utf8").trim().split("\n");

test.each(rows.map((row) => row.split("\t")))(
  "%s: %s",
  (file, args, accept, vertices, edges, value) => {
    const [command, ...flags] = args
      .split(" ")
      .map((word) => (/\.(csv|txt)$/.test(word) ? `${folder}/${word}` : word));
    const { status, stderr, json } = cli([command, `${folder}/${file}`, ...flags, "--json"]);
    if (status === 2 && accept !== "read") return expect(stderr).toMatch(/^pathcolor: .{20}/);
    expect(status, stderr).toBe(0);
    const [answer] = json;
    if (accept === "premise-or-ask")
      return expect(answer.assumed.length > 0 || answer.upper === Number(value)).toBe(true);
    if (value === "-") expect(answer.verdict === "colorable" || answer.proper).toBe(true);
    else expect([answer.lower, answer.upper]).toEqual([Number(value), Number(value)]);
    const reading = flags.join(" ").match(/--(format|columns|vertices|header|within) \S+/g) ?? [];
    expect(
      cli(["info", `${folder}/${file}`, ...reading.flatMap((flag) => flag.split(" ")), "--json"])
        .json,
    ).toMatchObject([{ vertices: Number(vertices), edges: Number(edges) }]);
  },
);

test.each([
  ["intervals.csv", 6, 8],
  ["register.csv", 5, 7],
  ["borders-code-name.csv", 6, 10],
  ["polygon-neighbors.csv", 6, 10],
  ["county-adjacency.txt", 6, 10],
  ["events.csv", 6, 10],
])(
  "the question about %s lists its columns, and offers what is meant",
  async (file, vertices, edges) => {
    const bytes = readFileSync(`${folder}/${file}`);
    const { message, readings } = await read(bytes).catch((error) => error);
    expect(message).toMatch(/The columns are 1 .*, 2 /);
    for (const offered of [readings, (await previewTable(bytes)).meanings]) {
      const { options } = offered.find(
        ({ graph }) => graph.vertices === vertices && graph.edges === edges,
      );
      expect((await read(bytes, options)).graphs[0].arcs).toHaveLength(edges);
    }
  },
);

test.each([
  ["id,name\n1,Ann\n2,Bo\n3,Cy", /little in common/],
  ["DE,Germany\nFR,France\nIT,Italy", /one to one/],
  ["1900 5\n1901 7\n1902 7\n1903 12", /little in common/],
  ["0.1 0.5\n0.2 0.7\n0.3 0.9", /measurements/],
  ["from,to\n2026-01-01,2026-01-05\n2026-01-03,2026-01-09", /times/],
  ["job,start,end\nA,1,4\nB,3,5\nC,0,6", /starts and ends/],
  ["row,a,b\n1,1,2\n2,2,3\n3,1,3", /numbers the rows/],
  ["student,exam\nAnn,Art\nBo,Art\nCy,Gym\nDi,Gym", /Nothing in the table conflicts/],
  ["source,target", /no rows/],
  ["Student,Test 1,Test 2\nAnn,50,52\nBo,52,57\nCy,51,50", /amounts/],
  ["Lesson,Teacher,Class\nArt,Ames,7A\nArt,Ames,7B\nGym,Boyd,7A", /may name what is to be colored/],
  ["job,start,end\nA,1,4\nB,3,\nC,0,6\nD,4,6\nE,1,3\nF,3,1", /starts and ends/],
  ["wins,losses,team\n3,1,Reds\n2,2,Blues\n1,3,Greens", /amounts/],
])("%j is asked about", (text, cause) =>
  expect(read(text)).rejects.toMatchObject({
    code: "input",
    message: expect.stringMatching(cause),
  }),
);

test.each([
  ["Ann Math\nBo Math\nBo Art", /bipartite/],
  ["alpha\nbeta", /no edges/],
  ["home,away\nReds,Blues\nBlues,Greens", /not their matches/],
  ["1 2\n2 3\n0", /no end mark/],
  ["from,to\na,b\n,c\nb,c", /does not repeat/],
  ["student,exam\nAnn,Art\nANN,Gym\nBo,Gym\nBo,Law", /"Ann" and "ANN" are different/],
  ["exam,student\nArt,Ann\nGym,\nGym,Bo\nLaw,", /repeats the row above/],
  ["0 5 7\n5 0 2\n7 2 0", /every number/],
])("%j is read with a premise", async (text, premise) =>
  expect((await read(text)).assumed.join()).toMatch(premise),
);

const below = randomBelow(22);
const pairsWhere = (names: string[], clash: (i: number, j: number) => boolean) =>
  names
    .flatMap((name, i) =>
      names.flatMap((other, j) => (i < j && clash(i, j) ? `${name}|${other}` : [])),
    )
    .sort();

async function edgesOf(text: string, options: object) {
  const [{ labels, arcs }] = (await read(text, options)).graphs;
  return arcs
    .map((arc) =>
      arc
        .toSorted((u, v) => u - v)
        .map((v) => labels[v])
        .join("|"),
    )
    .sort();
}

const two = (number: number) => String(number).padStart(2, "0");
const months = ["Jan", "Feb", "Mar"];
const dayOf = (t: number) => [20 + (t % 8), 1 + Math.floor(t / 8)];
const clocks: Record<string, (t: number) => string> = {
  numbers: (t) => String(t / 2 - 3),
  "24 hours": (t) => `${t}:30`,
  "12 hours": (t) => `${t % 12 || 12}${t % 2 ? "" : ":00 "}${t < 12 ? "am" : "PM"}`,
  weekdays: (t) => `${["Mon", "Tuesday", "Fri"][t >> 3]} ${9 + (t % 8)}:00`,
  ISO: (t) => `2026-0${dayOf(t)[1]}-${dayOf(t)[0]}`,
  "ISO with zones": (t) =>
    t % 2 ? `2026-01-01T${two(t)}:00:00Z` : `2026-01-01T${two(t + 1)}:00+01:00`,
  German: (t) => `${dayOf(t).join(".")}.2026`,
  British: (t) => `${dayOf(t).join("/")}/2026`,
  American: (t) => `${dayOf(t).toReversed().join("/")}/26 9:00`,
  spelled: (t) => `"${months[dayOf(t)[1] - 1]} ${dayOf(t)[0]}, 2026"`,
};

test.each(Object.keys(clocks))("random intervals in %s conflict if they overlap", async (name) => {
  const spans = range(25)
    .map(() => below(19))
    .map((from) => [from, from + 1 + below(4)]);
  const names = spans.map((_, i) => `Talk ${i}`);
  const lines = spans.map(
    ([from, to], i) => `${clocks[name](to)},${names[i]},${clocks[name](from)}`,
  );
  const options = { format: "intervals", columns: ["what", "Begins", 1] };
  expect(await edgesOf(`ends,what,begins\n${lines.join("\n")}`, options)).toEqual(
    pairsWhere(names, (i, j) => spans[i][0] < spans[j][1] && spans[j][0] < spans[i][1]),
  );
});

test("classes at one hour conflict if they share a day, however the days are written", async () => {
  const week = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
  const styles = [
    (days) => days.map((d) => week[d]).join(" and "),
    (days) => days.map((d) => week[d].slice(0, 3)).join("/"),
    (days) => days.map((d) => week[d].slice(0, 2)).join(""),
    (days) => days.map((d) => "MTWRF"[d]).join(""),
  ];
  const days = range(24).map(() => [...new Set([below(5), below(5)])].sort());
  const names = [...days.map((_, i) => `Class ${i}`), "Daily"];
  const cells = [...days.map((own, i) => styles[i % 4](own)), "Tue-Thu"];
  days.push([1, 2, 3]);
  const text = `title,days,start,end\n${cells.map((cell, i) => `${names[i]},${cell},9:00,10:00`).join("\n")}`;
  expect(await edgesOf(text, { format: "intervals" })).toEqual(
    pairsWhere(names, (i, j) => days[i].some((day) => days[j].includes(day))),
  );
});

test("intervals say what they assume, and name the line of a slip", async () => {
  const asIntervals = (text: string) => read(`who,in,out\n${text}`, { format: "intervals" });
  expect((await asIntervals("A,1/2/2026,3/4/2026\nB,2/3/2026,5/6/2026")).assumed.join()).toMatch(
    /day before the month/,
  );
  expect((await asIntervals("A,1,2\nA,3,4")).assumed.join()).toMatch(/rows with one name/);
  await expect(asIntervals("A,9:00,10:00\nB,23:00,1:00")).rejects.toThrow(/^line 3: It ends/);
  await expect(asIntervals("A,9:00,10:00\nB,11,12")).rejects.toThrow(
    /^line 3: "11" in column "in" is no time of day/,
  );
  const week = "talk,day,start,end\nA,Mon,9,11\nB,Mon,10,12\nC,Tue,9,11";
  expect(await readSketch(week, { format: "intervals", columns: [1, 3, 4, 2] })).toBe("A>B|C");
  expect((await read(week, { format: "intervals", columns: [1, 3, 4] })).assumed.join()).toMatch(
    /whatever column "day" says/,
  );
  await expect(read("job,start,length\nA,1,4\nB,3,5", { format: "intervals" })).rejects.toThrow(
    /how long/,
  );
});

test("random events conflict if they share a team or a referee, but a pitch is no referee", async () => {
  const games = range(30).map(() => [below(12), below(12), below(20), below(20)]);
  const names = games.map((_, i) => `Game ${i}`);
  const lines = games.map(
    ([home, away, referee, pitch], i) => `${names[i]};T${home};T${away};${referee};${pitch}`,
  );
  const clash = (i: number, j: number) =>
    games[i].some((mine, c) =>
      c < 2 ? games[j].slice(0, 2).includes(mine) : games[j][c] === mine,
    );
  expect(
    await edgesOf(`game;home;away;referee;pitch\n${lines.join("\n")}`, { format: "events" }),
  ).toEqual(pairsWhere(names, clash));
});

test("repeated edges are a premise for the edges' colors, and as events they get their true number", async () => {
  const doubled =
    "from,to\nReds,Blues\nBlues,Reds\nBlues,Greens\nBlues,Greens\nReds,Greens\nGreens,Reds";
  expect((await chromatic(doubled)).assumed).toEqual([]);
  expect(await chromatic(doubled, { edges: true })).toMatchObject({
    upper: 3,
    assumed: [expect.stringMatching(/repeated/)],
  });
  expect((await chromatic(doubled, { format: "events" })).upper).toBe(6);
  const weekly = await read("lesson,class,periods\nArt,7A,2\nGym,7A,1", {
    format: "events",
    columns: ["lesson", "class"],
  });
  expect(weekly.assumed).toEqual([expect.stringMatching(/whatever column "periods" says/)]);
  for (const mirrored of ["a: b c\nb: a\nc: a", "0 1 1\n1 0 0\n1 0 0"])
    expect((await chromatic(mirrored, { edges: true })).assumed).toEqual([]);
});

test("a matrix within a distance has the pairs that are no further apart, and 0 is a distance", async () => {
  const places = range(12).map(() => below(9));
  const names = places.map((_, i) => `Mast ${i}`);
  const apart = (i: number, j: number) => Math.abs(places[i] - places[j]) / 2;
  for (const isTriangle of [false, true]) {
    const lines = names.map((name, i) => [
      name,
      ...range(isTriangle ? i : 12).map((j) => apart(i, j)),
    ]);
    expect(await edgesOf([["", ...names], ...lines].join("\n"), { within: 1.5 })).toEqual(
      pairsWhere(names, (i, j) => apart(i, j) <= 1.5),
    );
  }
});

test.each([
  ["exam,student\nArt,Ann\n,Bo\nGym,Bo\n,Cy\nLaw,Di", {}, "Art>Gym|Law"],
  ['student,exam\n"Doe, Jo",Art\n"Doe, Al",Gym\n"Doe, Al",Law', {}, "Gym>Law|Art"],
  [
    "n,who,what\n1,Ann,Art; Gym\n2,Bo,Gym",
    { format: "memberships", columns: ["who", "what"], vertices: "first" },
    "Ann>Bo",
  ],
  [
    "exam,student\nArt,Ann\n,Bo\nGym,Bo\n,Cy\nLaw,Cy",
    { format: "memberships", columns: ["student", "exam"] },
    "Art>Gym|Gym>Law",
  ],
  ["student,exam\nAnn,Art\nAnn,Gym\nBo,\nBo,Law\nCy,Gym", {}, "Art>Gym|Law"],
  [
    "day,talk,time\nMon,A,9:00-10:00\n,B,9:30 – 11:00\nTue,C,9am to 10am\n,D,9:30-10:00",
    { format: "intervals" },
    "C>D|A>B",
  ],
  ["lesson,room\nA,-\nB,-\nC,TBA\nD,TBA\nE,1\nF,1", { format: "events" }, "E>F|A|B|C|D"],
  [
    'student,exams\nAnn,"Art, and Gym"\nBo,Gym and Law\nCy,"Law, Rock and Roll"',
    {},
    "Art>Gym|Gym>Law|Law>Rock and Roll",
  ],
  [
    "lesson,teacher,class\nArt,Ames,7A\nArt,Boyd,7B\nGym,Cole,7A/7B",
    { format: "events" },
    "Art (Ames, 7A)>Gym|Art (Boyd, 7B)>Gym",
  ],
  [
    "Subject,Start Date,Start Time,End Date,End Time\nA,1/11/2027,9 AM,1/11/2027,11 AM\nB,1/11/2027,10 AM,1/11/2027,1 PM\nC,1/12/2027,9 AM,1/12/2027,11 AM",
    { format: "intervals" },
    "A>B|C",
  ],
  ["code,land,other,border\nA,Ash,B,Bay\nB,Bay,C,Cove", { columns: [2, 4] }, "Ash>Bay|Bay>Cove"],
  ["1 2\n2 3\n0 0", {}, "1>2|2>3"],
  ["0 1\n1 2\n-1", {}, "0>1|1>2"],
  ["n,who,with\n1,a,b\n2,,c", { format: "adjlist", columns: [2, 3] }, "a>b|a>c"],
  ["n,p,q,r\n1,a,b,c\n2,c,d,", { format: "groups", columns: ["p", "q", "r"] }, "a>b|a>c|b>c|c>d"],
  ["Report\n\nn,Who Else,who\n1,b,a", { columns: ["who", "who_else"] }, "a>b"],
  [
    "x,note,A,B,C\nA,ok,0,1,0\nB,ok,1,0,1\nC,ok,0,1,0",
    { format: "matrix", columns: ["x", "A", "B", "C"] },
    "A>B|B>C",
  ],
])("%j with %j", async (text, options, graph) =>
  expect(await readSketch(text, options)).toBe(graph),
);

test.each([
  [{ columns: ["from", "till"] }, /no column "till".*1 "from", 2 "to", 3 "km"/],
  [{ columns: [1, 2, 3] }, /needs columns for the two ends/],
  [{ format: "intervals", columns: [1, 2] }, /a name, a start and an end/],
  [{ format: "events", within: 3 }, /within belongs to the format matrix/],
])("%j is refused, and not passed over", (options, cause) =>
  expect(read("from,to,km\na,b,1\nb,c,2", options)).rejects.toThrow(cause),
);
