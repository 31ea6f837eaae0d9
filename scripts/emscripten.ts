import { existsSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** The folder that Emscripten is installed in. Its change log advises going by emcc on the PATH. */
export function emscriptenRoot(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const emcc = folders.map((folder) => join(folder, "emcc")).find(existsSync) ?? "emcc";
  const folder = dirname(realpathSync(emcc));
  // Homebrew's emcc is a wrapper in bin.
  const homes = [folder, join(folder, "../libexec")];
  return homes.find((home) => existsSync(join(home, "emscripten-version.txt"))) ?? folder;
}
