// Loads the WebAssembly core inside a worker, and turns its failures into typed errors.
import createCore from "#core";
import { PathcolorError } from "../errors.ts";
import type { Failure, Host } from "./protocol.ts";
import type { CoreTasks } from "./tasks.ts";

export interface Core {
  call<Name extends keyof CoreTasks>(
    name: Name,
    request: Parameters<CoreTasks[Name]>[0],
    host: Host,
  ): ReturnType<CoreTasks[Name]>;
  heapBytes(): number;
}

interface Module {
  runTask(name: string, request: unknown, host: Host): { result: never } | Failure;
  heapBytes(): number;
}

async function inflate(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/** Takes the module's bytes, or the base64 of their gzip. */
export async function loadCore(source: ArrayBuffer | string): Promise<Core> {
  const wasmBinary = typeof source === "string" ? await inflate(source) : source;
  const module = (await createCore({ wasmBinary })) as Module;
  return {
    call(name, request, host) {
      const outcome = module.runTask(name, request, host);
      if ("result" in outcome) return outcome.result;
      throw new PathcolorError(outcome.code, outcome.message, outcome.line);
    },
    heapBytes: () => module.heapBytes(),
  };
}
