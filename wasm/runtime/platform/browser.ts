import embedded from "#embedded";
import { PathcolorError } from "../../errors.ts";
import type { Platform } from "./platform.ts";

// A module with one function whose body is `i32.const 0; i8x16.splat; drop`.
const simdProbe = Uint8Array.of(
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0],
  ...[10, 9, 1, 7, 0, 0x41, 0, 0xfd, 0x0f, 0x1a, 0x0b],
);

function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (!WebAssembly.validate(simdProbe)) return "WebAssembly SIMD";
  if (typeof Worker !== "function") return "web workers";
  if (typeof DecompressionStream !== "function") return "compression streams";
  return undefined;
}

let workerUrl: string | undefined;

// A classic worker from a blob is the only kind that starts from file:// and in sandboxed frames.
function startWorker(): Worker {
  const missing = missingFeature();
  if (missing) {
    throw new PathcolorError(
      "unsupported",
      `This browser lacks ${missing}, which pathcolor needs. ` +
        "Chrome 95, Firefox 113, Safari 16.4 and later versions have it.",
    );
  }
  workerUrl ??= URL.createObjectURL(new Blob([embedded.worker], { type: "text/javascript" }));
  try {
    return new Worker(workerUrl);
  } catch {
    throw new PathcolorError("unsupported", "This site does not let pathcolor start a web worker.");
  }
}

// Only Chromium tells. Safari ends a page on a phone or tablet long before the device is full, and
// without an error, so a touch screen is taken for a small device.
const device: Partial<Navigator> & { deviceMemory?: number } = globalThis.navigator ?? {};
const deviceGiB = device.deviceMemory ?? (device.maxTouchPoints ? 2 : 4);

export const platform: Platform = {
  spawn({ onMessage, onLost }) {
    const worker = startWorker();
    worker.onmessage = (event) => onMessage(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      onLost(event.message || "it could not start");
    };
    worker.postMessage({ kind: "load", core: embedded.core });
    return {
      post: (message, transfer = []) => worker.postMessage(message, transfer),
      terminate: () => worker.terminate(),
      hold: () => {},
    };
  },
  cores: device.hardwareConcurrency || 2,
  defaultMemoryMiB: Math.min(1024, deviceGiB * 128),
};
