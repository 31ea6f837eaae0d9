// Files in and out of the browser.
import { checkFileSize } from "../../wasm/formats/limits.ts";

export function download(name: string, content: BlobPart, type = "text/plain;charset=utf-8"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The page's one file input. It accepts any name, since the format is told from the content. */
export const fileInputId = "file";
export const pickFile = (): void => document.getElementById(fileInputId)?.click();

export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}
