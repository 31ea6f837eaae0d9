import { serve } from "../worker/serve.ts";

const receive = serve((message) => postMessage(message));
addEventListener("message", (event) => receive(event.data));
