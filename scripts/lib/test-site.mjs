import { join } from "node:path";
import { targetDir } from "./paths.mjs";
import { parsePort } from "./port.mjs";
import { LOOPBACK } from "./server.mjs";

const port = parsePort(process.env.QUASIPACK_PORT || "4273", "QUASIPACK_PORT");
const base = "/some/sub/path/";

/** Where the browser tests find the site. Its folders follow the port, so that runs can go side by side. */
export const testSite = {
  port,
  base,
  url: `http://${LOOPBACK}:${port}${base}`,
  outDir: join(targetDir, `browser-${port}`, "site"),
  resultsDir: join(targetDir, `browser-${port}`, "results"),
};
