// Prints what ezdxf finds in the DXF files given, for the Rust tests.

import { run } from "./lib/commands.mjs";
import { ensurePythonPackage, python } from "./lib/python.mjs";
import { runScript } from "./lib/script.mjs";

runScript(() => {
  ensurePythonPackage("ezdxf");
  run([python, "tests/engine/read_dxf.py", ...process.argv.slice(2)]);
});
