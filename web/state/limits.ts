// The limits of the work on this page. A run has those of Settings, so the library's advice to raise
// one holds for it. Views and exercises have fixed limits, and so give no such advice.
import { signal } from "@preact/signals";
import { platform } from "#platform";
import { isLimit } from "../../wasm/errors.ts";
import { sentence } from "../ui/notices.ts";

/** No link carries these, since the reader's device is another. */
export const deviceSettings = signal({ memory: platform.defaultMemoryMiB });

/** Why work under fixed limits failed. */
export function excuse(error: unknown): string {
  if (!isLimit(error) || ["stopped", "worker-lost"].includes(error.code)) return sentence(error);
  return `That ${error.code === "time-limit" ? "takes too long" : "is too large"} to work out here.`;
}
