import { controls } from "./controls";
import { experiment } from "./experiment";
import { gallery } from "./gallery";
import { legend } from "./legend";
import { methods } from "./methods";
import { narration } from "./narration";
import { panels } from "./panels";
import { race } from "./race";
import { refusals } from "./refusals";
import { settings } from "./settings";
import { shell } from "./shell";
import { solid } from "./solid";
import { stage } from "./stage";
import { transport } from "./transport";

export const en = {
  controls,
  experiment,
  gallery,
  legend,
  methods,
  narration,
  panels,
  race,
  refusals,
  settings,
  shell,
  solid,
  stage,
  transport,
};
