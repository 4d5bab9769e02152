// `npm run bench:soak`: measures half an hour of memory and Pause, and writes docs/benchmarks.md.

import { runScript } from "../scripts/lib/script.mjs";
import { measurePage } from "./lib/page.mjs";
import { soak } from "./sections/soak.mjs";

runScript(() => measurePage("soak", soak));
