// Ends with a sentence where the build cannot work. package.json runs it ahead of `sh`, which
// Windows lacks. It is plain CommonJS, so that a Node that is far too old can still read it.
const needed = require("../package.json").engines.node.replace(">=", "");
const found = process.versions.node;

function refuse(why) {
  console.error(why);
  process.exit(1);
}

if (process.platform === "win32") {
  refuse("pathcolor does not build on Windows itself. Use WSL, with Node installed inside it.");
}
if (found.localeCompare(needed, "en", { numeric: true }) < 0) {
  refuse(`pathcolor needs Node ${needed} or later, and this is ${found}. See https://nodejs.org.`);
}
