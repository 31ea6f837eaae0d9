// What people call the parts of a graph in code, and the calls that make one.
import { wordOf } from "./nests.ts";
import { type Group, isGroup, isMarked, type Value } from "./parse.ts";

export const names = {
  count:
    /^(n|v|nv|(n|nb|num|no|number)_?(of_?)?(nodes|vertices|vertex)|nodes|vertices|(node|vertex)_?count|order)$/i,
  vertices: /^(V|vertices|nodes|(vertex|node)_?(list|set|s))$/i,
  edges: /^E$|edge|arcs|links|connections|pairs/i,
  graph: /^[GEA]\d?$|graph|edge|arcs|links|adj|neighbou?r|matrix|connections/i,
  maker:
    /^((simple|multi|weighted|adjacency|(un)?directed|create_?|new_?|make_?)?(di)?graph(_from_\w+|By\w+|\.\w+)?|from_(edgelist|dict_of_\w+|numpy_\w+))$/i,
  addEdge: /^(add_?|insert_?)?((un)?directed_?)?(edge|arc|link)!?$|^(adjacent|connect(ed)?|e)$/i,
  addVertex: /^(add_?|insert_?)?(node|vertex|vtx)!?$/i,
  addMany: /^add_?(weighted_)?(edges|nodes|vertices)(_from)?$/i,
  append: /^(append|push|push_back|emplace_back|add|extend)$/,
  change: /^(remove|delete|del|rem)_?(edge|node|vert)|^add_?(path|cycle|star|clique)|^contract/i,
};

/** "edges" of `const edges`, "V" of `V(G)`, and "adj" of `self.adj`. */
export function nameOf(value: Value | undefined): string {
  if (isMarked(value, " ")) return nameOf(value.items.at(-1));
  return (isGroup(value) ? (value as Group).name : (wordOf(value) ?? "")).replace(/^.*(\.|::)/, "");
}

export const isEdgeName = (name: string): boolean => names.edges.test(name);
