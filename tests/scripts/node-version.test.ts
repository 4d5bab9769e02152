import { expect, test } from "vitest";
import { checkNodeVersion } from "../../scripts/lib/script.mjs";

test.each(["20.19.0", "22.12.0", "24.0.0"])("Node %s is accepted", (version) => {
  expect(() => checkNodeVersion(version)).not.toThrow();
});

test.each(["18.20.4", "20.18.3", "21.7.0", "22.11.0"])("Node %s is refused", (version) => {
  expect(() => checkNodeVersion(version)).toThrow(version);
});
