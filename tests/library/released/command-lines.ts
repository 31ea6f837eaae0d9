// The recorded command lines. Spaces part the words, a word may name one of `files`, and "< FILE"
// is the standard input.
const inBothForms = [
  "solve petersen.col -k 3",
  "solve house -k 3 --method sampler --draw zero-sum --seed 7",
  "solve wheel -k 3 --method sampler --max-colorings 40 --error 0.01",
  "solve k4.col -k 3 --edges",
  "solve house --colors red,green,blue --pin a=green --pin e=red --lists lists.txt",
  "solve wide.col -k 4 --method weighted --memory 1",
  "explain spindle -k 3",
  "chromatic names.csv",
  "chromatic petersen.col --edges",
  "count ladder.col -k 5",
  "count house --colors x,y,z --show 2",
  "count wide.col -k 5 --memory 1",
  "check house --coloring faulty.json -k 3",
  "polynomial petersen.col",
  "orient k33",
  "orient house -k 2 --sizes sizes.txt",
  "info listed.col",
  "decompose house -k 3 --decomposition house.td",
  "kappa triangle -k 3 --w 0,2,1",
  "sample house -k 3 --trials 300 --first-trial 40 --draw subgraph",
  "census house -k 3",
  "census grid.col -k 3",
  "alon-tarsi square",
  "convert house --to dot --coloring proper.csv",
  "link house -k 4 --method natural --view step --run",
  "solve - -k 3 < stream.g6",
  "chromatic stream.g6 --keep 2,4",
  "chromatic two.dot",
  "count stream.g6 -k 3 --graph 3",
  "solve loop -k 3",
  "explain loop -k 2",
  "chromatic loop.col",
  "orient loop",
];

const forPeople = [
  "solve - -k 2 < triangle",
  "solve wheel -k 3 --method sampler --draw subgraph",
  "solve grotzsch.col -k 3 --method weighted",
  "solve house -k 3 --method natural --decomposition house.td",
  "solve petersen.col -k 3 --method search --edges",
  "solve stream.g6 -k 3 --keep not-colorable",
  "solve two.dot -k 2 --keep colorable",
  "solve damaged.g6 -k 3",
  "explain house -k 3",
  "explain grotzsch.col -k 3",
  "count k4.col -k 3 --edges --show 5",
  "check house --coloring - < proper.csv",
  "polynomial house --latex",
  "orient wheel -k 3",
  "orient square -k 2",
  "decompose two.dot",
  "alon-tarsi triangle",
  "convert stream.g6 --to sparse6",
];

// Of inputs with premises, the other commands have only their JSON recorded: their output for
// people is free to state those premises.
const asJson = [
  "solve stream.g6 -k 3 --method sampler --workers 2",
  "solve stream.g6 -k 3 --edges",
  "chromatic - --format graph6 < damaged.g6",
  "polynomial stream.g6",
  "info exams.csv --format memberships",
  "count loop -k 3",
  "polynomial short.col",
  "info loop.col",
  "info columns",
];

const commands =
  "solve explain chromatic count check polynomial orient info decompose kappa sample census alon-tarsi link convert serve";
const help = ["--help", "help info", ...commands.split(" ").map((name) => `${name} --help`)];

const refusals = [
  "",
  "paint house",
  "solve house",
  "solve -k 3",
  "solve house wheel -k 3",
  "solve absent -k 3",
  "solve house -k",
  "solve house -k three",
  "solve house -k 0 --json",
  "solve house -k 3 --latex",
  "solve house -k 3 --edges=yes",
  "solve house -k 3 --keep maybe",
  "solve house -k 3 --decomposition gap.td",
  "solve - -k 3 --lists - < house",
  "kappa house -k 3",
  "sample house -k 3",
  "check house",
  "convert house",
  "chromatic listed.col",
  "info beyond.col",
  "info unclear --format memberships",
  "info two.dot --graph 3",
  "serve house",
];

export const commandLines: string[] = [
  ...inBothForms.flatMap((line) => [line, withJson(line)]),
  ...forPeople,
  ...asJson.map(withJson),
  ...help,
  ...refusals,
];

function withJson(line: string): string {
  return line.replace(/( < .*)?$/, " --json$1");
}
