import { useState } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { dialogOnDemand } from "../ui/onDemand";

const ExperimentDialog = dialogOnDemand(async () => (await import("./ExperimentDialog")).ExperimentDialog);

export function ExperimentButton({ assets, onOpen }: { assets: EngineAssets; onOpen: () => void }) {
  const t = useStrings().experiment;
  const [shown, setShown] = useState(false);

  function open() {
    onOpen();
    setShown(true);
  }

  return (
    <>
      <button type="button" class="button" title={t.open} aria-haspopup="dialog" onClick={open}>
        <Icon name="flask" />
        <span>{t.open}</span>
      </button>
      {shown && <ExperimentDialog assets={assets} onClose={() => setShown(false)} />}
    </>
  );
}
