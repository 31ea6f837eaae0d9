// The downloads of the page with the current instance inside, and of the whole site. The script
// copies its own text, so nothing is fetched and it works under any policy, from disk, and from
// such a download.
import { strToU8, zipSync } from "fflate";
import type { LinkContent, LinkDisplay, LinkState } from "../../wasm/index.ts";
import { download } from "../files/transfer.ts";
import template from "../index.html";
import { inlinePage, savedId, scriptFile } from "./inline-page.ts";

/** The whole bundle, which scripts/build-site.ts wraps in a function of this name. */
declare function pathcolorPage(): void;

export function downloadPage(state: LinkState, display: LinkDisplay): void {
  const html = inlinePage(template, `(${pathcolorPage})()`, { ...state, ...display });
  download(`${state.example?.id ?? "graph"}.html`, html, "text/html;charset=utf-8");
}

export function downloadSite(): void {
  const files = { ...siteFiles, "page.js": scriptFile(`(${pathcolorPage})()`) };
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  download("pathcolor-site.zip", zipSync(Object.fromEntries(entries)).slice(), "application/zip");
}

export function savedInFile(): Omit<LinkContent, "warnings"> | undefined {
  const json = document.getElementById(savedId)?.textContent;
  return json ? JSON.parse(json) : undefined;
}
