// embed.js: the <path-color> element. It is a frame inside a shadow root, so the host's styles and
// scripts do not reach the page, and the host needs no permission for WebAssembly or workers.
import { attributes, rowOf } from "../../wasm/options/index.ts";
import { addStyles } from "../ui/styles.ts";
import {
  type EmbedResult,
  elementFrame,
  frameTitle,
  type Message,
  replay,
  slideHeight,
  usualHeight,
} from "./protocol.ts";

const maxHeight = 10_000;
// Nothing could be read in less, so such a height was not meant for this element.
const minHeight = 100;

// Important rules of a shadow root win over the host's. Size and margins are left to the host.
const css = `
:host { display: flex !important; flex-direction: column !important; }
:host([hidden]) { display: none !important; }
div { all: initial; display: block; position: relative; flex: auto; overflow: hidden; visibility: inherit; border: 1px solid #8886; border-radius: 8px; }
iframe { position: absolute; width: 100%; height: 100%; border: 0; }
`;

/** The page stands beside this script. A module has no currentScript, so its tag is looked for. */
function findPage(): URL {
  const script = document.currentScript ?? document.querySelector("script[src*='embed.js']");
  return new URL("index.html", (script as HTMLScriptElement | null)?.src || document.baseURI);
}

const page = findPage();

class PathColor extends HTMLElement {
  static observedAttributes = attributes;

  /** The last result, as in the last `result` event. */
  result: EmbedResult | null = null;

  readonly #box = document.createElement("div");
  #frame: HTMLIFrameElement | undefined;
  #fits = false;

  readonly #nearby = new IntersectionObserver(
    (entries) => entries.at(-1)?.isIntersecting && this.#load(),
    { rootMargin: "200px" },
  );

  readonly #resized = new ResizeObserver(() =>
    requestAnimationFrame(() => this.attributeChangedCallback()),
  );

  readonly #onMessage = ({ source, origin, data }: MessageEvent<Message | null>): void => {
    if (!source || source !== this.#frame?.contentWindow) return;
    // On disk and inside a sandbox, the frame has no origin.
    if (origin !== page.origin && origin !== "null") return;
    if (data?.pathcolor === "height" && data.height > 0) {
      this.#box.style.height = `${Math.min(maxHeight, data.height)}px`;
    } else if (data?.pathcolor === "result") {
      this.result = data.result;
      this.#fire("result", data.result);
    } else if (data?.pathcolor === "answer") this.#fire("answer", data.answer);
    else if (data?.pathcolor === "key") replay(data.pressed, this);
  };

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    addStyles(shadow, css);
    shadow.append(this.#box);
  }

  connectedCallback(): void {
    addEventListener("message", this.#onMessage);
    this.#resized.observe(this);
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.#onMessage);
    this.#resized.disconnect();
    this.#unload();
  }

  attributeChangedCallback(): void {
    if (!this.isConnected) return;
    const withView =
      ["view", "step", "topic"].some((name) => this.hasAttribute(name)) || this.#isOn("tabs");
    if (this.#isOn("slide")) this.#box.style.height = `${slideHeight}px`;
    this.#box.style.height ||= `${usualHeight(withView && !this.#isOn("figure"))}px`;
    // A hidden element has no height to go by.
    if (this.offsetWidth > 0) this.#fits = this.#hasOwnHeight();
    if (this.#frame?.getAttribute("src") === this.#address()) return;
    this.#unload();
    this.#nearby.observe(this);
  }

  /** Whether the host's styles set the height: then it stays the same when the content grows. */
  #hasOwnHeight(): boolean {
    if (this.offsetHeight < minHeight) this.style.setProperty("height", "auto", "important");
    const [before, { height }] = [this.offsetHeight, this.#box.style];
    this.#box.style.height = `${2 * maxHeight}px`;
    const after = this.offsetHeight;
    this.#box.style.height = height;
    return after === before;
  }

  #fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #isOn(name: string): boolean {
    return !["0", "false", null].includes(this.getAttribute(name));
  }

  #address(): string {
    // A switch is off unless its attribute is there, whatever a link's default.
    const parameters = attributes.flatMap((name) => {
      const value = this.getAttribute(name);
      if ("isSwitch" in rowOf(name).kind && rowOf(name).link !== "graph") {
        return `${name}=${value === "auto" ? value : Number(this.#isOn(name))}`;
      }
      return value === null ? [] : `${name}=${encodeURIComponent(value.trim())}`;
    });
    return `${page.href}#${parameters.join("&")}&embed=1&fit=${Number(this.#fits)}`;
  }

  #load(): void {
    this.#unload();
    this.#frame = document.createElement("iframe");
    this.#frame.name = elementFrame;
    this.#frame.title = this.title || frameTitle;
    this.#frame.src = this.#address();
    this.#box.append(this.#frame);
  }

  #unload(): void {
    this.#nearby.disconnect();
    this.#frame?.remove();
    this.#frame = undefined;
    this.result = null;
  }
}

if (!customElements.get("path-color")) customElements.define("path-color", PathColor);
