import type { Strings } from "../..";
import { fast } from "./fast";
import { ls } from "./ls";
import { qpas } from "./qpas";
import { qpcfa } from "./qpcfa";
import { tsh } from "./tsh";

export const methods: Strings["methods"] = { qpas, qpcfa, ls, tsh, fast };
