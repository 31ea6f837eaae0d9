// What people call the parts of a graph in code, and all the calls that may be given a graph.

const oneOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;

const looking = oneOf(String.raw`
  \w*(print|draw|plot|show|display|colou?r|chromatic|layout|degree|clique_?number|[bd]fs|path_length)\w*
  (is|has|number_of|num|write|save|force|shortest|greedy|welsh)\w* (get|set)_\w+_attributes
  len length size order count [ve]count n[ve] str repr format log info summary disp cat echo dumps?
  stringify to_?string list (?<!\.)(set|join) tuple sorted sort shuffle enumerate zip iter range min max sum any all
  keys values items entries (key|entry)Set get\w* at contains\w* includes indexOf find begin end
  map forEach some every nodes vertices edges [ve] (get_)?neighbou?rs adjacency(_matrix)? data dsatur
  render view
  (connected_)?components diameter girth density find_cliques dijkstra cytoscape network free assert`);

export const names = {
  count:
    /^(n|v|nv|(n|nb|num|no|number)_?(of_?)?(nodes|vertices|vertex)|nodes|vertices|(node|vertex)_?count|order)$/i,
  vertices: /^(V|vertices|nodes|(vertex|node)_?(list|set|s))$/i,
  edges: /^E$|edge|arcs|links|connections|pairs/i,
  maker:
    /^(\w+\.)*((simple|multi|weighted|adjacency|(un)?directed|(create|new|make)_?|(make_)?empty_)?(di)?graph(_from_(literal|edgelist|adj\w+)|By(Edges|Adj\w+)|\.(TupleList|Adjacency|Formula))?|from_(edgelist|dict_of_\w+|numpy_\w+))$/i,
  addEdge: /^(add|insert)_?((un)?directed_?|weighted_?)?(edge|arc|link)!?$/i,
  addVertex: /^(add|insert)_?(node|vertex)!?$/i,
  addMany: /^add_?(weighted_)?(edges|nodes|vertices)(_from)?$/i,
  /** These add only as the facts of a logic program, or as methods of a graph. */
  edgeFact: /^((un)?directed_?)?(edge|arc|link)$|^(adjacent|connect(ed)?|e)$/i,
  vertexFact: /^(node|vertex|vtx)$/i,
  append: /^\.(append|push|push_back|emplace_back|add)$/,
  /** Anywhere in code: calls that add edges, and calls that give a graph. */
  adding: /(?<!(?:void|bool|int) )\b(add|insert)_?(edge|arc)s?(_from)?!?\(/i,
  generating: /(?<!\w|new )([a-z]\w*_graph|[A-Z]\w+Graph|(?<=\b[Gg]raphs?\.)[A-Z]\w+)[([]/,
  /** Calls that leave a graph as it is, and give no other graph. A method has its dot. */
  looking: new RegExp(`^\\.?${looking}$`, "i"),
};

/** By its last word: `myEdges` and `adj_list2` are, and `edge_colors` and `paragraph` are not. */
export const isGraphName = (name: string): boolean =>
  /^[GgEN]\d?$/.test(name) ||
  /(^|[_.])((di)?graph|edge(s|(?=_?(list|set)))|arcs|links|adj(acen\w+)?|neighbou?rs|connections|borders|conflicts)_?(list|set|map|dict|data|mat(rix)?)?s?_?(\d*|[a-z])$/i.test(
    name.slice(-80).replace(/(?<=[a-z])(?=[A-Z])/g, "_"),
  );
