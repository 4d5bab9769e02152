import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { root } from "../../scripts/lib/paths.mjs";
import { faultsAmong, unportableNames } from "../../scripts/lib/portable-names.mjs";

test("every name in the project works on macOS and Windows", () => {
  expect(unportableNames(root)).toEqual([]);
});

test.each([
  ["README.md", "readme.md"],
  ["Questions.tsx", "questions.ts"],
  ["Words.tsx", "words"],
  ["caf\u00e9.csv", "cafe\u0301.csv"],
])("%s cannot stand beside %s", (...names) => {
  expect(faultsAmong(names)).toEqual([expect.stringContaining("confused")]);
});

test.each(["aux.ts", "NUL", "com1.tar.gz", "a:b.csv", "why?.md", "notes.", "notes "])(
  "Windows forbids %j",
  (name) => expect(faultsAmong([name])).toEqual([expect.stringContaining("forbidden")]),
);

test("names that only look alike pass", () => {
  expect(faultsAmong(["Plot.tsx", "plot.css", "words.ts", "words", "console.ts", ".ci"])).toEqual([]);
});

test("the lock file has the native tools of every system, not only of the one that wrote it", () => {
  const packages: Record<string, { optionalDependencies?: object }> = JSON.parse(
    readFileSync("package-lock.json", "utf8"),
  ).packages;
  const paths = Object.keys(packages);
  const wanted = Object.values(packages).flatMap((each) => Object.keys(each.optionalDependencies ?? {}));
  const missing = wanted.filter((name) => !paths.some((path) => path.endsWith(`node_modules/${name}`)));
  expect(wanted.some((name) => name.includes("darwin"))).toBe(true);
  expect(missing.filter((name) => /darwin|win32|linux/.test(name))).toEqual([]);
});
