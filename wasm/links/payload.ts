// The value of `v1=`: JSON in UTF-8, deflated in the zlib format (RFC 1950), in base64url. The
// zlib checksum is what tells a damaged link from a link to another graph.
import { Inflate, zlibSync } from "fflate";
import { inputError } from "../errors.ts";
import { surveyJson } from "../formats/json-syntax.ts";
import { limits } from "../formats/limits.ts";

// Deflate expands at most 1032-fold, so one piece overshoots the limit by at most 2 MB.
const pieceBytes = 2048;
// Stored blocks make deflated data a little longer than what it holds, and base64 by a third.
export const maxLinkLength = 1.4 * limits.linkBytes;

export const tooLarge = (): Error => inputError("The link is over the limit of 8 MB of data.");
export const damaged = (): Error =>
  inputError("The link is cut off or damaged. Copy all of it, or ask for it again.");

export function pack(value: unknown, padding = ""): string {
  const json = new TextEncoder().encode(JSON.stringify(value) + padding);
  if (json.length > limits.linkBytes) {
    throw inputError("The graph is over the limit of 8 MB for a link. Send it as a file.");
  }
  const text = Array.from(zlibSync(json), (byte) => String.fromCharCode(byte)).join("");
  const packed = btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Chats and Markdown leave a last dash or underscore out of a link.
  return "-_".includes(packed.slice(-1)) ? pack(value, `${padding} `) : packed;
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Continues an Adler-32 checksum, which fflate writes but does not check. */
function adler32(before: number, bytes: Uint8Array): number {
  let low = before & 0xffff;
  let high = before >>> 16;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 2 ** 16 + low;
}

/** Undefined as soon as the text passes the limit. */
function inflate(bytes: Uint8Array): string | undefined {
  const view = new DataView(bytes.buffer);
  const isZlib = (view.getUint8(0) & 0x0f) === 8 && view.getUint16(0) % 31 === 0;
  const deflated = isZlib ? bytes.subarray(2, -4) : bytes;
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  let checksum = 1;
  const inflater = new Inflate((piece, last) => {
    size += piece.length;
    checksum = adler32(checksum, piece);
    text += decoder.decode(piece, { stream: !last });
  });
  // The inflater copies what it has not used yet at each push, so pieces that give nothing (the
  // data has ended, or is padded with empty blocks) must not go on for long.
  for (let at = 0; at < deflated.length; at += pieceBytes) {
    inflater.push(deflated.subarray(at, at + pieceBytes), at + pieceBytes >= deflated.length);
    if (size > limits.linkBytes) return undefined;
    if (at > 1.1 * size + 2 ** 17) throw damaged();
  }
  if (isZlib && checksum !== view.getUint32(bytes.length - 4)) throw damaged();
  return text;
}

export function unpack(value: string): unknown {
  let json: string | undefined;
  try {
    // Mail wraps long lines, and a link that ends a sentence takes the punctuation along.
    json = inflate(fromBase64(value.replace(/\s+/g, "").replace(/[.,;:!?)\]>"'=]{1,9}$/, "")));
  } catch {
    throw damaged();
  }
  if (json === undefined) throw tooLarge();
  if (!/^\s*\{/.test(json)) throw damaged();
  surveyJson(json);
  try {
    return JSON.parse(json);
  } catch {
    throw inputError("The link's data is not valid JSON.");
  }
}
