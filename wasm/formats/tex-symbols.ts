// Characters that pdfLaTeX has only in mathematics, and so refuses in text.

const pairs = (chars: string, formulas: string[]): [string, string][] =>
  Array.from(chars, (char, i) => [char, formulas[i] ?? ""]);
const commands = (names: string): string[] => names.split(" ").map((name) => `\\${name}`);
const digits = (mark: string): string[] => Array.from("0123456789", (digit) => mark + digit);

const letters = new Map([
  ...pairs(
    "αβγδεζηθικλμ",
    commands("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu"),
  ),
  ...pairs(
    "νξπρςστυφχψω",
    commands("nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega"),
  ),
  ...pairs("ϵϑϕϖϱ", commands("epsilon vartheta phi varpi varrho")),
  ...pairs("ΓΔΘΛΞΠΣΥΦΨΩ", commands("Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")),
  // TeX sets these with Latin letters. \mathord tells them from those, for reading them back.
  ...pairs(
    "ΑΒΕΖΗΙΚΜΝΟΡΤΧ",
    Array.from("ABEZHIKMNOPTX", (twin) => `\\mathord{\\mathrm{${twin}}}`),
  ),
  ["ο", "\\mathord{o}"],
]);

const accents: Record<string, string> = { "\u0301": "acute", "\u0308": "ddot" };

const accented = Array.from("άέήίόύώϊϋΐΰΆΈΉΊΌΎΏΪΫ", (char): [string, string] => {
  const [letter = "", ...marks] = char.normalize("NFD");
  const wrap = (inner: string, mark: string) => `\\${accents[mark]}{${inner}}`;
  return [char, marks.reduce(wrap, letters.get(letter) ?? "")];
});

const formulas = new Map([
  ...letters,
  ...accented,
  ...pairs("₀₁₂₃₄₅₆₇₈₉⁰⁴⁵⁶⁷⁸⁹", [...digits("_"), "^0", ...digits("^").slice(4)]),
  ...pairs(
    "∞∅∧∨⊤⊥≤≥≠∈∪∩ℓ",
    commands("infty emptyset wedge vee top bot leq geq neq in cup cap ell"),
  ),
  ...pairs("′−", ["^\\prime", "\\mathord{-}"]),
]);

const characters = new Map(Array.from(formulas, ([char, formula]) => [`$${formula}$`, char]));

/** α becomes $\alpha$. */
export const withFormulas = (tex: string): string =>
  tex.replace(/[^ -~]/gu, (char) => (formulas.has(char) ? `$${formulas.get(char)}$` : char));

/** $\alpha$ becomes α. */
export const withTexSymbols = (tex: string): string =>
  tex.replace(/\\.|\$[^$]*\$/gs, (piece) => characters.get(piece) ?? piece);

/** What pdfLaTeX cannot set with its default fonts, as tried with TeX Live 2022. */
export const beyondPdfLatex = /[^ -žȘ-ț–—‘’“”†‡•…€]|[«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų]/u;
