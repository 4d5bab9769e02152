import { installs, outputOf, succeeds } from "./commands.mjs";

// Debian's newer Rust conflicts with its older one; --no-remove stops rather than uninstalling anything.
const INSTALL = ["install", "--yes", "--no-remove", "--no-install-recommends"];

const hasApt = () => outputOf(["apt-get", "--version"]) !== undefined;

/**
 * Tries to install Debian packages. Only root may: we never ask for more rights than we were given.
 * @param {string} what
 * @param {string[]} packages
 */
export function aptInstalls(what, packages) {
  if (process.getuid?.() !== 0 || !hasApt()) return false;
  // One unreachable source fails the update, though the packages may still be there.
  succeeds(["apt-get", "update", "--quiet"]);
  return installs(what, ["apt-get", ...INSTALL, ...packages]);
}

/**
 * The command that installs these packages by hand.
 * @param {string[]} packages
 */
export function aptCommand(packages) {
  return `sudo apt-get update && sudo apt-get ${[...INSTALL, ...packages].join(" ")}`;
}
