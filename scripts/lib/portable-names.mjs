// Linux takes any name. macOS and Windows ignore letter case, and Windows forbids some names outright.

import { readdirSync } from "node:fs";
import { join } from "node:path";

const NOT_OURS = [".git", "node_modules", "target", "dist", "build"];
/** An import may leave these out. */
const IMPLIED_EXTENSION = /\.(m?[jt]s|[jt]sx|json)$/;
const FORBIDDEN_ON_WINDOWS = /[<>:"\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/**
 * What would stop a checkout of this folder from working on macOS or Windows.
 * @param {string} project
 * @returns {string[]}
 */
export function unportableNames(project, folder = "") {
  const entries = readdirSync(join(project, folder), { withFileTypes: true });
  const ours = entries.filter(({ name }) => !NOT_OURS.includes(name));
  return [
    ...faultsAmong(ours.map(({ name }) => name)).map((fault) => folder + fault),
    ...ours.flatMap((entry) =>
      entry.isDirectory() ? unportableNames(project, `${folder}${entry.name}/`) : [],
    ),
  ];
}

/** @param {string[]} names Those in one folder. */
export function faultsAmong(names) {
  return names.flatMap((name, at) => [
    ...(FORBIDDEN_ON_WINDOWS.test(name) ? [`${name} is forbidden on Windows`] : []),
    ...names
      .slice(at + 1)
      .filter((other) => areConfused(name, other) || areConfused(stemOf(name), stemOf(other)))
      .map((other) => `${name} and ${other} are confused where case is ignored`),
  ]);
}

/** @param {string} name */
const stemOf = (name) => name.replace(IMPLIED_EXTENSION, "");

/**
 * macOS also takes an accent for the same, whether or not it is a character of its own.
 * @param {string} one
 * @param {string} other
 */
const areConfused = (one, other) =>
  one !== other && one.normalize().toLowerCase() === other.normalize().toLowerCase();
