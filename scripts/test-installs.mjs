// `npm run test:installs`: installs the crate and the npm package as a user would, and uses each.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkCrate, packCrate } from "./installs/crate.mjs";
import { checkBundled, checkDevServer, checkNpmPackage, packNpmPackage } from "./installs/npm.mjs";
import { ensureChromium } from "./lib/chromium.mjs";
import { run } from "./lib/commands.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { root } from "./lib/paths.mjs";
import { announce, runScript, ScriptError } from "./lib/script.mjs";

runScript(async () => {
  // It hides Rust behind a folder of symbolic links.
  if (process.platform === "win32") throw new ScriptError("This test needs macOS, Linux or WSL.");
  ensureDependencies();
  ensureChromium();
  const scratch = mkdtempSync(join(tmpdir(), "quasipack-installs-"));
  try {
    await checkInstalls(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  announce("All four installs work");
});

/** @param {string} scratch */
async function checkInstalls(scratch) {
  const gitUrl = commitWorkingTree(join(scratch, "quasipack.git"));

  announce("cargo install, from the packaged crate");
  const layout = checkCrate(["--path", packCrate(scratch)], join(scratch, "from-crate"));
  announce("cargo install, from git");
  checkCrate(["--git", gitUrl, "quasipack"], join(scratch, "from-cargo-git"));

  announce("npm install, from the tarball");
  await checkNpmPackage(packNpmPackage(scratch), join(scratch, "from-tarball"), layout);
  announce("The tarball, in a Vite build");
  await checkBundled(join(scratch, "from-tarball"), layout);
  announce("The tarball, under Vite 7's development server");
  await checkDevServer(join(scratch, "from-tarball"), layout);
  announce("npm install, from git");
  await checkNpmPackage(`git+${gitUrl}`, join(scratch, "from-npm-git"), layout);
}

/**
 * Makes a repository of the files as they stand, so that all four installs are of the same code.
 * @param {string} repository
 */
function commitWorkingTree(repository) {
  run(["git", "init", "--quiet", "--bare", "--initial-branch=main", repository]);
  const git = ["-c", "user.name=Test", "-c", "user.email=test@localhost", "--git-dir", repository];
  run(["git", ...git, "--work-tree", root, "add", "--all"]);
  run(["git", ...git, "--work-tree", root, "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot"]);
  return pathToFileURL(repository).href;
}
