// npm run bench -- [--data FOLDER] [TOPIC...]
// Prints Markdown. The data folder holds the public graph sets: dimacs/ and pathwidth/.
import { cpus } from "node:os";
import { parseArgs } from "node:util";

const topics = [
  "sampler",
  "sweeps",
  "end-to-end",
  "ground",
  "start-up",
  "stream",
  "orders",
  "chromatic",
  "lists",
  "explain",
  "questions",
  "input",
  "page",
  "plots",
];

const { values, positionals } = parseArgs({
  options: { data: { type: "string", default: process.env.PATHCOLOR_DATA } },
  allowPositionals: true,
});
const unknown = positionals.find((topic) => !topics.includes(topic));
if (unknown) {
  console.error(`There is no topic "${unknown}". The topics are ${topics.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
for (const topic of positionals.length > 0 ? positionals : topics) {
  await (await import(`./${topic}.ts`)).run(values.data);
}
