import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { aptCommand, aptInstalls } from "./debian.mjs";
import { ScriptError } from "./script.mjs";

const EXECUTABLES = ["firefox-esr", "firefox"];
/** On macOS and Windows it is not on the path. */
const USUAL_PLACES = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  join(process.env.ProgramFiles ?? "/", "Mozilla Firefox/firefox.exe"),
];

/** With no names to look up, it reaches only the loopback address that it is given. */
const OFF_THE_NETWORK = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

export function ensureFirefox() {
  if (findFirefox() || aptInstalls("Firefox", ["firefox-esr"])) return;
  throw new ScriptError(
    "Could not install Firefox. Set QUASIPACK_FIREFOX to the path of one, or on Debian run:\n" +
      `  ${aptCommand(["firefox-esr"])}`,
  );
}

/**
 * Playwright drives only its own build of Firefox, so Puppeteer drives the system's.
 * @param {string} downloads The folder for them.
 */
export async function launchFirefox(downloads) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 120_000,
    protocolTimeout: 600_000,
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: {
      ...OFF_THE_NETWORK,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
    },
  });
}

function findFirefox() {
  const chosen = process.env.QUASIPACK_FIREFOX;
  if (chosen && !existsSync(chosen)) throw new ScriptError(`QUASIPACK_FIREFOX names no file: ${chosen}`);
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = EXECUTABLES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, ...USUAL_PLACES].find(existsSync);
}
