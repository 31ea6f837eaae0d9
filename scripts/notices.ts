// The license notices of what a bundle really contains: the npm packages that esbuild put into it,
// and the runtime that Emscripten links into the core.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { emscriptenRoot } from "./emscripten.ts";

export const noticesFile = "THIRD-PARTY-NOTICES.txt";

const text = (...path: string[]): string =>
  readFileSync(join(...path), "utf8")
    .replaceAll("\r", "")
    .trim();

const ownLicense = text("LICENSE");
const mitTerms = ownLicense.slice(ownLicense.indexOf("Permission is hereby granted"));

/** The folders of the packages from which some code is left in the output. */
export function packagesIn({ outputs }: Metafile): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
}

function packageNotice(folder: string): string {
  const { name, version, license, author } = JSON.parse(text(folder, "package.json"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const heading = `${name} ${version} (${license})`;
  if (file) return `${heading}\n\n${text(folder, file)}`;
  if (license !== "ISC") throw new Error(`${name} is bundled, but it has no license file.`);
  const holder = `${author?.name ?? author}`.replace(/\s*<.*/, "");
  return `${heading}\n\nCopyright (c) ${holder} and contributors\n\n${text("scripts/isc.txt")}`;
}

function runtimeNotices(): string[] {
  const root = emscriptenRoot();
  const version = text(root, "emscripten-version.txt").replaceAll('"', "");
  return [
    `Emscripten ${version}: its runtime and Embind (MIT)\n\nCopyright (c) The Emscripten Authors\n\n${mitTerms}`,
    `musl libc (MIT)\n\n${text(root, "system/lib/libc/musl/COPYRIGHT")}`,
    `libc++, libc++abi, libunwind and compiler-rt (Apache-2.0 WITH LLVM-exception)

Part of the LLVM Project. The license is at https://llvm.org/LICENSE.txt. Its exception lets
the portions that compiling embeds in a program be passed on without a copy of the license.`,
    "dlmalloc (CC0-1.0)\n\nWritten by Doug Lea and released to the public domain.",
  ];
}

export function notices(packages: string[]): string {
  const parts = [
    `pathcolor\n\n${ownLicense}\n\nIt contains the following software.`,
    ...[...new Set(packages)].map(packageNotice).sort(),
    ...runtimeNotices(),
  ];
  return `${parts.join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

/** As a comment that minifiers keep, and that can stand in an inline script. */
export const noticesComment = (packages: string[]): string =>
  `/*!\n${notices(packages).replace(/\*(?=\/)|<(?=[/!])/g, "$& ")}*/\n`;
