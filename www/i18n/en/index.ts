import { controls } from "./controls";
import { experiment } from "./experiment";
import { legend } from "./legend";
import { methods } from "./methods";
import { narration } from "./narration";
import { panels } from "./panels";
import { refusals } from "./refusals";
import { settings } from "./settings";
import { shell } from "./shell";
import { solid } from "./solid";
import { stage } from "./stage";
import { transport } from "./transport";

export const en = {
  controls,
  experiment,
  legend,
  methods,
  narration,
  panels,
  refusals,
  settings,
  shell,
  solid,
  stage,
  transport,
};
