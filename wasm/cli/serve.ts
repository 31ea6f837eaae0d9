// Serves the built page to this machine alone.
import { readdir, readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { inputError } from "../errors.ts";
import { contentSecurityPolicy, localHost, localPort } from "../links/site.ts";
import { option } from "../options/index.ts";
import type { Values } from "./flags.ts";

const site = new URL("./site/", import.meta.url);
const portsToTry = 100;

const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, body: string | Buffer, type = "text/plain"): void => {
    response.writeHead(status, {
      "content-type": `${type}; charset=utf-8`,
      "content-length": Buffer.byteLength(body),
      "content-security-policy": contentSecurityPolicy,
      "x-content-type-options": "nosniff",
      "cache-control": "no-cache",
      allow: "GET, HEAD",
    });
    response.end(body);
  };
  if (request.method !== "GET" && request.method !== "HEAD") return send(405, "Use GET.\n");
  const name = request.url?.replace(/^\/|\?.*/gs, "") || "index.html";
  try {
    // The site is one flat folder. A request is compared with its listing, never used as a path.
    if (!(await readdir(site)).includes(name)) return send(404, "There is no such file.\n");
    send(200, await readFile(new URL(name, site)), types[extname(name)]);
  } catch {
    send(503, "The page cannot be read. If it is being built, try again in a moment.\n");
  }
}

/** Resolves to the system's error code, if there is one. */
function listen(server: Server, port: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    server.once("error", (error: NodeJS.ErrnoException) => resolve(error.code ?? error.message));
    server.listen(port, localHost, () => resolve(undefined));
  });
}

export async function serve({ port }: Values): Promise<void> {
  const first = option("port", port ?? localPort);
  const last = port === undefined ? first + portsToTry : first;
  for (let next = first; ; next++) {
    const server = createServer(respond);
    const failure = await listen(server, next);
    if (failure === undefined) {
      console.log(`http://${localHost}:${(server.address() as AddressInfo).port}/`);
      console.error("Open that address in a browser. Ctrl-C stops the server.");
      return;
    }
    if (failure !== "EADDRINUSE" || next === last) {
      const cause = failure === "EADDRINUSE" ? "is taken" : `cannot be used (${failure})`;
      throw inputError(`Port ${next} ${cause}. Choose another with --port.`);
    }
  }
}
