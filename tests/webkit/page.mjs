// Each test gets a WebKit of its own, fails on any error once its page has loaded, and leaves a screenshot.

import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { serveSite } from "../../scripts/lib/server.mjs";
import { testSite } from "../../scripts/lib/test-site.mjs";
import { launchWebKit } from "../../scripts/lib/webkit.mjs";
import { downloaded } from "../flow/main.mjs";

const resultsDir = join(testSite.resultsDir, "webkit");
rmSync(resultsDir, { recursive: true, force: true });

const site = await serveSite(testSite.outDir, testSite);
after(site.close);

/**
 * @param {string} name
 * @param {string} link
 * @param {(page: import("../flow/main.mjs").Driver) => Promise<void>} walk
 */
export function visit(name, link, walk) {
  test(name, async (context) => {
    const home = join(resultsDir, name.replace(/\W+/g, "-"));
    mkdirSync(home, { recursive: true });
    const { send, close } = await launchWebKit(home);
    context.after(close);
    const page = driverOf(send, home);
    await send("window/rect", { width: 1440, height: 1000 });
    await send("url", { url: `${site.url}#${link}` });
    await page.evaluate(noteErrors, "");
    try {
      await walk(page);
    } finally {
      writeFileSync(`${home}.png`, await send("screenshot"), "base64");
    }
    assert.equal(await page.evaluate(() => document.body.dataset.error ?? "", ""), "");
  });
}

function noteErrors() {
  for (const type of ["error", "unhandledrejection", "securitypolicyviolation"]) {
    addEventListener(type, (event) => {
      document.body.dataset.error ??= `${type}: ${event.message ?? event.reason ?? event.blockedURI}`;
    });
  }
}

/**
 * @param {Awaited<ReturnType<typeof launchWebKit>>["send"]} send
 * @param {string} home
 * @returns {import("../flow/main.mjs").Driver}
 */
function driverOf(send, home) {
  /** @param {string} value */
  const find = async (value) => Object.values(await send("element", { using: "css selector", value }))[0];
  return {
    evaluate: (script, given) =>
      send("execute/sync", { script: `return (${script})(...arguments)`, args: [given] }),
    click: async (selector) => send(`element/${await find(selector)}/click`, {}),
    upload: async (selector, text) => send(`element/${await find(selector)}/value`, { text }),
    download: (name, start) => start().then(() => downloaded(home, name)),
  };
}
