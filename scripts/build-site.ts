// The page, twice: as a static site with relative URLs, and as one file. The script is a classic
// one because browsers refuse modules on file:// and in sandboxed frames.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { inlinePage } from "../web/share/inline-page.ts";
import { browserOptions, bundleText } from "./bundle.ts";
import { notices, noticesComment, noticesFile } from "./notices.ts";

const options = { ...browserOptions, format: "iife", charset: "utf8" } as const;

/** Returns the packages that it bundled. */
export async function buildSite(): Promise<string[]> {
  const styles = await bundleText({ ...options, entryPoints: ["web/styles/index.css"] });
  const embed = await bundleText({ ...options, entryPoints: ["web/embed/element.ts"] });
  const { text, packages } = await bundleText({
    ...options,
    entryPoints: ["web/main.tsx"],
    loader: { ".html": "text" },
    define: { pageStyles: JSON.stringify(styles.text) },
  });
  // These would change how an inline script is parsed.
  const code = text.replace(/<(?=!--|\/script)/gi, "\\x3C");
  // By this name the page reads its own text, notices included, to save itself as one file.
  const script = `(function pathcolorPage(){${noticesComment(packages)}${code}})()`;
  const html = readFileSync("web/index.html", "utf8");

  mkdirSync("dist/site", { recursive: true });
  writeFileSync("dist/site/index.html", html);
  // The byte-order mark wins over whatever charset a host declares.
  writeFileSync("dist/site/page.js", `\ufeff${script}`);
  writeFileSync("dist/site/embed.js", embed.text);
  writeFileSync(`dist/site/${noticesFile}`, notices(packages));
  for (const name of ["lecture.html", "lecture.css", "lesson.html", "lesson.css"]) {
    copyFileSync(`web/embed/${name}`, `dist/site/${name}`);
  }
  writeFileSync("dist/pathcolor.html", inlinePage(html, script));
  return packages;
}
