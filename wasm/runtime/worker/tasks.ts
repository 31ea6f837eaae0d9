// All the tasks that a worker can run.
import type { Core } from "../../engine/core.ts";
import type { Host } from "../../engine/protocol.ts";
import type { CoreTasks } from "../../engine/tasks.ts";
import { readColoring } from "../../formats/read-coloring.ts";
import { previewTable, readFile } from "../../formats/read-file.ts";
import { writeFile } from "../../formats/write-file.ts";
import { layOut } from "../../pictures/places.ts";

/** Those that need JavaScript besides the core. */
export const scriptTasks = {
  layOut,
  previewTable,
  readColoring,
  readFile,
  writeFile,
} satisfies Record<string, (request: never, core: Core, host: Host) => unknown>;

export type Tasks = CoreTasks & typeof scriptTasks;
