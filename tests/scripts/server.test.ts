import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CONTENT_SECURITY_POLICY, serveSite } from "../../scripts/lib/server.mjs";
import { folderWith } from "./folder.ts";

async function serveSample(options: { base?: string; port?: number } = {}): Promise<URL> {
  const folder = folderWith({ "site/index.html": "home", "site/solver.wasm": "", "notes.txt": "private" });
  const server = await serveSite(join(folder, "site"), { port: 0, ...options });
  onTestFinished(server.close);
  return new URL(server.url);
}

test("the site is served on loopback, under the policy", async () => {
  const url = await serveSample();
  const page = await fetch(url);
  expect(url.hostname).toBe("127.0.0.1");
  expect(await page.text()).toBe("home");
  expect(page.headers.get("content-security-policy")).toBe(CONTENT_SECURITY_POLICY);
});

test("wasm has the type that streaming compilation needs", async () => {
  const wasm = await fetch(new URL("solver.wasm", await serveSample()));
  expect(wasm.headers.get("content-type")).toBe("application/wasm");
});

test.each(["notes.txt", "..%2fnotes.txt", "..%5cnotes.txt", "package.json"])(
  "%s is not served",
  async (path) => {
    const response = await fetch(new URL(path, await serveSample()));
    expect(response.status).toBe(404);
  },
);

test("on a sub-path, a link from the root finds nothing", async () => {
  const url = await serveSample({ base: "/a/b/" });
  expect((await fetch(new URL("solver.wasm", url))).status).toBe(200);
  expect((await fetch(new URL("/solver.wasm", url))).status).toBe(404);
});

test("without a port, a second server takes a later one", async () => {
  const [first, second] = [await serveSample({ port: undefined }), await serveSample({ port: undefined })];
  expect(Number(second.port)).toBeGreaterThan(Number(first.port));
  expect(await (await fetch(new URL("?query", second))).text()).toBe("home");
});

test("a port that is taken is refused", async () => {
  const { port } = await serveSample();
  await expect(serveSample({ port: Number(port) })).rejects.toThrow(`${port} is already in use`);
});
