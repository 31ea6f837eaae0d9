// What we write, as NetworkX reads it.
import { execFileSync } from "node:child_process";
import { convert } from "pathcolor";
import { expect, test } from "vitest";

const script = `
import io, json, sys, networkx as nx
def graph(to, text):
    if to == "edgelist": return nx.parse_edgelist(text.splitlines())
    if to == "graphml": return nx.read_graphml(io.BytesIO(text.encode()))
    return (nx.from_graph6_bytes if to == "graph6" else nx.from_sparse6_bytes)(text.strip().encode())
print(json.dumps([[[str(v) for v in e] for e in graph(*file).edges] for file in json.load(sys.stdin)]))`;

const arcs = [
  [0, 1],
  [1, 2],
  [0, 3],
  [3, 1],
] as const;
const edgeSet = (pairs) => pairs.map((pair) => pair.toSorted().join("|")).sort();
const edgesOf = (labels) => edgeSet(arcs.map((arc) => arc.map((v) => labels[v])));
const awkward = ["New York", 'a"b', "<é>&", "#1"];

test("NetworkX reads the edges that we write", async () => {
  const cases = [
    ["edgelist", ["Jean-Paul", "GO:12", "O'Neil", "Zürich/Nord"]],
    ["edgelist", ["a-1", "a-2", "b-1", "b-2"]],
    ["graphml", awkward],
    ["graph6", ["0", "1", "2", "3"]],
    ["sparse6", ["0", "1", "2", "3"]],
  ] as const;
  const files = [];
  for (const [to, labels] of cases)
    files.push([to, (await convert({ labels, arcs }, { to })).text]);
  // Debian's NetworkX belongs to the system's Python.
  const env = { ...process.env, PATH: `/usr/bin:${process.env.PATH}` };
  const read = execFileSync("python3", ["-c", script], { input: JSON.stringify(files), env });
  expect(JSON.parse(`${read}`).map(edgeSet)).toEqual(cases.map(([, labels]) => edgesOf(labels)));
});
