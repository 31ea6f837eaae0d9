// Builds the core, the library, the command line and the page into dist/.
import { rmSync } from "node:fs";
import { buildLibrary } from "./build-library.ts";
import { buildSite } from "./build-site.ts";
import { compile } from "./cmake.ts";

compile("wasm", "core");
rmSync("dist", { recursive: true, force: true });
await buildLibrary();
await buildSite();
