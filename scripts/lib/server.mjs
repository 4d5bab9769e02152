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

/**
 * Serves one folder, to this computer only. Without a port, it takes the first free one from the default.
 * @param {string} folder
 * @param {{ port?: number, base?: string }} [options]
 */
export async function serveSite(folder, { port, base = "/" } = {}) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { preview } = await import("vite");
  const server = await preview({
    configFile: false,
    appType: "mpa",
    logLevel: "warn",
    base,
    build: { outDir: folder },
    preview: {
      host: LOOPBACK,
      port: port ?? DEFAULT_PORT,
      strictPort: port !== undefined,
      cors: false,
      headers: { "Content-Security-Policy": CONTENT_SECURITY_POLICY },
    },
  }).catch((error) => {
    throw new ScriptError(`Cannot serve the site: ${error.message}. Choose another port.`);
  });
  return { url: server.resolvedUrls?.local[0], close: () => server.close() };
}
