// A static server on a free loopback port, as plain or as awkward as a test needs.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".wasm": "application/wasm", ".css": "text/css", ".xml": "text/xml" };

/** `pages` maps paths to HTML; any other path under `prefix` is a file of `root`. */
export async function serve({ root, prefix = "/", pages = {}, headers = {}, wasmType = TYPES[".wasm"] }) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    requests.push(path);
    const file = path.endsWith("/") ? `${path}index.html` : path;
    const fromDisk = () => readFile(join(root, file.slice(prefix.length))).catch(() => undefined);
    const body = pages[path] ?? (root && file.startsWith(prefix) ? await fromDisk() : undefined);
    const type = file.endsWith(".wasm") ? wasmType : (TYPES[extname(file)] ?? "text/plain");
    response.writeHead(body === undefined ? 404 : 200, { "Content-Type": type, ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${prefix}`, requests, close };
}
