import fc from "fast-check";
import { convert, info, read, writableFormats } from "pathcolor";
import { expect, test } from "vitest";
import { meant } from "./layouts.ts";
import { cheapToMake } from "./over-limit.ts";

test.each(cheapToMake)("over the limit: %s", async (_, make, message) => {
  await expect(read(make())).rejects.toMatchObject({
    code: "input",
    message: expect.stringMatching(message),
  });
});

test("a damaged file gives a graph or an input error, and nothing else", async () => {
  const graph = "a-b, b-c, c-a, d";
  const written = writableFormats.map(
    async ({ name }) => (await convert(graph, { to: name })).text,
  );
  const files = [
    ...(await Promise.all(written)),
    'Title\nfrom;to;w\n"a";b;1\nb;c;2\n',
    "{0: [1, 2], 1: [(2, 5)]}",
    ...meant.map(([text]) => text),
    ",a,b\na,0,1\nb,1,0",
    '{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":1}}]}}',
  ];
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.constantFrom(..."\"'\\[]{}(),;:-<>&#\n\t 01aé", "", "null"),
  );
  const claim = fc.asyncProperty(
    fc.constantFrom(...files),
    fc.array(edit, { maxLength: 4 }),
    async (file, edits) => {
      let text = file;
      for (const [place, removed, added] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + removed);
      }
      const { graphs } = await read(text).catch((error) => {
        expect(error.code, error.message).toBe("input");
        return { graphs: [] };
      });
      for (const found of graphs)
        expect(await info(found)).toMatchObject({ edges: found.arcs.length, warnings: [] });
    },
  );
  await fc.assert(claim, { seed: 1, numRuns: Number(process.env.PATHCOLOR_RUNS ?? 300) });
});
