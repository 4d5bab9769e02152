import { useState } from "preact/hooks";
import type { RunInfo, Setup } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import { withUnit } from "../i18n/numbers";
import { givenSize, sizing } from "../i18n/sizes";
import { onDemand } from "../ui/onDemand";
import { Picker } from "../ui/Picker";
import { StepsForm } from "./StepsForm";
import type { ControlProps } from "./types";
import { useRunInfo } from "./useRunInfo";
import "./pickers.css";

const Goals = onDemand(async () => (await import("./Goals")).Goals);

interface Props extends ControlProps {
  /** Whether it serves one run, which may then count items and have a limit on its steps. */
  single?: boolean;
  /** Called once a container has been taken. */
  onTry?: () => void;
}

export function GoalPicker({ player, editor, single = true, onTry }: Props) {
  const t = useStrings().controls.goal;
  const setup = editor.setup.value;
  const info = useRunInfo(player);
  const [wanted, setWanted] = useState(false);
  const goal = summarise(t, setup, info);
  return (
    <Picker
      label={t.label}
      value={setup.steps === undefined ? goal : t.limited(goal, Number(setup.steps))}
      onOpen={() => setWanted(true)}
    >
      {(close) => (
        <div class="goal-picker">
          {wanted && info && (
            <Goals editor={editor} info={info} counts={single} onDone={close} onTry={onTry} />
          )}
          {single && <StepsForm editor={editor} onDone={close} />}
        </div>
      )}
    </Picker>
  );
}

function summarise(t: Strings["controls"]["goal"], setup: Setup, info: RunInfo | undefined): string {
  const sized = info ?? {};
  const size =
    info?.radius !== undefined && sizing(info) !== "radius" ? givenSize(info, info.radius) : setup.radius;
  if (size === undefined) return setup.aspect ? t.boxSummary(setup.aspect.join(":")) : t.smallest(sized);
  return (setup.howMany ? t.howManySummary : t.fitSummary)(withUnit(size, info?.units.length ?? ""), sized);
}
