import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { chromiumLaunchOptions } from "../lib/chromium.mjs";
import { npmTool, run } from "../lib/commands.mjs";
import { root } from "../lib/paths.mjs";
import { CONTENT_SECURITY_POLICY, LOOPBACK, serveSite } from "../lib/server.mjs";

/**
 * Packs the npm package and lints it. Returns the tarball.
 * @param {string} scratch
 */
export function packNpmPackage(scratch) {
  run(["npm", "pack", "--loglevel=warn", "--pack-destination", scratch]);
  const tarball = join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz")) ?? "");
  run(npmTool("publint", "publint", "run", tarball, "--strict"));
  return tarball;
}

/**
 * Installs the package into an empty folder with no Rust at hand, and uses all that it offers.
 * @param {string} source
 * @param {string} folder
 * @param {unknown} layout What the command line found.
 */
export async function checkNpmPackage(source, folder, layout) {
  mkdirSync(folder);
  const place = { cwd: folder, env: environmentWithoutRust(`${folder}-bin`) };
  /** @param {import("../lib/commands.mjs").Command} command */
  const execute = ([program, ...args]) => execFileSync(program, args, { ...place, stdio: "inherit" });
  writeFileSync(join(folder, "package.json"), "{}");
  execute(["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  cpSync(join(root, "tests/installs"), folder, { recursive: true });

  const { pair, ...layouts } = JSON.parse(execFileSync("node", ["main.cjs"], place).toString());
  assert.deepEqual(layouts, { solved: layout, stepped: layout });
  assert.ok(Math.abs(pair.radius - 2.5) < 1e-6);
  execute(npmTool("typescript", "tsc"));
  await checkWebCommand(place);
}

/**
 * Bundles a page that uses the package installed in `folder`, and runs it.
 * @param {string} folder
 * @param {unknown} layout
 */
export async function checkBundled(folder, layout) {
  run(npmTool("vite", "vite", "build", folder, "--base=./", "--logLevel=warn"));
  const { url, close } = await serveSite(join(folder, "dist"), { port: 0, base: "/app/" });
  await checkPage(url, layout).finally(close);
}

/**
 * Serves that page with Vite 7's development server, which pre-bundles the package away from its files.
 * @param {string} folder
 * @param {unknown} layout
 */
export async function checkDevServer(folder, layout) {
  run(["npm", "install", "--prefix", folder, "--prefer-offline", "--no-audit", "--no-fund", "vite@7"]);
  /** @type {typeof import("vite")} */
  const { createServer } = await import(
    pathToFileURL(join(folder, "node_modules/vite/dist/node/index.js")).href
  );
  const server = await createServer({ root: folder, logLevel: "warn", server: { host: LOOPBACK, port: 0 } });
  await server.listen();
  await checkPage(server.resolvedUrls?.local[0] ?? "", layout).finally(() => server.close());
  assert.ok(existsSync(join(folder, "node_modules/.vite/deps/quasipack.js")), "it was not pre-bundled");
}

/**
 * @param {string} url
 * @param {unknown} layout
 */
async function checkPage(url, layout) {
  const output = await inBrowser(url, async (page) => {
    await page.waitForSelector('quasi-pack [data-playing="true"]');
    return page.textContent("output:not(:empty)");
  });
  assert.deepEqual(JSON.parse(output ?? ""), { solved: layout, stepped: layout });
}

/** @param {{ cwd: string, env: NodeJS.ProcessEnv }} place */
async function checkWebCommand(place) {
  const command = join(place.cwd, "node_modules/.bin/quasipack-web");
  const server = spawn(command, { ...place, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const lines = createInterface(server.stdout);
    const [line = ""] = await Promise.race([once(lines, "line"), once(lines, "close")]);
    const url = line.match(/http:\S+/)?.[0];
    assert.ok(url, "quasipack-web names no address");
    assert.equal((await fetch(url)).headers.get("content-security-policy"), CONTENT_SECURITY_POLICY);
    assert.ok((await fetch(`${url}quasipack.html`)).ok, "the site lacks its single file");
    const licences = await (await fetch(`${url}licenses.md`)).text();
    for (const work of ["mediabunny", "encoding_rs"])
      assert.ok(licences.includes(work), `no notice of ${work}`);
    await inBrowser(url, (page) => page.waitForSelector(".workbench[data-digest]"));
  } finally {
    server.kill();
  }
}

/**
 * @template Outcome
 * @param {string} url
 * @param {(page: import("@playwright/test").Page) => Promise<Outcome>} use
 */
async function inBrowser(url, use) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ locale: "en" });
    page.on("pageerror", console.error);
    await page.goto(url);
    return await use(page);
  } finally {
    await browser.close();
  }
}

/**
 * Keeps the user's npm settings, but not what `npm run` adds, nor the choice of another wasm.
 * @param {string} bin A new folder, to be all of PATH.
 */
function environmentWithoutRust(bin) {
  linkProgramsButRust(bin);
  const ours = /^(npm_(package|lifecycle|command|config_local_prefix)|QUASIPACK_|INIT_CWD)/;
  const kept = Object.entries(process.env).filter(([name]) => !ours.test(name));
  return { ...Object.fromEntries(kept), PATH: bin };
}

/**
 * Rust may share a folder with Node and git, so dropping folders from PATH would not do.
 * @param {string} bin
 */
function linkProgramsButRust(bin) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  /** @type {Map<string, string>} */
  const programs = new Map();
  for (const folder of folders.filter((folder) => existsSync(folder) && !folder.includes("node_modules"))) {
    for (const name of readdirSync(folder)) {
      if (!programs.has(name) && !/^(cargo|rust)/.test(name)) programs.set(name, resolve(folder, name));
    }
  }
  mkdirSync(bin);
  for (const [name, program] of programs) symlinkSync(program, join(bin, name));
}
