import { bounds } from "./bounds";
import { controls } from "./controls";
import { experiment } from "./experiment";
import { files } from "./files";
import { fork } from "./fork";
import { gallery } from "./gallery";
import { legend } from "./legend";
import { methods } from "./methods";
import { narration } from "./narration";
import { panels } from "./panels";
import { race } from "./race";
import { refusals } from "./refusals";
import { settingNames } from "./settingNames";
import { share } from "./share";
import { shell } from "./shell";
import { solid } from "./solid";
import { stage } from "./stage";
import { time } from "./time";
import { transport } from "./transport";
import { why } from "./why";

export const en = {
  bounds,
  controls,
  experiment,
  fork,
  files,
  gallery,
  legend,
  methods,
  narration,
  panels,
  race,
  refusals,
  settingNames,
  share,
  shell,
  solid,
  stage,
  time,
  transport,
  why,
};
