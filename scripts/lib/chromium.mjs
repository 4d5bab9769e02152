import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { installs, npmTool, outputOf } from "./commands.mjs";
import { aptCommand, aptInstalls } from "./debian.mjs";
import { ScriptError, warn } from "./script.mjs";

const EXECUTABLES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const CJK_FONTS = ["fontconfig", "fonts-noto-cjk"];

const DISABLED_FEATURES = [
  // The address bar's hidden pages cost about a second of CPU for each test.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "InitialWebUI", "PreloadTopChromeWebUI"],
  // Our list replaces Playwright's, from which these keep the browser steady and off the network.
  ...[
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "PaintHolding",
    "HttpsUpgrades",
  ],
  ...["MediaRouter", "OptimizationHints", "NetworkTimeServiceQuerying", "AimEnabled", "PreconnectToSearch"],
];

/**
 * Options for `chromium.launch`: the browser that this system has, kept off the network.
 * @returns {import("@playwright/test").LaunchOptions}
 */
export function chromiumLaunchOptions() {
  return {
    executablePath: findChromium(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      `--disable-features=${DISABLED_FEATURES.join(",")}`,
    ],
  };
}

/** Finds or installs a Chromium: Playwright's download first, and Debian's package where that fails. */
export function ensureChromium() {
  if (findChromium()) return;
  if (installs("Chromium", npmTool("@playwright/test", "playwright", "install", "--no-shell", "chromium")))
    return;
  if (aptInstalls("Chromium", ["chromium"])) return;
  throw new ScriptError(
    "Could not install Chromium. Set QUASIPACK_CHROMIUM to the path of one, or run:\n" +
      `  npx playwright install --with-deps chromium\nOr, on Debian:\n  ${aptCommand(["chromium"])}`,
  );
}

/** Windows and macOS come with Chinese fonts; Linux may not. */
export function ensureCjkFonts() {
  if (process.platform !== "linux" || outputOf(["fc-list", ":lang=zh", "family"])) return;
  if (aptInstalls("Chinese fonts", CJK_FONTS)) return;
  warn(`No font can show Chinese. On Debian, run:\n  ${aptCommand(CJK_FONTS)}`);
}

function findChromium() {
  const chosen = process.env.QUASIPACK_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new ScriptError(`QUASIPACK_CHROMIUM names no file: ${chosen}`);
  return chosen || chromiumOnPath() || downloadedChromium();
}

function chromiumOnPath() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return EXECUTABLES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function downloadedChromium() {
  // Loaded late, because this file is imported before the dependencies are installed.
  /** @type {typeof import("@playwright/test")} */
  const { chromium } = createRequire(import.meta.url)("@playwright/test");
  return [chromium.executablePath()].find(existsSync);
}
