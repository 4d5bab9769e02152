// Playwright drives only its own build of WebKit, so the system's is driven over WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { outputOf } from "./commands.mjs";
import { aptCommand, aptInstalls } from "./debian.mjs";
import { ScriptError } from "./script.mjs";
import { LOOPBACK } from "./server.mjs";

/** Each program, and the Debian package that has it. */
const PACKAGES = { WebKitWebDriver: "webkit2gtk-driver", "xvfb-run": "xvfb", xauth: "xauth" };

export function ensureWebKit() {
  const packages = Object.values(PACKAGES);
  const isInstalled = Object.keys(PACKAGES).every((name) => outputOf(["sh", "-c", `command -v ${name}`]));
  if (isInstalled || aptInstalls("WebKit", packages)) return;
  throw new ScriptError(`This test needs Linux with WebKitGTK. On Debian, run:\n  ${aptCommand(packages)}`);
}

/**
 * Opens the browser on the current X display. `send` gives it a WebDriver command.
 * @param {string} home The folder for its downloads and all else that it writes.
 */
export async function launchWebKit(home) {
  const port = await freePort();
  const env = {
    ...process.env,
    HOME: home,
    GSETTINGS_BACKEND: "memory",
    GIO_USE_PROXY_RESOLVER: "dummy",
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const driver = spawn("WebKitWebDriver", [`--host=${LOOPBACK}`, `--port=${port}`], {
    cwd: home,
    env,
    stdio: "ignore",
  });
  process.once("exit", () => driver.kill());
  const url = `http://${LOOPBACK}:${port}`;
  for (let tries = 0; tries < 100 && !(await request(`${url}/status`).catch(() => false)); tries++)
    await sleep(100);
  const { sessionId } = await request(`${url}/session`, { capabilities: {} });
  const session = `${url}/session/${sessionId}`;
  return {
    /** @type {(command: string, body?: object) => ReturnType<typeof request>} */
    send: (command, body) => request(`${session}/${command}`, body),
    close: () => request(session, undefined, "DELETE").finally(() => driver.kill()),
  };
}

/**
 * @param {string} url
 * @param {object} [body]
 */
async function request(url, body, method = body ? "POST" : "GET") {
  const response = await fetch(url, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(60_000),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver refused ${url}: ${value.error}. ${value.message}`);
  return value;
}

async function freePort() {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}
