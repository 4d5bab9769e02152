import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { choosePace, MAIN_FLOW, MAIN_LINK, mainFlow, press, stateOf, waitFor } from "../flow/main.mjs";
import { visit } from "./page.mjs";

const [{ problem, method, seed, digest }] = JSON.parse(
  readFileSync(new URL("../digests.json", import.meta.url), "utf8"),
);

visit(MAIN_FLOW, MAIN_LINK, mainFlow);

visit(
  "a run ends with the native digest, and a menu opens and closes",
  `problem=${problem}&method=${method}&seed=${seed}`,
  async (page) => {
    await waitFor(page, ".workbench[data-playing=true]");
    await page.evaluate(choosePace, "flat-out");
    await waitFor(page, ".workbench[data-phase=done]");
    assert.equal(await stateOf(page, "digest"), digest);
    await press(page, "Share");
    await waitFor(page, ".popover:popover-open");
    await page.click("header h1");
    await waitFor(page, "body:not(:has(.popover:popover-open))");
  },
);
