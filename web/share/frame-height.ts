// A plain frame cannot grow, so Share tries the embed out first: out of sight, in a narrow column,
// and with its result.
import { useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { LinkDisplay } from "../../wasm/index.ts";
import { eagerFrame, type Message, slideHeight, usualHeight } from "../embed/protocol.ts";
import { tasks } from "../tasks/tasks.ts";
import { frameAddress } from "./snippets.ts";

/** The narrowest columns to allow for, in pixels. */
export const columns = { phone: 320, desktop: 600 };

const paintingHeight = 620;
// For other fonts, and the larger controls of a touch screen.
const spareHeight = 60;
// Beyond this it is a long list, which may scroll.
const maxHeight = 2400;
// Not at each letter of a caption.
const pauseMs = 300;
const settleMs = 700;
// A hard graph must not keep the processor busy for a height.
const patienceMs = 10_000;

function leastHeight({ view, task }: LinkDisplay): number {
  return task && tasks[task].paints ? paintingHeight : usualHeight(Boolean(view ?? task));
}

/** The greatest height that the page reports until it has answered and stands still. */
function measure(src: string, width: number, done: (height: number) => void): () => void {
  const frame = Object.assign(document.createElement("iframe"), {
    src,
    name: eagerFrame,
    className: "trial-frame",
    inert: true,
    width,
    height: usualHeight(true),
  });
  const listening = new AbortController();
  let [tallest, answered] = [0, false];
  let settling: ReturnType<typeof setTimeout> | undefined;
  const timers = [
    setTimeout(() => document.body.append(frame), pauseMs),
    setTimeout(finish, patienceMs),
  ];

  function stop(): void {
    for (const timer of [...timers, settling]) clearTimeout(timer);
    listening.abort();
    frame.remove();
  }

  function finish(): void {
    stop();
    done(tallest);
  }

  function onMessage({ source, data }: MessageEvent<Message | null>): void {
    if (source !== frame.contentWindow) return;
    if (data?.pathcolor === "height") tallest = Math.max(tallest, data.height);
    answered ||= data?.pathcolor === "answer" || src.includes("&task=");
    clearTimeout(settling);
    if (answered && tallest > 0) settling = setTimeout(finish, settleMs);
  }

  addEventListener("message", onMessage, { signal: listening.signal });
  return stop;
}

/** While it is `measuring`, the height is that of the embed as it was before. */
export function useFrameHeight(link: string, display: LinkDisplay, width: number) {
  const src = frameAddress(link, {
    ...display,
    theme: undefined,
    run: display.run || !display.task,
  });
  const last = useSignal({ src: "", width, height: 0 });
  useLayoutEffect(() => {
    if (display.slide) return;
    return measure(src, width, (height) => {
      last.value = { src, width, height };
    });
  }, [src, width]);
  if (display.slide) return { height: slideHeight, measuring: false };
  const needed = Math.min(maxHeight, 10 * Math.ceil(last.value.height / 10) + spareHeight);
  return {
    height: Math.max(leastHeight(display), needed),
    measuring: last.value.src !== src || last.value.width !== width,
  };
}
