import { join } from "node:path";
import { installs, outputOf } from "./commands.mjs";
import { aptCommand, aptInstalls } from "./debian.mjs";
import { targetDir } from "./paths.mjs";
import { ScriptError } from "./script.mjs";

const ON_WINDOWS = process.platform === "win32";
const DEBIAN_PACKAGES = ["python3", "python3-venv"];
const environment = join(targetDir, "venv");

/** The Python of our own virtual environment, which leaves the user's packages alone. */
export const python = join(environment, ON_WINDOWS ? "Scripts/python.exe" : "bin/python");

/**
 * Installs a package into that environment, unless it is there.
 * @param {string} name Both on PyPI and in an `import`.
 */
export function ensurePythonPackage(name) {
  if (works([python, "-c", `import ${name}`])) return;
  ensureEnvironment();
  if (installs(name, [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", name]))
    return;
  throw new ScriptError(`Could not install ${name}. Run: ${python} -m pip install ${name}`);
}

function ensureEnvironment() {
  const create = () => works([ON_WINDOWS ? "python" : "python3", "-m", "venv", "--clear", environment]);
  if (works([python, "-m", "pip", "--version"]) || create()) return;
  if (aptInstalls("Python 3", DEBIAN_PACKAGES) && create()) return;
  throw new ScriptError(
    `Install Python 3, with its venv module. On Debian, run:\n  ${aptCommand(DEBIAN_PACKAGES)}`,
  );
}

/** @param {import("./commands.mjs").Command} command */
function works(command) {
  return outputOf(command) !== undefined;
}
