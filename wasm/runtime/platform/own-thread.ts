// Runs tasks on the thread that asks for them. Starting a worker takes longer than most answers do,
// and the command line has nothing else to do meanwhile.
import { runInThisContext } from "node:vm";
import { stopped } from "../../errors.ts";
import { watchdogMs } from "../clock.ts";
import { type Guard, serve } from "../worker/serve.ts";
import { coreBytes, hearWorkers } from "./node.ts";
import type { Thread, ThreadEvents } from "./platform.ts";

/** Lets Ctrl-C and the watchdog end a task, although no event is handled while it runs. */
const interruptibly: Guard = (task, deadline) => {
  Object.assign(globalThis, { pathcolorTask: task });
  try {
    return runInThisContext("pathcolorTask()", {
      breakOnSigint: true,
      timeout: watchdogMs(deadline),
    });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") throw stopped("time-limit");
    if (code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    if (!process.emit("SIGINT")) process.kill(process.pid, "SIGINT");
    throw stopped();
  }
};

export function ownThread({ onMessage }: ThreadEvents, isMainThread = true): Thread {
  let ended = false;
  const receive = serve(
    (message) => {
      if (!ended) onMessage(message);
      if (message.kind === "done" || message.kind === "failed") return;
      hearWorkers();
      if (ended) throw new Error("Nobody waits for this task any more.");
    },
    isMainThread ? interruptibly : undefined,
  );
  receive({ kind: "load", core: coreBytes() });
  return {
    // Between two tasks, the main thread has signals and a closed pipe to notice.
    post: (message) => (isMainThread ? setImmediate(receive, message) : receive(message)),
    terminate() {
      ended = true;
    },
    hold() {},
  };
}
