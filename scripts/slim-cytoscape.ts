// Cytoscape is published as one bundle that cannot be tree-shaken, and the page only draws with it.
// So it is built from the sources in its package, which need heap and lodash, without the parts
// that the page never calls.
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";

const root = realpathSync("node_modules/cytoscape");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const nothing = "export default {};";

const replacements = new Map(
  Object.entries({
    "collection/algorithms/index.mjs": nothing,
    "extensions/renderer/canvas/webgl/drawing-redraw-webgl.mjs": nothing,
    "extensions/renderer/canvas/export-image.mjs": nothing,
    "extensions/layout/index.mjs": `import impl from "./null.mjs"; export default [{ name: "null", impl }];`,
    // It reads a variable of Cytoscape's own build.
    "version.mjs": `export default ${JSON.stringify(version)};`,
  }).map(([file, contents]) => [join(root, "src", file), contents]),
);

export const slimCytoscape: Plugin = {
  name: "slim-cytoscape",
  setup(build) {
    build.onResolve({ filter: /^cytoscape$/ }, () => ({ path: join(root, "src/index.mjs") }));
    build.onLoad({ filter: /cytoscape.+\.mjs$/ }, ({ path }) => {
      const contents = replacements.get(path);
      return contents === undefined ? undefined : { contents };
    });
  },
};
