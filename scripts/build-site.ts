// The page, twice: as a static site with relative URLs, and as one file. The script is a classic
// one because browsers refuse modules on file:// and in sandboxed frames.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { inlinePage, scriptFile } from "../web/share/inline-page.ts";
import { browserOptions, bundleText } from "./bundle.ts";
import { notices, noticesComment, noticesFile } from "./notices.ts";

const options = { ...browserOptions, format: "iife", charset: "utf8" } as const;
const pages = ["lecture.html", "lecture.css", "lesson.html", "lesson.css"];

/** Returns the packages that it bundled. */
export async function buildSite(): Promise<string[]> {
  const styles = async (file: string): Promise<string> =>
    JSON.stringify((await bundleText({ ...options, entryPoints: [file] })).text);
  const embed = await bundleText({
    ...options,
    entryPoints: ["web/embed/element.ts"],
    define: { elementStyles: await styles("web/embed/element.css") },
  });
  const { text, packages } = await bundleText({
    ...options,
    entryPoints: ["web/main.tsx"],
    loader: { ".html": "text" },
    define: { pageStyles: await styles("web/styles/index.css") },
  });
  const html = readFileSync("web/index.html", "utf8");
  const files = {
    "index.html": html,
    "embed.js": embed.text,
    [noticesFile]: notices(packages),
    ...Object.fromEntries(pages.map((name) => [name, readFileSync(`web/embed/${name}`, "utf8")])),
  };
  // The script carries the other files, to offer the site as a zip.
  const whole = `const siteFiles=${JSON.stringify(files)};${text}`;
  // These would change how an inline script is parsed.
  const code = whole.replace(/<(?=!--|\/script)/gi, "\\x3C");
  // By this name the page reads its own text, notices included, to save itself as one file.
  const script = `(function pathcolorPage(){${noticesComment(packages)}${code}})()`;

  mkdirSync("dist/site", { recursive: true });
  for (const [name, content] of Object.entries({ ...files, "page.js": scriptFile(script) })) {
    writeFileSync(`dist/site/${name}`, content);
  }
  writeFileSync("dist/pathcolor.html", inlinePage(html, script));
  return packages;
}
