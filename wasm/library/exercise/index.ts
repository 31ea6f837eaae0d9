// Sets an exercise: solves it once, so that it is known to be checkable and has a solution to show.
// `link`, Share's form and the page all come through here, and so refuse the same ones.
import { inputError, isLimit, PathcolorError } from "../../errors.ts";
import { arcsOf } from "../../formats/arcs.ts";
import { type Given, givenOptions, option, type ValueOf } from "../../options/index.ts";
import { colorOptions, type QuestionOptions } from "../../questions/colors.ts";
import type { Question, Value } from "../../questions/question.ts";
import type { Result } from "../../types.ts";
import { setChromatic, setColor } from "./coloring.ts";
import { setOrder } from "./order.ts";
import { setOrient } from "./orient.ts";
import { checkLimits, type Problem } from "./problem.ts";
import { setSweep } from "./sweep.ts";

export type TaskId = ValueOf<"task">;

const setters = {
  color: setColor,
  chromatic: setChromatic,
  order: setOrder,
  sweep: setSweep,
  orient: setOrient,
} satisfies Record<TaskId, unknown>;

/** The problem, and what its task found out about it. */
export type Exercise<Id extends TaskId = TaskId> = {
  [Each in Id]: { task: Each } & Problem & Result & Awaited<ReturnType<(typeof setters)[Each]>>;
}[Id];

export interface ExerciseOptions extends QuestionOptions, Given<"task" | "width" | "step" | "w"> {}

const most = { vertices: 500, edges: 10_000 };

/** Rejects with the reason if the exercise cannot be set. */
export const setExercise: Question<ExerciseOptions, Exercise> = {
  options: colorOptions,
  defaults: { k: 3 },
  accepts: { lists: true, decomposition: "ignored" },
  async ask({ labels, ends, lists, k, colors, warnings, options }) {
    const task = option("task", options.task);
    const problem = { graph: { labels, arcs: arcsOf(ends), ...(lists && { lists }) }, k, colors };
    const { decomposition, signal } = options;
    const asked = { ...givenOptions(["width", "step", "w"], options), decomposition };
    if (labels.length === 0) throw inputError("An exercise needs a graph.");
    if (labels.length > most.vertices || ends.length / 2 > most.edges) {
      throw inputError(
        `The graph is too large for an exercise, which may have ${most.vertices} vertices and ${most.edges} edges.`,
      );
    }
    if (asked.width !== undefined && task !== "order") {
      warnings.push("width was ignored: only the task order has one.");
    }
    if (lists && task !== "color" && task !== "chromatic") {
      warnings.push(`The task ${task} is about the graph alone: it leaves out pins and lists.`);
    }
    const limits = { ...checkLimits, seed: option("seed", options.seed), signal };
    try {
      const found = await setters[task](problem, limits, asked);
      return { value: { task, ...problem, ...found } as Value<Exercise> };
    } catch (error) {
      if (!isLimit(error) || signal?.aborted) throw error;
      throw new PathcolorError(
        error.code,
        `The exercise is too large to check within ${checkLimits.time} s and ${checkLimits.memory} MiB. Try a smaller graph.`,
      );
    }
  },
};
