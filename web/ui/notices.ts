import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  kind: "info" | "error";
  /** Further lines, such as a file's warnings. */
  details?: readonly string[];
  actions?: readonly { label: string; run(): void }[];
}

export const notice = signal<Notice | null>(null);
/** Spoken by screen readers, and not shown. */
export const announcement = signal("");

const briefMs = 5000;

export function dismiss(): void {
  notice.value = null;
}

/** With nothing to read up on or decide, it soon goes by itself. */
export const isBrief = ({ kind, details, actions }: Notice): boolean =>
  kind === "info" && !details?.length && !actions?.length;

/** Shows a message in place of the last. */
export function notify(text: string, more: Partial<Omit<Notice, "text">> = {}): void {
  const shown: Notice = { text, kind: "info", ...more };
  notice.value = shown;
  if (isBrief(shown)) setTimeout(() => notice.value === shown && dismiss(), briefMs);
}

export function sentence(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

export const notifyError = (lead: string, error: unknown, actions?: Notice["actions"]): void =>
  notify(lead, { kind: "error", details: [sentence(error)], actions });
