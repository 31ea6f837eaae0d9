// Each of these files has exactly the vertices that it is asked for, and looks as if it had more.
import { info } from "pathcolor";
import { describe, expect, test } from "vitest";
import { graphml } from "./graph-text.ts";

const each = (n: number, item: (i: number) => string, separator = ""): string =>
  Array.from({ length: n }, (_, i) => item(i)).join(separator);

const files: Record<string, (n: number) => string> = {
  "GraphML with groups, comments, foreign data and entities": (n) =>
    graphml(
      `<!-- <node id="c"/> --><node id="g"><data><node id="d"/><![CDATA[<node id="e"/>]]></data>
      <graph>${each(n, (i) => `<node id="é&amp;${i}"/>`)}</graph></node>
      <edge source='&#233;&#x26;0' target="é&#38;1"/>`,
    ),
  "GraphML with two graphs": (n) =>
    graphml(`${each(n, (i) => `<node id="${i}"/>`)}</graph><graph><node id="other"/>`),
  "Cytoscape's JSON with groups": (n) =>
    `{"elements":[{"data":{"id":"g"}},{"data":{"id":"h"}},${each(n, (i) => `{"data":{"id":${i},"parent":"${"gh"[i % 2]}"}}`, ",")}]}`,
  "JSON whose edges name nodes by place": (n) =>
    `{"nodes":[${each(n, (i) => `{"name":"v${i}"}`, ",")}],"links":[{"source":0,"target":1}]}`,
  "JSON that spells an id in several ways": (n) =>
    `{"edges":[["0","\\u0031"],[0.0,1e0],${each(n - 1, (i) => `{"from":${i},'to':"${i + 1}"}`, ",")}] /* ,[-1,-2] */}`,
  "JSON with lists that are not the graph's": (n) =>
    `{"meta":{"nodes":[${each(n + 5, String, ",")}]},"nodes":[${each(n, (i) => `"${i}"`, ",")}],"edges":[]}`,
  "JSON with a label for each edge": (n) =>
    `{"edges":[${each(n + 5, (i) => `[${i % n},${(i + 1) % n}]`, ",")}],"labels":[${each(n + 5, () => '"x"', ",")}]}`,
  "CSV of hashtags, with comments": (n) =>
    `from,to,note\n## made,today\n#note\n${each(n - 1, (i) => `#t${i},#t${i + 1},"x"\n`)}`,
  "CSV that spells a label in several ways": (n) =>
    `# x,"y\r\n"a""b", v0\r\na"b,"v1\u00a0"\r\n${each(n - 2, (i) => `"v${i}",v${i + 1},"x\ny"\r\n`)}`,
};

describe.each(Object.entries(files))("%s", (_, make) => {
  test("opens at the limit", async () => {
    expect((await info(make(100_000))).vertices).toBe(100_000);
  });
  test("is refused beyond it", async () => {
    await expect(info(make(100_001))).rejects.toThrow(/limit of 100,000 vertices/);
  });
});

test("the bytes that a caller gives stay the caller's", async () => {
  const bytes = new TextEncoder().encode("x a-b y");
  await info(bytes.subarray(2, 5));
  await info(bytes.buffer);
  expect(new TextDecoder().decode(bytes)).toBe("x a-b y");
});
