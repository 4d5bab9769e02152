/** A failure that the user can act on, shown without a stack trace. */
export class ScriptError extends Error {}

/** @param {string} message */
export function announce(message) {
  console.error(`\n> ${message}`);
}

/** @param {string} message */
export function warn(message) {
  console.error(`\nwarning: ${message}`);
}

/**
 * Runs the body of a script, after checking that this Node can.
 * @param {() => unknown} main
 */
export async function runScript(main) {
  try {
    checkNodeVersion(process.versions.node);
    await main();
  } catch (error) {
    console.error(error instanceof ScriptError ? `\nerror: ${error.message}` : error);
    process.exit(1);
  }
}

/**
 * Mirrors `engines` in package.json, which npm only warns about.
 * @param {string} version
 */
export function checkNodeVersion(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new ScriptError(`Node ${version} will not do. Install Node 22.12 or later (20.19 also works).`);
}
