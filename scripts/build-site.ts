// The page, twice: as a static site with relative URLs, and as one file. The script is a classic
// one because browsers refuse modules on file:// and in sandboxed frames.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { browserOptions } from "./bundle.ts";
import { slimCytoscape } from "./slim-cytoscape.ts";

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    ...browserOptions,
    plugins: [...browserOptions.plugins, slimCytoscape],
    entryPoints: [entry],
    format: "iife",
    charset: "utf8",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

export async function buildSite(): Promise<void> {
  const html = readFileSync("web/index.html", "utf8");
  const [script, css] = await Promise.all([bundle("web/main.tsx"), bundle("web/styles/index.css")]);
  mkdirSync("dist/site", { recursive: true });
  writeFileSync("dist/site/index.html", html);
  writeFileSync("dist/site/page.js", script);
  writeFileSync("dist/site/page.css", css);

  // esbuild escapes "</script" itself; "<!--" would also change how an inline script is parsed.
  const inline = script.replaceAll("<!--", "\\x3C!--");
  const single = html
    .replace('<link rel="stylesheet" href="page.css">', () => `<style>${css}</style>`)
    .replace('<script src="page.js"></script>', () => `<script>${inline}</script>`);
  writeFileSync("dist/pathcolor.html", single);
}
