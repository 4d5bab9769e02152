// The one server: `quasipack-web`, `npm start` and the tests all use it. It ships, so it needs only Node.

import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";
import { ScriptError } from "./script.mjs";

export const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 4173;

/** The strictest host that the site must work on. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "img-src 'self' blob: data:",
  "media-src 'self' blob: data:",
].join("; ");

const HEADERS = {
  "Content-Security-Policy": CONTENT_SECURITY_POLICY,
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

/**
 * Serves one folder, to this computer only. Without a port, it takes the first free one from the default.
 * @param {string} folder
 * @param {{ port?: number, base?: string }} [options]
 */
export async function serveSite(folder, { port, base = "/" } = {}) {
  const files = filesByPath(folder, base);
  const server = createServer((request, response) => respond(files, request, response));
  await listen(server, port ?? DEFAULT_PORT, port === undefined);
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = async () => {
    server.close().closeAllConnections();
    await once(server, "close");
  };
  return { url: `http://${address.address}:${address.port}${base}`, close };
}

/**
 * A request can only pick from this list, so no path leads out of the folder.
 * @param {string} folder
 * @param {string} base
 */
function filesByPath(folder, base) {
  /** @type {Map<string, string>} */
  const files = new Map();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const [file, path] = [join(folder, name), encodeURI(base + name.replaceAll(sep, "/"))];
    if (statSync(file).isFile()) files.set(path, file).set(path.replace(/\/index\.html$/, "/"), file);
  }
  return files;
}

/**
 * @param {Map<string, string>} files
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 */
async function respond(files, { method, url = "" }, response) {
  if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { Allow: "GET, HEAD" }).end();
  const file = files.get(url.replace(/\?.*/, ""));
  // A rebuild may have removed it.
  const content = file && (await readFile(file).catch(() => undefined));
  if (!content) return response.writeHead(404, { ...HEADERS, "Content-Type": "text/plain" }).end("Not found");
  const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
  return response.writeHead(200, { ...HEADERS, "Content-Type": type }).end(content);
}

/**
 * @param {import("node:http").Server} server
 * @param {number} port
 * @param {boolean} orLater Whether a later port will do.
 * @returns {Promise<void>}
 */
async function listen(server, port, orLater) {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    // Windows reserves ranges of ports for Hyper-V and WSL, and denies access to those.
    const isTaken = code === "EADDRINUSE" || (code === "EACCES" && process.platform === "win32");
    if (isTaken && orLater) return listen(server, port + 1, true);
    const cause = code === "EADDRINUSE" ? `port ${port} is already in use` : message;
    throw new ScriptError(`Cannot serve the site: ${cause}. Choose another port.`);
  }
}
