import type { Method } from "#wasm/quasipack.js";
import { fast } from "./fast";
import { ls } from "./ls";
import { qpas } from "./qpas";
import { qpcfa } from "./qpcfa";
import { tsh } from "./tsh";
import type { MethodStrings } from "./types";

export const methods: Record<Method, MethodStrings> = { qpas, qpcfa, ls, tsh, fast };
