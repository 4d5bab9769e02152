// `npm run bench:page`: measures the stage's frames a second, and writes docs/benchmarks.md.

import { runScript } from "../scripts/lib/script.mjs";
import { measurePage } from "./lib/page.mjs";
import { frames } from "./sections/frames.mjs";

runScript(() => measurePage("frames", frames));
