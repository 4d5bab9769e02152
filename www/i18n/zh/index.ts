import type { Strings } from "..";
import { en } from "../en";

export const zh: Strings = { ...en };
