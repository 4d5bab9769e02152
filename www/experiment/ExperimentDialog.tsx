import { useEffect, useMemo } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { useStrings } from "../i18n";
import { Dialog } from "../ui/Dialog";
import { ConditionsForm, FIRST_CONDITIONS } from "./ConditionsForm";
import { Findings } from "./Findings";
import { ExperimentRunner } from "./runner";
import "./experiment.css";

/** The LS paper's Table 1, measured while the user watches. */
export function ExperimentDialog({ assets, onClose }: { assets: EngineAssets; onClose: () => void }) {
  const { experiment: t, shell } = useStrings();
  const runner = useMemo(() => new ExperimentRunner(assets), [assets]);
  useEffect(() => {
    void runner.run(FIRST_CONDITIONS);
    return runner.stop;
  }, [runner]);

  const [measurement, failure] = [runner.measurement.value, runner.failure.value];
  return (
    <Dialog title={t.title} class="experiment" onClose={onClose}>
      <p>{t.intro}</p>
      <ConditionsForm runner={runner} />
      {failure && (
        <p class="refusal" role="alert">
          {shell.failures[failure]}
        </p>
      )}
      {measurement && <Findings {...measurement} running={runner.running.value} />}
      <p class="note">{t.caveat}</p>
    </Dialog>
  );
}
