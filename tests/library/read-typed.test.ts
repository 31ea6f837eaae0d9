// Lists, charts and puzzles as people type them.
import { describe, expect, test } from "vitest";
import { convert, read } from "../../dist/node.js";
import { cli } from "../cli.ts";

/** The edges, and then the vertices without any, in alphabetical order. */
async function graphOf(text: string, options = {}) {
  const { graphs, ...file } = await read(text, options);
  const { labels = [], arcs = [] } = graphs[0] ?? {};
  const edges = arcs.map((arc) =>
    arc
      .map((v) => labels[v])
      .sort()
      .join("~"),
  );
  const lone = labels.filter((_, v) => !arcs.flat().includes(v));
  return { ...file, graph: [...edges.sort(), ...lone.sort()].join(", ") };
}

const reads = (cases: [text: string, graph: string, options?: object][]) => {
  for (const [text, graph, options] of cases)
    test(JSON.stringify(text), async () =>
      expect((await graphOf(text, options)).graph).toBe(graph),
    );
};

describe("labels that look alike", () => {
  test.each(["Zoë\u00a0Vale", "Zoë  Vale", "Zoë \u200bVale", "Zoë Vale.", "Zoe\u0308 Vale"])(
    "%j is merged with a warning",
    async (twin) => {
      const file = await graphOf(`source,target\n${twin},Ben\nBen,Cy\nCy,Zoë Vale`);
      expect(file.graph).toBe("Ben~Cy, Ben~Zoë Vale, Cy~Zoë Vale");
      expect(file.warnings.join()).toMatch(/taken as one/);
    },
  );

  test("letter case is a premise for words, but not for letters", async () => {
    expect((await read("Ann Bob\nBob Cy\nCy ann")).assumed).toEqual([
      '"Ann" and "ann" are different vertices',
    ]);
    expect((await read("a b\nb A\nA a1\na1 A1")).assumed).toEqual([]);
  });

  test("an edge list that we write keeps them apart", async () => {
    const labels = ["Ann", "ann", "Ann.", "none"];
    const arcs = [1, 2, 3].map((v): [number, number] => [0, v]);
    const { text } = await convert({ labels, arcs }, { to: "edgelist" });
    expect(await read(text)).toMatchObject({ graphs: [{ labels, arcs }], assumed: [] });
  });
});

describe("lists of neighbors", () => {
  reads([
    ["A: B, C and D\nB: A, and C\nC: A & B", "A~B, A~C, A~D, B~C"],
    ["Ann: Bob and Cy\nBob: Cy\nDi: n/a\nEd: None\nFay: –", "Ann~Bob, Ann~Cy, Bob~Cy, Di, Ed, Fay"],
    [
      "Ann: Bob, Cy and Di.\nBob: Cy, Ed.\nFay: none.",
      "Ann~Bob, Ann~Cy, Ann~Di, Bob~Cy, Bob~Ed, Fay",
    ],
    ["Ann: Bob, Al Jr.\nBob: Ann, Main St.", "Al Jr.~Ann, Ann~Bob, Bob~Main St."],
    [
      "Cuba: Haiti, Trinidad and Tobago\nTrinidad and Tobago: Haiti",
      "Cuba~Haiti, Cuba~Trinidad and Tobago, Haiti~Trinidad and Tobago",
    ],
    ["all: some none\nnone: all\nsome: all", "all~none, all~some"],
    ['a: b "none"\nb: a', "a~b, a~none"],
    ["1: 2 3 0\n2: 1 0\n3: 1 0\n4: 0", "1~2, 1~3, 4"],
    ["0: 1 2 -1\n1: 0 -1\n2: 0 -1", "0~1, 0~2"],
    ["1 2 3 0\n2 1 0\n3 1 0", "1~2, 1~3"],
    ["0: 1 2\n1: 2 0\n2: 1 0", "0~1, 0~2, 1~2"],
    ["1: 0\n2: 0\n3: 0", "0~1, 0~2, 0~3"],
    ['Fish,Avoids\nA,"B, C"\nB,A and C\nC,"A, B."\nD,N/A\nE,-', "A~B, A~C, B~C, D, E"],
    ["Name,Friend 1,Friend 2\nAnn,Bob,Cy\nBob,Ann,none\nCy,Ann,none", "Ann~Bob, Ann~Cy"],
    ["1 2 3 -1\n2 1 -1\n3 1 -1", "1~2, 1~3"],
    ["1 -> 2 -> 3 -> 0\n2 -> 1 -> 0\n3 -> 1 -> 0", "1~2, 1~3"],
    ["source,target\nA,B\nB,C\nD,None", "A~B, B~C, D"],
    ["New York: New Jersey and Maine\nNew Jersey: New York", "Maine~New York, New Jersey~New York"],
    ["a-b, b-c\ne f", "a~b, b~c, e~f"],
    ["A: BC.\nB: A.\nC: A.", "A~B, A~C"],
    ["A: BC\nB: AC\nC: ABD\nD: C", "A~B, A~C, B~C, C~D"],
    ["a bc\nb ac\nc ab", "a~b, a~c, b~c"],
    ["A: NYC\nB: LAX\nD: NYC", "A~NYC, B~LAX, D~NYC"],
    ["a-b, b-c, c-d\ne f", "a~b, b~c, c~d, e~f"],
  ]);

  test("a closing 0 is a premise unless the lists agree without it", async () => {
    expect((await read("1: 2 0\n2: 1 0")).assumed).toEqual([]);
    expect((await read("1: 0\n2: 1 0\n3: 1 2 0")).assumed.join()).toMatch(/0 that ends/);
  });

  test("letters that are not all heads are asked about", async () => {
    await expect(read("A: BCD\nB: CE\nC: D")).rejects.toThrow(/one vertex or several/);
  });

  test("names that never recur are read with a premise, and settings are not", async () => {
    const { graph, assumed } = await graphOf("ann: bob\ncy: dave");
    expect([graph, assumed.length]).toEqual(["ann~bob, cy~dave", 1]);
    for (const settings of ["name: pathcolor\nversion: 1", "debug: true\ncolor: red"])
      await expect(read(settings)).rejects.toThrow(/keys with their values/);
  });

  test.each([" ", "\t"])("a SIF row has several targets after %j", async (gap) => {
    const text = "a pp b,2 c d\nb,2 a c\ne".replaceAll(" ", gap);
    expect(await graphOf(text, { filename: "x.sif" })).toMatchObject({
      graph: "a~b,2, a~c, a~d, b,2~c, e",
      format: "sif",
    });
  });
});

describe("counts with their names", () => {
  reads([
    ["VERTICES = 4\nEDGES = 2\n1 2\n2 3", "1~2, 2~3, 4"],
    ["# a path\nn = 4, m = 2\n\n0 1\n1 2", "0~1, 1~2, 3"],
    ["Number of vertices: 4\n3 2\n1 2\n2 4", "1~2, 2~3, 2~4"],
    ["N=3\n1: 2 0\n2: 1 0", "1~2, 3"],
    ["N=3\n0 1 1\n1 0 0\n1 0 0", "1~2, 1~3"],
  ]);

  test("are premises if they are wrong", async () => {
    expect((await read("VERTICES = 3\nEDGES = 2\n1 2\n2 3")).assumed).toEqual([]);
    expect((await read("VERTICES = 3\nEDGES = 3\n1 2\n2 3")).assumed.join()).toMatch(/not 3/);
    expect((await read("VERTICES = 2\n1 2\n2 3")).assumed.join()).toMatch(/not 2/);
  });
});

describe("aligned text", () => {
  const path = "A~B, B~C, D";
  reads([
    ["   A  B  C  D\nA     X\nB  X     X\nC     X\nD", path],
    ["Conflicts\n  | A B C D\n--+--------\nA | - x\nB |   - x\nC |     -\nD |       -", path],
    ["   A  B  C\nB  ✓\nC     ✓\nD", path],
    ["   A  B  C  D\nA  X  X\nB     X  X\nC        X\nD           X", path],
    [
      "Exam        Art  World War  Team 1\nArt                  X         X\nWorld War    X\nTeam 1       X",
      "Art~Team 1, Art~World War",
    ],
    ["1  2 3 4\n2  1\n3  1\n4  1", "1~2, 1~3, 1~4"],
    ["a -> b\nb -> c", "a~b, b~c", { columns: [1, 2] }],
    ["   A  B  C  D\nA     X\nB  X     X\nC     X\nD\n\nX = conflict", path],
    ["a  b\nb  x\nc  x", "a~b, b~x, c~x"],
    [
      "New York     Los Angeles\nLos Angeles  Boston\nBoston       New York",
      "Boston~Los Angeles, Boston~New York, Los Angeles~New York",
    ],
    ["          New York  Rome\nNew York  0         1\nRome      1         0", "New York~Rome"],
    ["ann bob  3\nbob cy   4\ncy dan   5", "ann~bob, bob~cy, cy~dan"],
    ["ann  bob cy\nbob  ann\ncy   ann", "ann~bob, ann~cy"],
    ["student   exam\nAda Vale  Art\n          Modern Logic\nBen Wick  Art", "Art~Modern Logic"],
    ["Art 09:00 10:30\nLaw 10:00 11:00\nGym 11:00 12:00", "Art~Law, Gym", { format: "intervals" }],
    ["A 2026-01-05 2026-01-09\nB 2026-01-07 2026-01-12", "A~B", { format: "intervals" }],
    [
      "Fine Art  2026-01-05 09:00  2026-01-05 11:00\nTax Law   2026-01-05 10:00  2026-01-05 12:00",
      "Fine Art~Tax Law",
      { format: "intervals" },
    ],
    ["1 a-1 b-1\n2 b-1 c-2", "a-1~b-1, b-1~c-2", { columns: [2, 3] }],
  ]);
});

test("a chart whose marks have no columns is refused", async () => {
  await expect(read("A B C\nA   X X\nB X\nC X")).rejects.toThrow(/do not stand under/);
});

describe("a Sudoku", () => {
  const puzzle =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
  const rows = puzzle.match(/.{9}/g) ?? [];
  const spaced = (between: string, blank: string): string[] =>
    rows.map((row) => [...row].join(between).replaceAll(".", blank));
  const drawn = rows.map(
    (row, r) =>
      (r === 3 || r === 6 ? "------+-------+------\n" : "") +
      row
        .match(/.../g)
        ?.map((box) => [...box].join(" "))
        .join(" | "),
  );

  test.each([
    [[puzzle]],
    [[puzzle.replaceAll(".", "0")]],
    [["Grid 01", ...spaced("", "0")]],
    [spaced("", "x")],
    [spaced(" ", "_")],
    [spaced(" ", "0")],
    [spaced(",", "")],
    [spaced(", ", "0").map((row) => `[${row}],`)],
    [drawn],
  ])("is read from %j", async (lines) => {
    const { format, graphs, saved, assumed } = await read(lines.join("\n"));
    const { labels = [], arcs, lists } = graphs[0] ?? {};
    expect([format, assumed, arcs?.length, labels[11]]).toEqual(["sudoku", [], 810, "r2c3"]);
    expect(lists?.map((list) => (list ? (list[0] ?? 0) + 1 : ".")).join("")).toBe(puzzle);
    expect(saved).toMatchObject([{ k: 9, colors: [..."123456789"] }]);
  });

  test("may be small, or one of several", async () => {
    expect((await read("1..4\n..1.\n.1..\n4..2")).graphs[0]?.arcs).toHaveLength(56);
    expect((await read(`${puzzle}\n${[...puzzle].reverse().join("")}`)).graphs).toHaveLength(2);
  });

  test.each([
    [9, (u: number, v: number) => Number(Math.abs(u - v) === 1)],
    [9, (u: number, v: number) => (Math.abs(u - v) === 1 ? u + v - 8 * Number(u + v > 9) : 0)],
    [9, (u: number, v: number) => (v === u + 1 ? v : 0)],
    [4, (u: number, v: number) => (v === u + 1 ? v : 0)],
  ])("is not a matrix of %i rows", async (length, entry) => {
    const row = (_: unknown, u: number) => Array.from({ length }, (_, v) => entry(u, v)).join(" ");
    expect((await read(Array.from({ length }, row).join("\n"))).format).toBe("matrix");
  });

  test("is solved in its digits on the command line", () => {
    const run = (...flags: string[]): string => cli(["solve", "-", ...flags], puzzle).stdout;
    expect(run("-k", "9")).toMatch(/^5: r1c1 .*\n6: r1c4 /m);
    expect(run("-k", "9", "--pin", "r1c3=4")).toMatch(/^4: r1c3 /m);
    expect(run("--colors", "a,b,c,d,e,f,g,h,i")).toMatch(/^e: r1c1 /m);
    expect(run("-k", "10")).toMatch(/^color 4: r1c1 /m);
  });
});

describe("a repeated edge in the formats with numbered vertices", () => {
  const mtx = "%%MatrixMarket matrix coordinate pattern";
  // networkx.to_sparse6_bytes of the multigraph with the edges 0-1, 0-1 and 1-2
  const doubled = ":B_n";

  test.each([
    ["p edge 3 3\ne 1 2\ne 2 3\ne 1 2", '"1" - "2"'],
    ["p tw 3 3\n1 2\n2 3\n3 2", '"2" - "3"'],
    [`${mtx} general\n3 3 3\n1 2\n2 3\n2 3`, '"2" - "3"'],
    [doubled, '"0" - "1"'],
  ])("is a premise about the edges of %j", async (text, edge) => {
    const { assumed, assumedOfEdges } = await read(text);
    expect([assumed, assumedOfEdges]).toEqual([
      [],
      [`repeated edges, such as ${edge}, count once`],
    ]);
  });

  test.each([
    "p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2",
    `${mtx} general\n3 3 3\n1 2\n2 1\n2 3`,
    `${mtx} symmetric\n2 2 2\n1 2\n2 1`,
  ])("is not one listed in both directions, as in %j", async (text) => {
    expect((await read(text)).assumedOfEdges).toBeUndefined();
  });

  test("is a premise of its own line of a stream", () => {
    const { json } = cli(["chromatic", "-", "--edges", "--json"], `Bw\n${doubled}\nBw\n`);
    expect(json.map(({ assumed }) => assumed.length)).toEqual([0, 1, 0]);
  });
});
