import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { creditOf } from "../../scripts/lib/crate-licences.mjs";
import { allLicences } from "../../scripts/lib/licences.mjs";
import { folderWith } from "./folder.ts";

function notice(license: string, files: Record<string, string>) {
  const manifest_path = join(folderWith(files), "Cargo.toml");
  return creditOf({ name: "crate", version: "1.0.0", license, authors: ["Ann"], manifest_path });
}

test("a crate is credited to each holder that its licence files name, once", () => {
  const files = {
    "LICENSE-APACHE": "Copyright [yyyy] [name]\nCopyright 2020 Bo",
    "LICENSE-MIT": "Copyright 2020 Bo\n\nPermission…",
    "LICENSE-WHATWG": "Copyright © WHATWG",
  };
  expect(notice("MIT OR Apache-2.0", files)).toBe("Copyright 2020 Bo; Copyright © WHATWG");
});

test("a crate without a licence file is credited to its authors", () => {
  expect(notice("MIT", { "README.md": "text" })).toBe("By Ann");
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
