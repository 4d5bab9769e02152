import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { noticeOf } from "../../scripts/lib/crate-licences.mjs";
import { allLicences } from "../../scripts/lib/licences.mjs";
import { folderWith } from "./folder.ts";

function notice(license: string, files: Record<string, string>) {
  const manifest_path = join(folderWith(files), "Cargo.toml");
  return noticeOf({ name: "crate", version: "1.0.0", license, authors: ["Ann"], manifest_path });
}

test("of a choice of licences, a crate's notice keeps MIT and whatever is owed besides", () => {
  const files = { "LICENSE-APACHE": "apache", "LICENSE-MIT": "mit", "LICENSE-WHATWG": "bsd" };
  expect(notice("(Apache-2.0 OR MIT) AND BSD-3-Clause", files)).toBe("mit\n\nbsd");
  expect(notice("Apache-2.0", { "LICENSE-APACHE": "apache", NOTICE: "notice" })).toBe("apache\n\nnotice");
});

test("a crate without a licence file is credited to its authors", () => {
  expect(notice("MIT", { "README.md": "text" })).toContain("By Ann.");
});

test("a build's notices hold our own, the npm packages' and the crates'", () => {
  const text = allLicences("## a package");
  for (const part of [readFileSync("LICENSE", "utf8").trim(), "## a package", "calamine", "WHATWG"])
    expect(text).toContain(part);
});

test("the lock files name no registry host", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toMatch(/"resolved":/);
  expect(readFileSync("Cargo.lock", "utf8")).not.toMatch(/^source = "(?!.*rust-lang\/crates\.io-index")/m);
});
