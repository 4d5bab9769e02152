import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { MAIN_FLOW, MAIN_LINK, mainFlow } from "../flow/main.mjs";
import { test } from "./page";

test(MAIN_FLOW, async ({ page }) => {
  await page.goto(`./#${MAIN_LINK}`);
  await mainFlow({
    evaluate: (script, given) => page.evaluate(script, given),
    click: (selector) => page.click(selector),
    upload: (selector, path) => page.setInputFiles(selector, path),
    async download(name, start) {
      const [file] = await Promise.all([page.waitForEvent("download"), start()]);
      expect(file.suggestedFilename()).toMatch(name);
      return readFileSync(await file.path(), "utf8");
    },
  });
});
