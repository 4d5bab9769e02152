import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./scripts/lib/chromium.mjs";
import { testSite } from "./scripts/lib/test-site.mjs";

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  outputDir: testSite.resultsDir,
  forbidOnly: Boolean(process.env.CI),
  // A page and its solver keep two cores busy, and some tests measure time.
  workers: 1,
  // A shared machine can stall any one test. The report still lists one that needed its second try.
  retries: process.env.CI ? 1 : 0,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: {
    baseURL: testSite.url,
    launchOptions: chromiumLaunchOptions(),
    // It would download the whole site in every test. offline.spec.ts allows it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: { command: "node scripts/serve-test-site.mjs", url: testSite.url },
});
