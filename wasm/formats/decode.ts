// Turns a file's bytes into text: by its byte-order mark, the user's choice, its own declaration,
// or else as UTF-8 if it is that, and by the script that comes out if it is not.
import { inputError, question } from "../errors.ts";
import { type Notes, newNotes } from "./graph-file.ts";
import { excerpt, lineAt, pieceLength, replaceEach } from "./text.ts";

const marks: [RegExp, string][] = [
  [/^\xff\xfe\0\0/, "utf-32le"],
  [/^\0\0\xfe\xff/, "utf-32be"],
  [/^\xff\xfe/, "utf-16le"],
  [/^\xfe\xff/, "utf-16be"],
  [/^\xef\xbb\xbf/, "utf-8"],
];

const signatures: [RegExp, string][] = [
  [/^(.\x8b|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)\p{Cc}|^BZh\d1AY&/su, "compressed. Unpack it first"],
  [/^PK\p{Cc}{2}(?<![\t\n\r])/u, "an archive. Unpack it first"],
  [
    /^\xd0\xcf.\xe0/s,
    "an old workbook (.xls) or document, or one with a password. Save it as .xlsx or CSV",
  ],
  [
    /^>>\w+_code\b[ \w]*<</,
    "in planar code or another binary code of plantri. Let plantri write graph6, with -g",
  ],
  [
    /^(SQLite format 3|PAR1\p{Cc}|ARROW1|\x93NUMPY|MATLAB \d\.\d MAT-file|\x89HDF|RD[AX]\d\n)/u,
    "a program's binary data. Save it as CSV",
  ],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-)/, "a picture or a document, not a graph"],
];

const codePages = {
  macintosh: "Mac Roman",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  "euc-kr": "Korean (EUC-KR)",
  gb18030: "Chinese (GB 18030)",
  big5: "Chinese (Big5)",
};

// Bytes of another encoding hardly ever come out as nothing but words of these letters.
const scripts = {
  shift_jis: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/g,
  "euc-kr": /[\uac00-\ud7a3]/g,
};

function isInScript(text: string, letter: RegExp): boolean {
  const marked = text
    .slice(0, 2 ** 20)
    .replace(/_/g, " ")
    .replace(letter, "_");
  const [all, amidLatin] = [/_/g, /[a-z]_(?!_)|(?<!_)_[a-z]/gi].map(
    (each) => marked.match(each)?.length ?? 0,
  );
  return !/[^\0-\x7f]/.test(marked) && (all ?? 0) > 1 && 4 * (amidLatin ?? 0) < (all ?? 0);
}

/** Without a mark, wide encodings show in where the zero bytes of ASCII characters fall. */
function wideEncoding(head: Uint8Array): string | undefined {
  const zeros = (at: number, step: number): number =>
    (head.filter((byte, i) => i % step === at && byte === 0).length * step) / head.length;
  if (zeros(3, 4) === 1 && zeros(2, 4) > 0.9 && zeros(0, 4) < 0.5) return "utf-32le";
  if (zeros(0, 4) === 1 && zeros(1, 4) > 0.9 && zeros(3, 4) < 0.5) return "utf-32be";
  const [even, odd] = [zeros(0, 2), zeros(1, 2)];
  const most = Math.max(even, odd);
  // In a short file, one stray zero is a large share.
  const isStray = head.indexOf(0) === head.lastIndexOf(0);
  if (most < 0.05 || isStray || 3 * Math.min(even, odd) > most) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, little: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const codes: number[] = [];
    for (; at < bytes.length && codes.length < 8192; at += 4)
      codes.push(view.getUint32(at, little));
    const plain = codes.every((code) => code <= 0xffff);
    chunks.push((plain ? String.fromCharCode : String.fromCodePoint)(...codes));
  }
  return chunks.join("");
}

/** Undefined if the bytes are not in that encoding, or if there is no such encoding. */
function attempt(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (/^utf-?32/i.test(encoding)) return decodeUtf32(bytes, !/be$/i.test(encoding));
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Some versions of Node take Windows-1252 for Latin-1 unless they are asked to stream, and
    // pieces spare them a buffer of twice the file's size.
    let text = "";
    for (let at = 0; at < bytes.length; at += pieceLength)
      text += decoder.decode(bytes.subarray(at, at + pieceLength), { stream: true });
    return text + decoder.decode();
  } catch {
    return undefined;
  }
}

/** For UTF-8 that an older editor has added to. Undefined unless most of it is UTF-8. */
function decodeMixed(bytes: Uint8Array, western: string): string | undefined {
  // A character of UTF-8 has at least two such bytes.
  if (!/[\xc2-\xf4][\x80-\xbf\u0100-\uffff]/.test(western)) return undefined;
  const decoder = new TextDecoder();
  let lead = 0;
  const text = replaceEach(western, /[\x80-\uffff]+/g, ({ 0: run, index: at }) => {
    const utf8 = run.length > 1 ? decoder.decode(bytes.subarray(at, at + run.length)) : "\ufffd";
    const valid = !utf8.includes("\ufffd");
    lead += valid ? 1 : -1;
    return valid ? utf8 : run;
  });
  return lead >= 0 ? text : undefined;
}

/** Those in which the bytes are valid, each with a word as it would read. */
function otherEncodings(bytes: Uint8Array, taken: string) {
  return Object.entries({
    ...codePages,
    "windows-1252": "Western European (Windows-1252)",
  }).flatMap(([encoding, title]) => {
    const text = encoding === taken ? undefined : attempt(bytes, encoding);
    const word = text && /\w{0,12}[^\0-\x7f]{1,12}\w{0,12}/.exec(text)?.[0];
    return word
      ? [{ description: `It is ${title}, with ${excerpt(word)}`, options: { encoding } }]
      : [];
  });
}

function decodeBytes(bytes: Uint8Array, chosen: string | undefined, notes: Notes): string {
  const head = bytes.subarray(0, 1024);
  const start = String.fromCharCode(...head);
  const kind = signatures.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) throw inputError(`The file is ${kind}.`);
  if (chosen !== undefined && attempt(new Uint8Array(), chosen) === undefined) {
    throw inputError(`There is no encoding named ${excerpt(chosen)}.`);
  }
  const known = marks.find(([mark]) => mark.test(start))?.[1] ?? chosen ?? wideEncoding(head);
  const text = attempt(bytes, known ?? "utf-8");
  if (text !== undefined) return text;
  if (known) {
    const lossy = known.includes("32") ? "" : new TextDecoder(known).decode(bytes);
    throw inputError(`The text is not valid ${known}.`, lineAt(lossy, lossy.indexOf("\ufffd")));
  }
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)|\bcharset\s*=\s*"?([\w-]+)/i.exec(start);
  const encoding = declared?.[1] ?? declared?.[2];
  const asDeclared = encoding && !/^utf/i.test(encoding) && attempt(bytes, encoding);
  if (asDeclared) return asDeclared;
  for (const [name, letter] of Object.entries(scripts)) {
    const decoded = attempt(bytes, name);
    if (decoded === undefined || !isInScript(decoded, letter)) continue;
    notes.warnings.push(
      `The file is not UTF-8. It was read as ${codePages[name as keyof typeof scripts]}.`,
    );
    notes.alternatives.push(...otherEncodings(bytes, name));
    return decoded;
  }
  const western = attempt(bytes, "windows-1252") ?? "";
  const mixed = decodeMixed(bytes, western);
  if (mixed) {
    notes.warnings.push("The file is UTF-8 but for some bytes, which were read as Windows-1252.");
    notes.alternatives.push({
      description: "Read it all as Windows-1252",
      options: { encoding: "windows-1252" },
    });
    return mixed;
  }
  // No Western language has words of nothing but accents.
  if (/(?<![a-z\x80-\uffff])[\xa1-\xff]{4,}(?![a-z])/i.test(western))
    throw question("The file is not UTF-8, and its encoding is open.", otherEncodings(bytes, ""));
  notes.warnings.push("The file is not UTF-8, so it was read as Windows-1252 (Western European).");
  notes.alternatives.push(...otherEncodings(bytes, "windows-1252"));
  return western;
}

export function decode(source: string | Uint8Array, encoding?: string, notes = newNotes()) {
  let text = typeof source === "string" ? source : decodeBytes(source, encoding, notes);
  // Joined files have marks further down; old editors end a file with Ctrl-Z or pad it with zeros.
  if (text.includes("\ufeff")) text = text.replace(/^\ufeff+/gm, "");
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text.charAt(end - 1))) end--;
  const zero = text.indexOf("\0");
  if (zero >= 0 && (zero < end || end === 0)) {
    throw inputError("The file holds binary data, not text.", lineAt(text, zero));
  }
  return text.slice(0, end);
}
