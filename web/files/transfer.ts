// Files in and out of the browser.

const mostBytes = 32 * 2 ** 20;

export function download(name: string, content: BlobPart, type = "text/plain;charset=utf-8"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function pickFile(use: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && use(input.files[0]));
  input.click();
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > mostBytes) throw new Error("The file is larger than the limit of 32 MB.");
  return new Uint8Array(await file.arrayBuffer());
}
