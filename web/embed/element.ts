// embed.js: the <path-color> element. It is a frame inside a shadow root, so the host's styles and
// scripts do not reach the page, and the host needs no permission for WebAssembly or workers.
import { attributes, rowOf } from "../../wasm/options/index.ts";
import { addStyles } from "../ui/styles.ts";
import {
  type EmbedResult,
  eagerFrame,
  elementFrame,
  frameTitle,
  type Message,
  releaseWhenHidden,
  replay,
  slideHeight,
  usualHeight,
} from "./protocol.ts";

const maxHeight = 10_000;
// Nothing could be read in less, so such a height was not meant for this element.
const minHeight = 100;

// Printing waits for no frame, so those that are still far away load too, one by one, after a pause.
const pauseMs = 2000;
const turnMs = 250;
let lastTurn = 0;

function nextTurnMs(): number {
  lastTurn = Math.max(performance.now() + pauseMs, lastTurn + turnMs);
  return lastTurn - performance.now();
}

const inlined =
  "This figure cannot find pathcolor, since embed.js was copied into the page. Load it from its site, or put a link to that site inside the element.";

/** The page stands beside this script. A module has no currentScript, so its tag is looked for. */
const script = document.currentScript ?? document.querySelector("script[src*='embed.js']");
const scriptAddress = (script as HTMLScriptElement | null)?.src;

const onSite = (address = ""): boolean => /^(https?|file):/.test(address);

class PathColor extends HTMLElement {
  static observedAttributes = attributes;

  /** The last result, as in the last `result` event. */
  result: EmbedResult | null = null;

  readonly #box = document.createElement("div");
  /** Stands in for a frame that cannot be had, with what the author put inside the element. */
  readonly #note = document.createElement("p");
  #turn: ReturnType<typeof setTimeout> | undefined;
  #answered = false;
  #frame: HTMLIFrameElement | undefined;
  #fits = false;

  readonly #nearby = new IntersectionObserver(
    (entries) => {
      if (!entries.at(-1)?.isIntersecting) return;
      this.#box.classList.add("seen");
      this.#load();
    },
    { rootMargin: "200px" },
  );

  readonly #resized = new ResizeObserver(() =>
    requestAnimationFrame(() => this.attributeChangedCallback()),
  );

  readonly #onMessage = ({ source, origin, data }: MessageEvent<Message | null>): void => {
    if (!source || source !== this.#frame?.contentWindow) return;
    // On disk and inside a sandbox, the frame has no origin.
    if (origin !== new URL(this.#frame.src).origin && origin !== "null") return;
    this.#answered = true;
    this.#explain("");
    if (data?.pathcolor === "height" && data.height > 0) {
      this.#box.style.height = `${Math.min(maxHeight, data.height)}px`;
    } else if (data?.pathcolor === "result") {
      this.result = data.result;
      this.#fire("result", data.result);
    } else if (data?.pathcolor === "answer") this.#fire("answer", data.answer);
    else if (data?.pathcolor === "task") this.#fire("task", data.task);
    else if (data?.pathcolor === "key") replay(data.pressed, this);
    else if (data?.pathcolor === "focus") releaseWhenHidden(this.#frame);
  };

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    addStyles(shadow, elementStyles);
    shadow.append(this.#note, document.createElement("slot"), this.#box);
  }

  connectedCallback(): void {
    addEventListener("message", this.#onMessage);
    addEventListener("beforeprint", this.#load);
    this.#resized.observe(this);
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.#onMessage);
    removeEventListener("beforeprint", this.#load);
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
    const isShown = this.#box.offsetWidth > 0;
    if (isShown && !matchMedia("print").matches) this.#measure();
    if (this.#frame?.getAttribute("src") === this.#address()) return;
    this.#unload();
    this.#nearby.observe(this);
    if (!isShown) return;
    this.#turn ??= setTimeout(this.#load, nextTurnMs());
  }

  #measure(): void {
    this.#fits = this.#hasOwnHeight();
    this.#box.style.setProperty("--width", String(this.#box.clientWidth));
    this.#box.style.setProperty("--height", String(this.#box.clientHeight));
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

  /** An inlined script has no address. Then the link inside the element tells where the page is. */
  #page(): string | undefined {
    if (onSite(scriptAddress)) return new URL("index.html", scriptAddress).href;
    const page = this.querySelector("a")?.href.replace(/#.*/s, "");
    return onSite(page) && page !== location.href.replace(/#.*/s, "") ? page : undefined;
  }

  #explain(problem: string): void {
    if (this.#note.textContent !== problem) this.#note.textContent = problem;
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
    return `${this.#page()}#${parameters.join("&")}&embed=1&fit=${Number(this.#fits)}`;
  }

  readonly #load = (): void => {
    if (this.#frame || !this.isConnected) return;
    const page = this.#page();
    this.#explain(page ? "" : inlined);
    if (!page) return;
    const isEager = this.getAttribute("loading") === "eager";
    if (isEager) this.#box.classList.add("seen");
    const frame = document.createElement("iframe");
    Object.assign(frame, {
      name: isEager ? eagerFrame : elementFrame,
      title: this.title || frameTitle,
      src: this.#address(),
    });
    const check = () => {
      if (frame !== this.#frame || this.#answered) return;
      this.#explain(`This figure is missing: pathcolor did not load from ${page}.`);
    };
    frame.addEventListener("load", () => setTimeout(check, pauseMs));
    [this.#frame, this.#answered, this.#turn] = [frame, false, undefined];
    this.#box.append(frame);
  };

  #unload(): void {
    this.#nearby.disconnect();
    this.#frame?.remove();
    this.#frame = undefined;
    this.result = null;
  }
}

if (!customElements.get("path-color")) customElements.define("path-color", PathColor);
