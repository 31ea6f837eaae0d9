// The core's tasks, as signatures from request to result.
import type { BulkTasks } from "./bulk.ts";
import type { DecompositionTasks } from "./decomposition.ts";
import type { DrawingTasks } from "./drawing.ts";
import type { ExplainTasks } from "./explain.ts";
import type { FormatTasks } from "./formats.ts";
import type { KappaTasks } from "./kappa.ts";
import type { MethodTasks } from "./methods.ts";
import type { GraphRequest } from "./protocol.ts";
import type { QuestionTasks } from "./questions.ts";
import type { SamplerTasks } from "./sampler.ts";
import type { TraceTasks } from "./trace.ts";

/** Functions of wasm/bindings. Each file there has its signatures in the like-named file here. */
export interface CoreTasks
  extends BulkTasks,
    DecompositionTasks,
    DrawingTasks,
    ExplainTasks,
    FormatTasks,
    KappaTasks,
    QuestionTasks,
    SamplerTasks,
    TraceTasks,
    MethodTasks {
  describe(request: GraphRequest): { edges: number; maxDegree: number; components: number };
}
