// The variables of a program: what each holds, and where it may be changed.
import { names } from "./names.ts";
import { isNest, itemsOf, sequence } from "./nests.ts";
import { type Group, isGroup, isMarked, type Value } from "./parse.ts";
import { type Block, control, type Statement } from "./statements.ts";
import { usesOf } from "./uses.ts";

export type Part = { nest: Group; name: string } | { kind: number; labels: string[] };

/** A literal has a `value`, and a graph that calls build has `parts`. */
export interface Thing {
  key: string;
  name: string;
  at: number;
  home: Block;
  value?: Value | undefined;
  parts?: Part[];
  count?: number | undefined;
  /** It is a parameter, or a graph that is made from one. */
  isPassed?: boolean;
  /** It went into a graph. */
  isUsed?: boolean;
}

export const isBlank = (thing: Thing | undefined): boolean =>
  !thing?.parts?.length && (thing?.value === undefined || itemsOf(thing.value)?.length === 0);

export class Scope {
  readonly functions = new Map<string, Block>();
  /** Names that go into a function for coloring. */
  readonly colored = new Set<string>();
  readonly bound = new Map<string, Thing>();
  private readonly changes = new Map<string, number>();
  /** To change one of the values is to change the key. "*x" stands for changes of x in place. */
  private readonly shared = new Map<string, string[]>();

  constructor(
    statements: Statement[],
    private readonly isCode: boolean,
  ) {
    for (const { opens: home, at } of statements) {
      if (!home?.name) continue;
      this.functions.set(home.name, home);
      for (const name of home.parameters ?? []) {
        const key = `${name}@${home.at}`;
        this.bound.set(key, { key, name, at, home, isPassed: true });
      }
    }
  }

  key(name: string, { owner }: Block): string {
    const local = `${name}@${owner?.at}`;
    return !owner?.outer ? name : this.bound.has(local) ? local : this.key(name, owner.outer);
  }

  get(name: string, block: Block): Thing | undefined {
    return this.bound.get(this.key(name, block));
  }

  share(key: string, other: string): void {
    if (!this.shared.get(key)?.push(other)) this.shared.set(key, [other]);
  }

  change(key: string, at: number): void {
    if (!this.changes.has(key)) this.changes.set(key, at);
  }

  /** Without `thing`, the variable is computed. `whole` names what it is or is a part of. */
  bind(name: string, { at, block }: Statement, isLocal = false, thing?: Thing, whole = ""): void {
    const key = isLocal && block.owner ? `${name}@${block.owner.at}` : this.key(name, block);
    const old = this.bound.get(key);
    const isSure = thing && !control.test(block.head) && (old?.home ?? block) === block;
    if (!isSure || (!isBlank(old) && isBlank(thing) && !thing.parts)) this.change(key, at);
    if (whole) this.share(this.key(whole, block), thing ? key : `*${key}`);
    if (thing) this.share(thing.key, key);
    if (thing) thing.name ||= name;
    this.bound.set(key, isSure ? thing : { key, name, at, home: block });
  }

  /** The literal that a value is or names, unless it is computed. `sources` gets what it names. */
  resolve(value: Value | undefined, block: Block, sources: Thing[] = []): Value | undefined {
    const variable = (word: Value | undefined): Thing | undefined =>
      typeof word === "string" && /^[\p{L}_]/u.test(word)
        ? this.get(word.replace(/(?<!self|this)\..*/, ""), block)
        : undefined;
    // In `A = {B}` over `B = {A}`, the names are labels.
    const isSet = (held?: Value): boolean => !this.isCode && isMarked(held, "{") && !isNest(held);
    const isWritten = (item: Value): boolean =>
      isGroup(item)
        ? !variable(item.name) && item.items.slice(Number(item.mark === "=")).every(isWritten)
        : !variable(item) || isSet(variable(item)?.value);
    const thing = variable(value);
    if (thing) sources.push(thing);
    if (thing) return thing.isPassed && !thing.parts ? sequence([]) : thing.value;
    if (isGroup(value) && (value.mark === ".." || value.name === "range"))
      return { ...value, items: value.items.map((end) => this.resolve(end, block) ?? "?") };
    return value !== undefined && isWritten(value) ? value : undefined;
  }

  /** Notes what masked code does, beyond looking. */
  audit(code: string, { block, at }: Statement): void {
    for (const { name, isAltered, callee, position } of usesOf(code, this.functions)) {
      const [key, own] = [this.key(name, block), this.functions.get(callee)];
      const parameter = own?.parameters?.[position];
      if (/colou?r|chromatic/i.test(callee) && position === 0) this.colored.add(name);
      if (isAltered) this.change(`*${key}`, at);
      if (parameter) this.share(key, `${parameter}@${own.at}`);
      else if (!names.looking.test(callee)) this.change(key, at);
    }
  }

  /** The first place at which one of these may be changed, or else Infinity. */
  firstChange(keys: string[]): number {
    const reached = new Set(keys);
    let first = Infinity;
    for (const key of reached) {
      first = Math.min(first, this.changes.get(key) ?? first);
      for (const other of this.shared.get(key) ?? []) reached.add(other);
    }
    return first;
  }
}
