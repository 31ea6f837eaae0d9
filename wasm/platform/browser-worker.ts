import { serve } from "../engine/worker.ts";

const receive = serve((message) => postMessage(message));
addEventListener("message", (event) => receive(event.data));
