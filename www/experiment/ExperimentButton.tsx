import { useState } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";

type Loaded = typeof import("./ExperimentDialog");

/** Opens the experiment, whose code is fetched only then. */
export function ExperimentButton({ assets, onOpen }: { assets: EngineAssets; onOpen: () => void }) {
  const t = useStrings().experiment;
  const [loaded, setLoaded] = useState<Loaded>();

  function open() {
    onOpen();
    import("./ExperimentDialog").then(setLoaded, () => alert(t.loadFailed));
  }

  return (
    <>
      <button type="button" class="button" title={t.open} aria-haspopup="dialog" onClick={open}>
        <Icon name="flask" />
        <span>{t.open}</span>
      </button>
      {loaded && <loaded.ExperimentDialog assets={assets} onClose={() => setLoaded(undefined)} />}
    </>
  );
}
