// Follows code or mathematical writing statement by statement, without running it. It understands
// literals, the calls that build a graph from them, and names for both. Each of these is replaced
// by a name of its own, and what is then left of the statement is audited.
import { type Added, added, callsOf, countOf, made, walked } from "./calls.ts";
import { isGraphName, names } from "./names.ts";
import { entryOf, isNest, itemsOf, labelOf, labelsOf, listOf, sequence, wordOf } from "./nests.ts";
import { isGroup, isQuoted, Parser, type Value } from "./parse.ts";
import { isBlank, Scope, type Thing } from "./scope.ts";
import { control, masked, type Statement, statementsOf, targetOf } from "./statements.ts";

const keywords =
  /^[ \t]*((for|while|if) ?[\w([].*([:{)]\s*$|: \w|[=)] ?\w)|if [\w~]+ *$|(def|function|void|class|import|const|let|var|export|public|module\.exports|int main)\b|from \S+ import)|\bfunction ?\(/m;
const soleName =
  /^\s*(?:new +|\n *- +)?((?:self\.|this\.)?[\p{L}_][\p{L}\d_]*)(\([^()]*\))?\s*[.:]?$/u;
/** An empty container, perhaps with its size. */
const blank =
  /^\s*(?:None|null|[\w.]*(?:dict|list|set)\((?:list|set|dict)?\)|new (?!\w*Graph\()[\w.]+(?:<.*>)?(?:\((?:(\d*|[nNV])|\w+\.class)\)|(?:\[\w*\])+)|\[(?:\[\]|set\(\)|\[0\] ?\* ?\w+) for \w+ in range\((\w+)\)\]|Array\.from\(\{ ?length: (\w+) ?\}, \(\) => \[\]\))$/;
const filling = /^(\w+)(?:\[\w+\] = (.*)|\.(?:add|push|append)\((.*)\))$/;
const mirrorRule = /^(\w+)\((\w+), ?(\w+)\) *:- *\1\(\3, ?\2\)\.?$/;

export class Program {
  /** The literals and the graphs, in their order. */
  readonly things: Thing[] = [];
  readonly statements: Statement[];
  readonly scope: Scope;
  /** It has the keywords of a programming language. */
  readonly isCode: boolean;
  /** The first place where something with the name of a graph is computed. */
  named = Infinity;
  /** The first place where edges are computed, whatever graph they are for. */
  private computed = Infinity;
  private readonly parser: Parser;
  /** Graphviz takes a string for the name of a graph, where others take it for its edges. */
  private readonly hasTitles: boolean;

  constructor(text: string) {
    const code = masked(text);
    this.isCode = keywords.test(code);
    this.hasTitles = /\b(graphviz|pydot)\b/.test(code);
    this.parser = new Parser(text);
    this.statements = statementsOf(code, this.isCode);
    this.scope = new Scope(this.statements, this.isCode);
    for (const statement of this.statements) this.follow(statement);
  }

  /** The first place at which these things or any graph may be changed, or else Infinity. */
  firstChange(keys: string[]): number {
    const graphs = this.things.filter(({ parts }) => parts);
    const mixed = graphs.find(({ isPassed, parts }) => isPassed && parts?.length);
    const changed = this.scope.firstChange([...keys, ...graphs.map(({ key }) => key)]);
    return Math.min(this.computed, mixed?.at ?? Infinity, changed);
  }

  private doubt({ at, block }: Statement): void {
    if (!/^(add|insert)/i.test(block.owner?.name ?? ""))
      this.computed = Math.min(this.computed, at);
  }

  private thing({ at, block }: Statement, value?: Value): Thing {
    const thing = { key: `__${this.things.length}`, name: "", at, home: block, value };
    this.things.push(thing);
    this.scope.bound.set(thing.key, thing);
    return thing;
  }

  private follow(statement: Statement): void {
    const { code, block, opens } = statement;
    const [, filled = "", ...fillers] = filling.exec(code.slice(0, 200)) ?? [];
    const isFiller =
      control.test(block.head) && (fillers.includes("[]") || blank.test(fillers.join("")));
    if (opens) {
      const { items = [], list = "" } = opens.loop ?? {};
      const whole = /^(?:enumerate\()?(\w+)/.exec(list)?.[1];
      if (!opens.name) this.scope.audit(code, statement);
      if (!opens.loop) block.loop = undefined;
      for (const item of items) this.scope.bind(item, statement, true, undefined, whole);
    } else if (/:-(?![\d.])/.test(code)) {
      const isAboutEdges = names.edgeFact.test(/^\w*/.exec(code)?.[0] ?? "");
      if (isAboutEdges && !mirrorRule.test(code)) this.doubt(statement);
    } else if (!isFiller || !isBlank(this.scope.get(filled, block))) this.assign(statement);
  }

  private assign(statement: Statement): void {
    const { code, at, block } = statement;
    const { scope } = this;
    const { name, from, isLocal, isPart, others } = targetOf(statement);
    const values = listOf(this.parser.parse(at + from, at + code.length), name);
    if (this.build(values, name, statement)) return;
    block.loop = undefined;
    const empty = code.length < 400 && blank.exec(code.slice(from));
    const rest = empty ? "" : this.abridged(values, statement, from);
    const maker = names.generating.exec(rest)?.[1];
    const isGenerated = maker && !names.looking.test(maker) && !scope.functions.has(maker);
    if (isGenerated || names.adding.test(rest)) this.doubt(statement);

    const [, source = "", call] = soleName.exec(rest) ?? [];
    const isCopy = source !== "" && (!call || scope.functions.has(source));
    const isCount = values.length === 1 && countOf(values[0]) !== undefined;
    const fresh =
      empty || isCount ? this.thing(statement, empty ? undefined : values[0]) : undefined;
    if (fresh && empty) fresh.count = countOf(scope.resolve(empty.slice(1).join(""), block));
    const thing = fresh ?? (isCopy ? scope.get(source, block) : undefined);
    for (const other of others) scope.bind(other, statement);
    if (!name || isPart) {
      if (!thing || !this.enter(name, thing, statement))
        scope.audit(code.slice(0, from) + rest, statement);
      return;
    }
    if (!thing && isGraphName(name)) this.named = Math.min(this.named, at);
    const part = /^\s*(\w+)[^()]*(\.get\(\w+\))?$/.exec(rest)?.[1];
    // What is sifted from a graph and called a graph is another graph.
    const isSifted = /(graph|edges|complement)$/i.test(name) && /\bif\b/.test(rest);
    if (!isCopy || call) scope.audit(isSifted ? rest.replaceAll(" in ", " + ") : rest, statement);
    if (thing || !code.startsWith("return"))
      scope.bind(name, statement, isLocal, thing, isCopy ? source : part);
  }

  /** `g.graph = […]` fills a graph. `graph["a"] = ["b"]` and `N(a) = {b}` write a dictionary. */
  private enter(name: string, thing: Thing, statement: Statement): boolean {
    const { at, sign, block, code } = statement;
    const { value } = thing;
    if (!isGroup(value)) return false;
    const [holder = "", field] = name.split(".");
    const owner = this.scope.get(holder, block);
    if (field && isGraphName(field) && owner?.parts?.length === 0 && owner.home === block) {
      this.extend(owner, { parts: [{ nest: value, name: field }] }, [thing], statement);
      return true;
    }
    const [left] = /^\w+[([][^([]*[:=]/.test(code) ? this.parser.parse(at, at + sign) : [];
    const [vertex, more] = isGroup(left) ? left.items : [];
    const entry = `${name}[${labelOf(vertex)}]`;
    if (!vertex || more || this.scope.resolve(vertex, block) !== vertex) return false;
    const list = !this.scope.bound.has(entry) && this.receiver(name, statement);
    if (list && isBlank(list)) list.value = sequence([]);
    // Only a dictionary that is written in this way has no place in the text.
    if (!list || !isGroup(list.value) || list.value.end > 0) return false;
    list.value.items.push({ ...sequence([vertex, value]), mark: "=" });
    this.scope.bound.set(entry, list);
    this.scope.share(list.key, thing.key);
    thing.isUsed = true;
    return true;
  }

  /** What a statement may add to: something that was made in the same block, or never. */
  private receiver(name: string, statement: Statement): Thing | undefined {
    const { block } = statement;
    if (control.test(block.head)) return undefined;
    if (!this.scope.get(name, block))
      this.scope.bind(name, statement, false, this.thing(statement));
    const thing = this.scope.get(name, block);
    if (thing?.home !== block || (thing.isPassed && !thing.parts)) return undefined;
    // A computed variable is refused where it is computed.
    if (!thing.key.startsWith("__") && !thing.parts) this.things.push(thing);
    return thing;
  }

  private extend(graph: Thing, { parts, count }: Added, sources: Thing[], statement: Statement) {
    graph.parts ??= [];
    if (count !== undefined && (graph.count || graph.parts.length > 0)) this.doubt(statement);
    graph.count ??= count;
    for (const part of parts) graph.parts.push(part);
    for (const source of sources) {
      if (source.isPassed) graph.isPassed = true;
      if (isGroup(source.value)) this.scope.share(graph.key, source.key);
      source.isUsed = true;
    }
  }

  /** The statement from `from` on, with a name in the place of each literal and each new graph. */
  private abridged(values: Value[], statement: Statement, from: number): string {
    const { code, at, block } = statement;
    const isPrototype = /\(\w+[ *&]+\w/.test(code.slice(0, 200));
    let [rest, copied] = ["", from];
    const visit = (value: Value, i: number, all: Value[]): void => {
      if (!isGroup(value) || code[value.at - at] === " ") return;
      const { name, mark, items } = value;
      const sources: Thing[] = [];
      const resolve = (item: Value | undefined) => this.scope.resolve(item, block, sources);
      const isDeclared = name !== "" && /Graph$/.test(wordOf(all[i - 1]) ?? "");
      const isMaker =
        !isPrototype &&
        (mark === "(" || isGroup(items[0])) &&
        (isDeclared || names.maker.test(name));
      const given = this.hasTitles ? items.filter((item) => !isQuoted(item)) : items;
      const graph = isMaker ? made(isDeclared ? "" : name, given, resolve) : undefined;
      const isIndex =
        mark === ";" || (mark !== "{" && /[\])]/.test(code.charAt(value.at - at - 1)));
      const [first] = itemsOf(value) ?? [];
      const isData = () =>
        labelsOf(value) || isNest(value) || entryOf(itemsOf(first)?.[0] ?? first);
      const literal = !isMaker && !isIndex && isData() ? resolve(value) : undefined;
      if (isMaker && !graph) this.doubt(statement);
      if (graph || literal) {
        const thing = this.thing(statement, literal);
        if (graph) this.extend(thing, graph, sources, statement);
        if (graph && isDeclared) this.scope.bind(name, statement, true, thing);
        rest += `${code.slice(copied, Math.max(copied, value.at - at))} ${thing.key}`;
        copied = value.end ? value.end - at : code.length;
      } else items.forEach(visit);
    };
    values.forEach(visit);
    return rest + code.slice(copied);
  }

  /** Whether the statement does nothing but add literals to a graph. */
  private build(values: Value[], assigned: string, statement: Statement): boolean {
    const calls = callsOf(values);
    return (
      calls.length > 0 &&
      calls.every(({ graph: name, isFact, ...call }) => {
        const isMeant =
          !isFact || (name ? this.scope.get(name, statement.block)?.parts : !this.isCode);
        if (!isMeant || (assigned && assigned !== name)) return false;
        const { verb, items, block } = walked(call, statement.block);
        const sources: Thing[] = [];
        const more = added(verb, items, (item) => this.scope.resolve(item, block, sources));
        const graph = more && this.receiver(name, { ...statement, block });
        const isOpen = graph !== undefined && (graph.parts !== undefined || isBlank(graph));
        if (more && isOpen) this.extend(graph, more, sources, statement);
        else if (!name) this.doubt(statement);
        return isOpen;
      })
    );
  }
}
