// What a statement does with the variables that it names. Whatever is not known to only look at a
// variable counts as changing it.
import { names } from "./names.ts";
import { control } from "./statements.ts";

export interface Use {
  name: string;
  /** It is changed in place, as by `x[0] = 1` and `x.pop()`. */
  isAltered: boolean;
  /** Unless it is altered, it goes whole into this call. Empty for any other computation. */
  callee: string;
  position: number;
}

const identifier = String.raw`(?:self\.|this\.)?[\p{L}_$][\p{L}\d_]*`;

const inside = (depth: number): string =>
  depth === 0
    ? String.raw`[^()[\]]*`
    : String.raw`[^()[\]]*(?:[([]${inside(depth - 1)}[)\]][^()[\]]*)*`;
const step = new RegExp(String.raw`\s*(?:\??\.|->|\$)(\w+)(?=(\()?)|[([]${inside(3)}[)\]]`, "y");
const tokens = new RegExp(String.raw`(?<![\p{L}\d_$]|[^.]\.|->)${identifier}|[()[\]{},]`, "gu");
const attribute = /^(\.(nodes?|edges)\[.*|\.[ve]s|\[.*\]\[.*\])\[" *"\]$/;
const assigns = /^\s*([-+*/|&^]?=(?![=>])|<<?-|:=|\+\+|--)/;
const leads = /(^|[\w,:([{.!]|<<|[^-+*/|&^]=|[(,] *&)\s*$/;
const follows = /^\s*($|[,:)\]}.]|<<|[=!]=|\?$|(?!if\b)[\p{L}\d])/u;

/** `code` is masked. A call of one of the `functions` stands for its result. */
export function* usesOf(code: string, functions: Map<string, unknown>): Generator<Use> {
  const open: { callee: string | undefined; position: number }[] = [];
  for (const { 0: name, index } of code.matchAll(tokens)) {
    const before = code.slice(Math.max(0, index - 60), index);
    const call = open.at(-1);
    if ("([{".includes(name)) {
      const word = /(\w+)!?$|(?<=^|\W)(?!(?:in|of|and|or|not|return) )(\w+) $/.exec(before);
      const callee = name === "{" ? undefined : (word?.[1] ?? (name === "[" ? "" : word?.[2]));
      open.push({
        callee: control.test(callee ?? "") ? undefined : (callee ?? call?.callee),
        position: 0,
      });
    } else if (")]}".includes(name)) open.pop();
    else if (name === ",") call && call.position++;
    else {
      let [end, isAltered] = [index + name.length, /\b(del|delete) $/.test(before)];
      for (step.lastIndex = end; ; end = step.lastIndex) {
        const [all, method = "", isCalled] = step.exec(code) ?? [];
        if (!all) break;
        // Graphviz adds with `edges([…])`.
        const isGiven = method === "edges" && code.startsWith("([", step.lastIndex);
        isAltered ||=
          isGiven || ((!!isCalled || /^add/.test(method)) && !names.looking.test(`.${method}`));
      }
      const [steps, after] = [code.slice(index + name.length, end), code.slice(end, end + 20)];
      const isAssigned = assigns.test(after);
      if (isAssigned && (steps ? attribute.test(steps) : call && /[(,]\s*$/.test(before))) continue;
      isAltered ||= isAssigned && steps !== "";
      const isSlice = /^(\.\w+(\(\))?)?[([][^()[\]]*(:|\[-)|^\[-/.test(steps);
      const isWhole = !steps || (functions.has(name) && /^\([^.[]*\)$/.test(steps));
      const isPlain = !isSlice && !isAssigned && leads.test(before) && follows.test(after);
      const callee = isPlain && !isAltered ? call?.callee : "";
      const isWalked = /(\b(in|of)| :) $/.test(before) && !isSlice;
      if (isAltered || ((isWhole || isSlice) && !isWalked && callee !== undefined))
        yield { name, isAltered, callee: callee ?? "", position: call?.position ?? 0 };
    }
  }
}
