// How a value crosses from the core. A wire is the name of a C++ converter, and carries the type
// that comes out of it, so one list of fields gives both. Only the build runs this file: it writes
// `definitions` into a header, where a field that the C++ struct lacks does not compile.
import type { PackedGraph } from "./protocol.ts";

export interface Wire<Value> {
  readonly cpp: string;
  /** The C++ member, if it is not the field's name in snake case. */
  readonly member?: string;
  readonly value?: Value;
}

export type Out<Of extends Wire<unknown>> = Of extends Wire<infer Value> ? Value : never;

export const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, "_$&").replaceAll("-", "_").toLowerCase();

// These are in wasm/bindings/convert.hpp.
export const number: Wire<number> = { cpp: "number" };
export const flag: Wire<boolean> = { cpp: "flag" };
export const text: Wire<string> = { cpp: "text" };
export const big: Wire<bigint> = { cpp: "big" };
export const numbers: Wire<number[]> = { cpp: "numbers" };
/** Arcs and intervals come as two numbers each. */
export const ints: Wire<Int32Array> = { cpp: "ints" };
export const graph: Wire<PackedGraph> = { cpp: "graph" };
export const list = <Item>({ cpp }: Wire<Item>): Wire<Item[]> => ({ cpp: `list(${cpp})` });
export const nullable = <Value>({ cpp }: Wire<Value>): Wire<Value | null> => ({
  cpp: `nullable(${cpp})`,
});

export const from = <Value>(member: string, wire: Wire<Value>): Wire<Value> => ({
  ...wire,
  member,
});

export const definitions: string[] = [];

export function record<Fields extends Record<string, Wire<unknown>>>(
  fields: Fields,
): Wire<{ [Name in keyof Fields]: Out<Fields[Name]> }> {
  const cpp = `record_${definitions.length}`;
  const pairs = Object.entries(fields).map(
    ([name, field]) => `{"${name}", ${field.cpp}(it.${field.member ?? snakeCase(name)})}`,
  );
  definitions.push(`constexpr auto ${cpp} = [](const auto& it) { return object({${pairs}}); };`);
  return { cpp };
}

/** An enum, in both directions. `members` are those whose C++ names are not their own. */
export function names<const Name extends string>(
  cpp: string,
  all: Name[],
  members: Partial<Record<NoInfer<Name>, string>> = {},
): Wire<Name> {
  const each = (write: (name: string, member: string) => string): string =>
    all.map((name) => write(`"${name}"`, `Enum::${members[name] ?? snakeCase(name)}`)).join(" ");
  definitions.push(`constexpr struct {
  template <class Enum> val operator()(Enum it) const {
    switch (it) { ${each((name, member) => `case ${member}: return val(${name});`)} }
    return val::undefined();
  }
  template <class Enum> Enum parse(const std::string& name) const {
    ${each((name, member) => `if (name == ${name}) return ${member};`)}
    throw InputError("There is no ${cpp} named " + name + ".");
  }
} ${cpp};`);
  return { cpp };
}
