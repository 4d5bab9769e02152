// npm runs this before it packs, and when it installs from git. It builds from pkg/, so Node is enough.

import { realpathSync } from "node:fs";
import { buildNpmPackage } from "./lib/npm-package.mjs";
import { root } from "./lib/paths.mjs";
import { runScript } from "./lib/script.mjs";

// npm also runs it after `npm ci` in a checkout, where nothing needs the package.
const { npm_command: command, INIT_CWD: startedIn } = process.env;
// One folder has several spellings on Windows (c: and C:) and on macOS (/tmp and /private/tmp).
const isCheckout = startedIn !== undefined && realpathSync.native(startedIn) === realpathSync.native(root);
if (command !== "ci" || !isCheckout) runScript(buildNpmPackage);
