// The tasks that a worker can run, as signatures from request to result.
import { readFile } from "../formats/read-file.ts";
import { writeFile } from "../formats/write-file.ts";
import type { Core } from "./core.ts";
import type { DecompositionTasks } from "./decomposition.ts";
import type { FormatTasks } from "./formats.ts";
import type { KappaTasks } from "./kappa.ts";
import type { MethodTasks } from "./methods.ts";
import type { GraphRequest, Host } from "./protocol.ts";
import type { SamplerTasks } from "./sampler.ts";

/** Functions of wasm/bindings. Each file there has its signatures in the like-named file here. */
export interface CoreTasks
  extends DecompositionTasks,
    FormatTasks,
    KappaTasks,
    SamplerTasks,
    MethodTasks {
  describe(request: GraphRequest): { edges: number; maxDegree: number; components: number };
}

/** Tasks that need JavaScript besides the core. */
export const scriptTasks = { readFile, writeFile } satisfies Record<
  string,
  (request: never, core: Core, host: Host) => unknown
>;

export type Tasks = CoreTasks & typeof scriptTasks;
export type RequestOf<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type ResultOf<Name extends keyof Tasks> = ReturnType<Tasks[Name]>;
