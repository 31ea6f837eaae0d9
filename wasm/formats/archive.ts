// Unpacks the XML of a workbook. The sizes that an archive declares may lie, so the bytes are
// counted as they come out.
import { Unzip, UnzipInflate } from "fflate";
import { inputError } from "../errors.ts";
import { limits } from "./limits.ts";

/** Deflate makes at most 4 MB of this. */
const step = 2 ** 12;

export const isArchive = (source: unknown): source is Uint8Array =>
  source instanceof Uint8Array && String.fromCharCode(...source.subarray(0, 4)) === "PK\x03\x04";

const others: [RegExp, string][] = [
  [/^word\//m, "a Word document (.docx). Paste its table as text"],
  [/^ppt\//m, "a PowerPoint presentation (.pptx), not a graph"],
  [/^xl\/workbook\.bin$/m, "a binary workbook (.xlsb). Save it as .xlsx or CSV"],
  [/^content\.xml$/m, "an OpenDocument file, such as .ods. Save the sheet as .xlsx or CSV"],
  [/^Index\/.*\.iwa$/m, "a document of Numbers or Pages. Export the sheet as .xlsx or CSV"],
];

/** The texts of the parts that hold cells, by their paths. Other archives are refused by name. */
export function unpackWorkbook(bytes: Uint8Array): Map<string, string> {
  const [parts, names] = [new Map<string, string>(), [] as string[]];
  let size = 0;
  const archive = new Unzip((file) => {
    names.push(file.name);
    if (!/^xl\/(?!calcChain|pivot|drawings|charts|theme).*\.(xml|rels)$/.test(file.name)) return;
    const decoder = new TextDecoder();
    let text = "";
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size > limits.fileBytes)
        throw inputError("Unpacked, the workbook is over the limit of 32 MB.");
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) parts.set(file.name, text);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += step) {
    archive.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    if (names.length > 10_000) throw inputError("The archive is over the limit of 10,000 files.");
  }
  if (parts.has("xl/workbook.xml")) return parts;
  const kind = others.find(([pattern]) => pattern.test(names.join("\n")))?.[1];
  throw inputError(
    `The file is ${kind ?? "an archive, but no workbook (.xlsx). Unpack it first"}.`,
  );
}
