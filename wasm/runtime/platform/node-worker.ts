import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { serve } from "../worker/serve.ts";

parentPort?.on(
  "message",
  serve((message) => (workerData as MessagePort).postMessage(message)),
);
