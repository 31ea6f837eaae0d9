// The Alon–Tarsi number, or with lists on the vertices, whether the theorem covers their sizes.
import type { OrientResult } from "../../wasm/index.ts";
import { orient } from "../../wasm/questions/orient.ts";
import type { Value } from "../../wasm/questions/question.ts";
import { isOpen } from "../../wasm/questions/wording.ts";
import type { Oriented } from "../state/highlight.ts";
import type { Arc } from "../state/instance.ts";
import { showTopic } from "../state/stepping.ts";
import { arcs, k, labels, lists, update } from "../state/store.ts";
import { singleView, view } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import type { Pictures } from "./pictures.ts";

// With k above every outdegree, a set whose out − in is 0 mod k everywhere has out = in, since
// none of these is k or more and they add up to 0. So κ(0) is the difference.
function replay({ arcs, outdegrees }: Oriented): void {
  const above = outdegrees.reduce((most, each) => Math.max(most, each + 1), 1);
  update({ arcs, k: Math.max(k.peek(), above), w: outdegrees.map(() => 0), example: null });
  showTopic("sweep");
}

function orientedBy({ orientation, outdegrees }: Value<OrientResult>): Oriented | undefined {
  if (!orientation || !outdegrees) return undefined;
  const turn = ([u, v]: Arc, i: number): Arc =>
    orientation[i]?.[0] === labels.peek()[u] ? [u, v] : [v, u];
  return { arcs: arcs.peek().map(turn), outdegrees };
}

export const arrows: Pictures<OrientResult> = {
  takesK: () => lists.value !== null,
  run: ({ ask, present }) =>
    ask({ sizes: lists.peek()?.map((list) => list?.length ?? k.peek()) }).then(present),
  of(found, { detail }) {
    const oriented = orientedBy(found.value);
    function More() {
      if (!oriented || (singleView.value && view.value !== "step")) return null;
      return <Button onClick={() => replay(oriented)}>Step through its difference</Button>;
    }
    const tone = isOpen(orient, found) ? "unknown" : "answered";
    const { verdict, difference } = found.value;
    return {
      ...{ More, oriented, verdict: tone },
      detail: { ...detail, verdict: verdict ?? tone, difference: difference?.toString() ?? null },
    };
  },
};
