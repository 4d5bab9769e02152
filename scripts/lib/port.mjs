import { parseArgs } from "node:util";
import { ScriptError } from "./script.mjs";

/**
 * @param {string} text
 * @param {string} source The option or variable that gave it, for the message.
 */
export function parsePort(text, source) {
  const port = Number(text);
  if (/^\d+$/.test(text) && port >= 1 && port <= 65535) return port;
  throw new ScriptError(`${source} must be a whole number from 1 to 65535, not "${text}".`);
}

/**
 * The port that `--port N` asks for, if it is given.
 * @param {string[]} args
 * @param {string} [command] What the user types before the option, for the message.
 */
export function portOption(args, command = "npm start --") {
  // Not strict, so that "--port -1" and a bare "--port" get our message.
  const { values, positionals } = parseArgs({ args, options: { port: { type: "string" } }, strict: false });
  const { port, ...others } = values;
  if (positionals.length > 0 || Object.keys(others).length > 0) {
    throw new ScriptError(
      `Cannot read "${args.join(" ")}". The only option is --port: ${command} --port 8080`,
    );
  }
  return port === undefined ? undefined : parsePort(typeof port === "string" ? port : "", "--port");
}

/**
 * PowerShell drops the `--` of `npm start -- --port N`, so npm takes the option for its own. This puts it back.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 */
export function withPortFromNpm(args, { npm_config_port: taken }) {
  if (!taken) return args;
  return taken === "true" ? ["--port", ...args] : ["--port", taken, ...args];
}
