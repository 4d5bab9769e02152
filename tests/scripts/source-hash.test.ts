import { expect, test } from "vitest";
import { sourceHash } from "../../scripts/lib/source-hash.mjs";
import { folderWith } from "./folder.ts";

const project = { "Cargo.toml": "[package]\n", "src/lib.rs": "mod a;\nmod b;\n" };
const hashWith = (changes: Record<string, string>) => sourceHash(folderWith({ ...project, ...changes }));

test("line ends do not change the hash", () => {
  expect(hashWith({ "src/lib.rs": "mod a;\r\nmod b;\r\n" })).toBe(hashWith({}));
});

test.each(["src/bin/quasipack/main.rs", "src/.DS_Store", "www/main.ts"])("%s is not hashed", (file) => {
  expect(hashWith({ [file]: "new" })).toBe(hashWith({}));
});

test.each(["src/lib.rs", "src/physics/pull.rs", "Cargo.lock"])("%s is hashed", (file) => {
  expect(hashWith({ [file]: "new" })).not.toBe(hashWith({}));
});

test("renaming a source changes the hash", () => {
  expect(hashWith({ "src/a.rs": "same" })).not.toBe(hashWith({ "src/b.rs": "same" }));
});
