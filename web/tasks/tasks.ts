import type { TaskId } from "../../wasm/index.ts";
import { chromatic } from "./chromatic.tsx";
import { color } from "./color.tsx";
import { order } from "./order.tsx";
import { orient } from "./orient.tsx";
import { sweep } from "./sweep.tsx";
import type { Task } from "./task.ts";

const rows: { [Id in TaskId]: Task<Id> } = { color, chromatic, order, sweep, orient };

/** Each is only ever given an exercise of its own kind. */
export const tasks = rows as Record<TaskId, Task>;
