// Builds the core, the library, the command line and the page into dist/.
import { rmSync, writeFileSync } from "node:fs";
import { buildLibrary } from "./build-library.ts";
import { buildSite } from "./build-site.ts";
import { compile } from "./cmake.ts";
import { notices, noticesFile } from "./notices.ts";

compile("wasm", "core");
rmSync("dist", { recursive: true, force: true });
const packages = [...(await buildLibrary()), ...(await buildSite())];
writeFileSync(`dist/${noticesFile}`, notices(packages));
