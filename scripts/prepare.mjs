// npm runs this before it packs, and when it installs from git. It builds from pkg/, so Node is enough.

import { buildNpmPackage } from "./lib/npm-package.mjs";
import { root } from "./lib/paths.mjs";
import { runScript } from "./lib/script.mjs";

// npm also runs it after `npm ci` in a checkout, where nothing needs the package.
const { npm_command: command, INIT_CWD: startedIn } = process.env;
if (command !== "ci" || startedIn !== root) runScript(buildNpmPackage);
