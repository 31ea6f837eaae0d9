import { convert, read } from "pathcolor";
import { describe, expect, test } from "vitest";
import { readSketch, sameGraph, sketch } from "./graph-text.ts";

describe("a path is the same however it is typed", () =>
  sameGraph("a>b|b>c|c>d", [
    "a b\nb c\nc d",
    "  a   b \r\n\r\n\tb\tc\rc d\x1a",
    "a\t\tb\nb\t\tc\nc\t\td",
    "a\u00a0b\nb\u00a0c\nc\u00a0d",
    "# friends\na b # first\n% more\nb c\n// last\nc d",
    "a b;\nb c;\nc d;",
    "a-b,b-c,c-d",
    "a-b b-c c-d",
    "a-b; b-c\nc-d",
    "a-b\nb-c\nc-d",
    "a-b 3\nb-c 4\nc-d 1.5",
    "a-b: 3\nb-c: 4\nc-d: 1",
    "a-b-c-d",
    "a => b => c <=> d",
    "- a-b\n- b-c\n- c-d",
    "1) a b\n2) b c\n3) c d",
    "Vertices: a, b, c, d\nEdges: a-b, b-c, c-d",
    "2020-01-01,a,b\n2020-01-02,b,c\n2020-01-02,c,d",
    "a - b\nb – c\nc — d",
    "a->b b->c c->d",
    "a → b, b ↔ c, d ← c",
    "a -- b [color=red, weight=2];\nb -- c;\nc -- d;",
    "a b\nb c\nc-d",
    "a b\nb c\nc,d",
    "a b, b c, c d",
    "a,b b,c c,d",
    "a,b;b,c;c,d",
    "a b 0,5\nb c 1\nc d 2,25",
    "a b {'weight': 3}\nb c {}\nc d {'color': 'red', 'w': 1}",
    "a b 2020-01-01\nb c 2020-01-02\nc d 2020-01-02",
    "a likes b\nb likes c\nc knows d",
    "'a' 'b'\n\"b\" \"c\"\nc 'd'",
    "“a” “b”\n“b” “c”\n“c” “d”",
    "My small graph\na b\nb c\nc d",
    "Edges:\na b\nb c\nc d",
    "Edges of the graph\na-b\nb-c\nc-d",
    "from to\na b\nb c\nc d",
    "4 3\na b\nb c\nc d",
    "a: b\nb: a c\nc: b, d\nd: c",
    "a: [b]\nb: [a, c]\nc: [d]",
    "a:b\nb:a,c\nc:d",
    "a -> b\nb -> a, c\nc -> d\nd ->",
    "a b\nb a c\nc b d\nd c",
  ]));

describe("a path is the same however a spreadsheet saves it", () =>
  sameGraph("a>b|b>c|c>d", [
    "a,b\nb,c\nc,d\n",
    "a;b\r\nb;c\r\nc;d\r\n;\r\n",
    "```csv\na,b\nb,c\nc,d\n```\n",
    "from,to,km\n,,(km)\na,b,1\nb,c,2\nc,d,3\nTotal,,6\n",
    ",0,1\n0,a,b\n1,b,c\n2,c,d",
    "a|b\nb|c\nc|d",
    "a, b\nb , c\n c,d ",
    '"a", "b"\n"b", "c"\n"c" ,"d"',
    "'a','b'\n'b','c'\n'c','d'",
    "\ufeffSOURCE,TARGET\na,b\nb,c\nc,d",
    "sep=;\nsource;target\na;b\nb;c\nc;d",
    "Target,Source\nb,a\nc,b\nd,c",
    "id,Source Node,type,Target Node\n1,a,x,b\n2,b,x,c\n3,c,y,d",
    ",source,target\n0,a,b\n1,b,c\n2,c,d",
    '"","from","to"\n"1","a","b"\n"2","b","c"\n"3","c","d"',
    '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "d"',
    "node1,node2\na,b\nb,c\nc,d",
    "Person A,Person B\na,b\nb,c\nc,d",
    "who,whom,strength\na,b,1\nb,c,2\nc,d,3",
    "a;b;0,5\nb;c;1,5\nc;d;2,5",
    "a,b,red\nb,c,blue\nc,d,red",
    "a,b,1\nb,c\nc,d,7",
    ",,\n,a,b\n,b,c\n,c,d",
    "Report, autumn term\nMade on 2020-01-01\n\nfrom,to\na,b\nb,c\nc,d",
    "Exam clashes,\na,b\nb,c\nc,d",
    '# a "comment, with a quote\na,b\n#x,y\nb,c\nc,d',
    'source,target,note\na,b,"two\nlines"\nb,c,\nc,d,"x, ""y"""',
    "source,target\na,b\nsource,target\nb,c\nc,d",
    "| from | to |\n|---|---|\n| a | b |\n| b | c |\n| c | d |",
    ",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0",
    "name;a;b;c;d\na;;x;;\nb;x;;x;\nc;;x;;x\nd;;;x;",
    "Distances\n\n\ta\tb\tc\td\na\t0\t5\t0\t0\nb\t5\t0\t2.5\t0\nc\t0\t2.5\t0\t1\nd\t0\t0\t1\t0",
    "  a b c d\na 0 1 0 0\nb 1 0 1 0\nc 0 1 0 1\nd 0 0 1 0",
    "a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0",
    "a 0 1 0 0\nb 1 0 1 0\nc 0 1 0 1\nd 0 0 1 0",
  ]));

describe("a path is the same however a program prints it", () => {
  sameGraph("1>2|2>3|3>4", [
    "[(1, 2), (2, 3), (3, 4)]",
    "[[1,2],[2,3],[3,4]]",
    "edges = [\n  (1, 2),  # first\n  (2, 3),\n  (3, 4),\n]",
    "EdgeView([(1, 2), (2, 3), (3, 4)])",
    "[(1, 2, {'weight': 3}), (2, 3, {}), (3, 4, {'w': [1, 2]})]",
    "[(1, 2, 0.5), (2, 3, 1e-3), (3, 4, 2.0)]",
    "[(np.int64(1), np.int64(2)), (np.int64(2), np.int64(3)), (np.int64(3), np.int64(4))]",
    "(1,2) (2,3) (3,4)",
    "(1, 2)\n(2, 3)\n(3, 4)",
    "V = {1, 2, 3, 4}\nE = {{1,2}, {2,3}, {3,4}}",
    "{1 <-> 2, 2 <-> 3, 3 <-> 4}",
    "Graph[{1 -> 2, 2 -> 3, 3 -> 4}]",
    "[1-2, 2-3, 3-4]",
    "[1 2; 2 3; 3 4]",
    "{1: [2], 2: [1, 3], 3: [2, 4], 4: []}",
    "{1: {2: {'weight': 7}}, 2: {3: {}}, 3: {4: {}}, 4: set()}",
    "{'1': [('2', 9)], '2': [('3', 9)], '3': {'4': 9}}",
    '{"1": ["2"], "2": ["3"], "3": ["4"]}',
    "1.0 2.0\n2 3\n3.000e+00 ４",
    "1 2 5\n2 3 1\n3 4 2",
    "u v\n1 2\n2 3\n3 4",
    "Left Right\n1 2\n2 3\n3 4",
    "Roads\n1 2\n2 3\n3 4",
    "4 3\n1 2\n2 3\n3 4",
    "4\n3\n1 2\n2 3\n3 4",
    "4 4 3\n1 2 1\n2 3 1\n3 4 1",
    "4 3\n2\n1 3\n2 4\n3",
    "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
    "4\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
    "Adjacency matrix:\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
    "0100\n1010\n0101\n0010",
    "0,7,0,0\n7,0,2,0\n0,2,0,9\n0,0,9,0",
    ",1,2,3,4\n1,0,1,0,0\n2,1,0,1,0\n3,0,1,0,1\n4,0,0,1,0",
    "  1 2 3 4\n1 0 1 0 0\n2 1 0 1 0\n3 0 1 0 1\n4 0 0 1 0",
    "0.0e+00 1.0e+00 0 0\n1.0e+00 0.0e+00 1 0\n0 1 0 1\n0 0 1 0",
    "[[0. 1. 0. 0.]\n [1. 0. 1. 0.]\n [0. 1. 0. 1.]\n [0. 0. 1. 0.]]",
    "array([[0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 1, 0]], dtype=int8)",
    "A = [0 1 0 0; 1 0 1 0; 0 1 0 1; 0 0 1 0];",
    "A = [\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n];",
  ]);
  sameGraph("0>1|1>2|3", ["4\n0 1\n1 2", "4 2\n0 1\n1 2", "[[1], [0, 2], [1], []]"]);
});

test.each([
  ["Jean-Paul Marie\nMarie Ann-Sofie", "Jean-Paul>Marie|Marie>Ann-Sofie"],
  ["n-1,n-2\nn-2,n-3", "n-1>n-2|n-2>n-3"],
  ["source,target\nx-1,y-1\nx-2,y-2", "x-1>y-1|x-2>y-2"],
  ["Jean-Paul -- Marie", "Jean-Paul>Marie"],
  ["New York - Boston\nBoston - Room 2\nLos Angeles", "New York>Boston|Boston>Room 2|Los Angeles"],
  ["New York: Boston, Los Angeles\nBoston: New York", "New York>Boston|New York>Los Angeles"],
  ["New York\tSan Jose\nSan Jose\tRome", "New York>San Jose|San Jose>Rome"],
  ["Paris (TX),Rome (IT)", "Paris (TX)>Rome (IT)"],
  ["GO:1 GO:2\nGO:2 GO:3", "GO:1>GO:2|GO:2>GO:3"],
  ["-1 -2\nO'Neil 's-Gravenhage", "-1>-2|O'Neil>'s-Gravenhage"],
  ["from,to\n#a,#b\n#b,c", "#a>#b|#b>c"],
  ["u v\nv w\nw u", "u>v|v>w|w>u"],
  ["start end\nend middle", "start>end|end>middle"],
  ["node1 node2\nnode3 node4", "node1>node2|node3>node4"],
  ["Emma Eric\nFrank Emma", "Emma>Eric|Frank>Emma"],
  ["p q\nc d\ne f", "p>q|c>d|e>f"],
  ["Zu\u0308rich a\nZürich b", "Zürich>a|Zürich>b"],
  ["1.5 1.50\n01 1", "1.5>1.50|01>1"],
  [Buffer.concat([Buffer.from("Köln Z"), Buffer.of(0xfc), Buffer.from("rich")]), "Köln>Zürich"],
  ["a-b,c", "a>b|c"],
  ['"a,b"-"c-d",e-f', "a,b>c-d|e>f"],
  ["[((0, 0), (0, 1)), ((0, 0), (1, 0))]", "(0, 0)>(0, 1)|(0, 0)>(1, 0)"],
  ["0 1 2 3\n1\n2\n3", "0>1|0>2|0>3"],
  ["1 2 3\n2 1 3\n3 1 2", "1>2|1>3|2>3"],
  ["[[1,2,3],[0,2,3],[0,1,3],[0,1,2]]", "0>1|0>2|0>3|1>2|1>3|2>3"],
  ["[[2], [], [0]]", "0>2|1"],
  ["1 2 3\n2 3 1\n4", "1>2|2>3|4"],
  ["1 2\n2 3\n3 1", "1>2|2>3|3>1"],
  ["2 1\n1 3", "2>1|1>3"],
])("%j keeps its labels and edges", async (text, expected) => {
  expect(await readSketch(text)).toBe(expected);
});

test("integer labels come in increasing order, unless the file lists them first", async () => {
  const labels = async (text) => (await read(text)).graphs[0].labels.join();
  expect(await labels("10 2\n2 -1\n7 2")).toBe("-1,2,7,10");
  expect(await labels("10\n2\n7\n10 2\n7 2")).toBe("10,2,7");
  expect(await labels("b 2\n2 a")).toBe("b,2,a");
});

test.each([
  ["5 2\n1 2\n2 3", "1>2|2>3|4|5", /number of vertices/, "5>2|1>2|2>3"],
  ["5 4\n1 2\n2 3\n3 4", "5>4|1>2|2>3|3>4", /not as counts/, "1>2|2>3|3>4|5"],
  ["from,to\na,b", "a>b", /header/, "from>to|a>b"],
  ["Pupil,Friend\nann,bo\nbo,cy", "Pupil>Friend|ann>bo|bo>cy", /may be a header/, "ann>bo|bo>cy"],
  ["0 1 2\n1 0 3\n2 3 0", "1>2|1>3|2>3", /matrix/, "0>1|2>3"],
  ["a b c\nb d", "a>b|a>c|b>d", /neighbors/, "a>b|b>d"],
  ["1 2 7\n3 4 8", "1>2|3>4", /first two columns/, "1>2|1>7|3>4|3>8"],
  ["a-1,b-1\na-2,b-2", "a>1|b>1|a>2|b>2", /hyphen/, "a-1>b-1|a-2>b-2"],
  [Uint8Array.of(0x5a, 0x9f, 0x72, 0x20, 0x80), "ZŸr>€", /Windows-1252/, "Zür>Ä"],
])("%j says how it was read, and offers the other way", async (source, first, warning, second) => {
  const { graphs, warnings, alternatives } = await read(source);
  expect(sketch(graphs[0])).toBe(first);
  expect(warnings.join()).toMatch(warning);
  expect(await readSketch(source, alternatives[0].options)).toBe(second);
});

test("choices reach every command, and an alternative keeps those already made", async () => {
  const text = "from/x/to\n1/a/b\n2/b/c";
  const { alternatives } = await read(text, { delimiter: "/" });
  expect(alternatives[0].options).toEqual({ delimiter: "/", header: "none" });
  const options = { to: "edgelist", delimiter: "/", columns: [2, 3] } as const;
  expect((await convert(text, options)).text).toBe("a b\nb c\n");
});

test.each([
  ["", /empty/],
  ["a-b\nc-", /^line 2: An edge needs two ends/],
  ['a b\n"c d', /^line 2: A quotation mark is never closed/],
  ['a,b\n"two\nlines",c\nc,"d', /^line 4: A quotation mark is never closed/],
  ["0 1 1\n1 0 1\n1 1 0\n0 0 1", /^line 1: The matrix is not square/],
  ["0 1 1\n1 0\n1 1 0", /^line 2: The matrix is not square/],
  ["0,1,1,0\n1,0,1,0\n1,1,o,1\n0,0,1,0", /^line 3: "o" in the matrix is not a number/],
  ["[(0, 1), (1, 2),\n(2, ", /^line 2: A bracket is never closed/],
  [",a,b,c\na,0,1,#REF!\nb,1,0,0\nc,1,0,0", /^line 2: "#REF!" in the matrix/],
  [",a,b,c\na,0,1,1\nb,1,0,0", /not square/],
  ["from,to,w\n,a,1\n,b,2", /^line 2: No row has a label in both columns/],
  ["[(0, 1), ..., (8, 9)]", /cut short/],
  ["Id,Label\n1,Ann", /table of nodes/],
  ["*Vertices 2\n*Edges\n1 3", /^line 3: "3" is not one of the 2 vertices/],
  [Uint8Array.of(0x1f, 0x8b, 8, 0), /compressed/],
  [Uint8Array.of(0x50, 0x4b, 3, 4), /workbook/],
  [Uint8Array.of(1, 2, 0, 0, 0, 3, 4), /binary/],
])("%j is refused with its cause", async (source, message) => {
  await expect(read(source)).rejects.toMatchObject({
    code: "input",
    message: expect.stringMatching(message),
  });
});

test("every Unicode encoding gives the same graph, with or without its mark", async () => {
  const text = "Zürich\t東京\r\n東京\t😀\r\n";
  for (const marked of [text, `\ufeff${text}`]) {
    const utf16 = Buffer.from(marked, "utf16le");
    const utf32 = Buffer.from(Uint32Array.from([...marked], (char) => char.codePointAt(0)).buffer);
    const swapped = [Buffer.from(utf16).swap16(), Buffer.from(utf32).swap32()];
    for (const bytes of [Buffer.from(marked), utf16, utf32, ...swapped]) {
      expect(await readSketch(bytes)).toBe("Zürich>東京|東京>😀");
    }
  }
});

test("one zero byte does not make a short file UTF-16", async () => {
  await expect(read(Buffer.from("from,to\nann\0,bob\nbob,cy\n"))).rejects.toThrow(/line 2.*binary/);
});
