// Labels and file names come from outside, and must not send control codes to a terminal.
import { unicodeEscape, unprintable } from "../formats/text.ts";

/**
 * Spells out control codes (C0, C1 and those of bidirectional text) as \u001b, on one line.
 * That is also a JSON escape, so JSON that passes through keeps its value.
 */
export const printable = (text: string): string => text.replace(unprintable, unicodeEscape);

/** The same for text of several lines: line feeds stay. */
export const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");
