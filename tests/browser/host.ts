import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { LOOPBACK, serveSite } from "../../scripts/lib/server.mjs";
import { test as base } from "./page";

/** Servers on origins of their own, which end with the test. */
interface Host {
  /** Like the site's own server, it sends no CORS headers. */
  folder(path: string, base: string, port?: number): ReturnType<typeof serveSite>;
  /** Someone else's page, which names no encoding. Returns its address. */
  page(body: string): Promise<string>;
}

export const test = base.extend<{ host: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const closers: (() => unknown)[] = [];
    await use({
      async folder(path, base, port = 0) {
        const { url, close } = await serveSite(path, { port, base });
        let closing: Promise<void> | undefined;
        const closeOnce = () => (closing ??= close());
        closers.push(closeOnce);
        return { url, close: closeOnce };
      },

      async page(body) {
        const html = `<!doctype html><html lang="en"><title>An article</title>${body}`;
        const server = createServer((_, response) =>
          response.setHeader("Content-Type", "text/html").end(html),
        );
        await once(server.listen(0, LOOPBACK), "listening");
        closers.push(() => server.close().closeAllConnections());
        return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      },
    });
    for (const close of closers) await close();
  },
});
