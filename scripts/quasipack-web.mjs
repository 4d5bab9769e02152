#!/usr/bin/env node
// The npm package's command: serves the page that was built into it.

import { fileURLToPath } from "node:url";
import { portOption } from "./lib/port.mjs";
import { runScript } from "./lib/script.mjs";
import { serveSite } from "./lib/server.mjs";

const HELP = `Serves Quasipack's page, to this computer only.

Usage: quasipack-web [--port N]

  --port N   The port to listen on; by default, the first free one from 4173`;

runScript(async () => {
  const args = process.argv.slice(2);
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);
  const site = fileURLToPath(new URL("../build/site", import.meta.url));
  const { url } = await serveSite(site, { port: portOption(args, "quasipack-web") });
  console.log(`Quasipack is at ${url} (Ctrl+C stops it)`);
});
