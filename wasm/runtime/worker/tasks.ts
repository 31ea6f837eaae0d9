// All the tasks that a worker can run.
import type { Core } from "../../engine/core.ts";
import type { Host } from "../../engine/protocol.ts";
import type { CoreTasks } from "../../engine/tasks.ts";
import { isArchive } from "../../formats/archive.ts";
import { readColoring } from "../../formats/read-coloring.ts";
import { previewTable, type ReadRequest, readFile } from "../../formats/read-file.ts";
import { openSheet } from "../../formats/workbook.ts";
import { writeFile } from "../../formats/write-file.ts";
import { layOut } from "../../pictures/places.ts";

/** A workbook is opened first, since its library answers with a promise. */
const withSheet =
  <Result>(task: (request: ReadRequest, core: Core, host: Host) => Result) =>
  async (request: ReadRequest, core: Core, host: Host): Promise<Result> => {
    const { source, choices } = request;
    const opened = isArchive(source) ? await openSheet(source, choices.sheet) : source;
    return task({ ...request, source: opened }, core, host);
  };

/** Those that need JavaScript besides the core. */
export const scriptTasks = {
  layOut,
  previewTable: withSheet(previewTable),
  readColoring,
  readFile: withSheet(readFile),
  writeFile,
} satisfies Record<string, (request: never, core: Core, host: Host) => unknown>;

export type Tasks = CoreTasks & typeof scriptTasks;
