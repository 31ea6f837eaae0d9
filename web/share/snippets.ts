// The HTML that embeds a graph. Each form holds a link, which remains where a site removes scripts,
// frames or unknown tags.
import type { LinkDisplay } from "../../wasm/index.ts";
import { writeDisplay } from "../../wasm/links/fragment.ts";
import { asText, attributes, rowOf } from "../../wasm/options/index.ts";
import { frameTitle } from "../embed/protocol.ts";

const entities: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
const escaped = (text: string): string => text.replace(/[&"<>]/g, (sign) => entities[sign] ?? "");

const invitation = "Open the graph in pathcolor";

function fallback(link: string, display: LinkDisplay, text: string): string {
  const href = link + writeDisplay({ ...display, slide: false, tabs: true });
  return `<a href="${escaped(href)}">${escaped(text)}</a>`;
}

export const frameAddress = (link: string, display: LinkDisplay): string =>
  link + writeDisplay({ ...display, embed: true });

/**
 * `link` holds the instance, and nothing yet on how to show it. The fallback stands after the frame:
 * inside, it is text that looks like markup, for which DOMPurify deletes the frame.
 */
export function frameSnippet(link: string, display: LinkDisplay, height: number): string {
  const src = escaped(frameAddress(link, display));
  return `<iframe title="${frameTitle}" width="100%" height="${height}" style="border: 1px solid #8886" loading="lazy" src="${src}"></iframe>\n${fallback(link, display, invitation)}`;
}

export function elementSnippet(link: string, display: LinkDisplay): string {
  const graph = Object.fromEntries(new URLSearchParams(new URL(link).hash.slice(1)));
  const values: Record<string, unknown> = { ...display, ...graph };
  const written = attributes.flatMap((name) => {
    const value = values[name];
    if (value === true) return name;
    if (value === undefined || value === false || value === rowOf(name).fallback) return [];
    return `${name}="${escaped(asText(value))}"`;
  });
  const script = `<script src="${escaped(new URL("embed.js", link).href)}"></script>`;
  return `${script}\n<path-color ${written.join(" ")}>${fallback(link, display, display.caption || invitation)}</path-color>`;
}
