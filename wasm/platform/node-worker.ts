import { parentPort } from "node:worker_threads";
import { serve } from "../engine/worker.ts";

parentPort?.on(
  "message",
  serve((message) => parentPort?.postMessage(message)),
);
