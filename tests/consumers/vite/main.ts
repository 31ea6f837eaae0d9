import { count, link, PathcolorError, type SolveResult, solve } from "pathcolor";

const cycle = "a-b, b-c, c-d, d-e, e-a";
const solved: SolveResult = await solve(cycle, { k: 3, signal: new AbortController().signal });
const colorings: bigint = (await count(cycle, { k: 3 })).colorings;
const url: string = (await link(cycle)).url;
// @ts-expect-error: if the types did not resolve, any method would pass.
const refusal = await solve(cycle, { k: 3, method: "greedy" }).catch((error) => error);

const summary = [
  solved.verdict,
  colorings,
  url.includes("#v1="),
  refusal instanceof PathcolorError,
];
document.body.append(Object.assign(document.createElement("output"), { value: summary.join(" ") }));
