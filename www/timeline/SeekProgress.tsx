import { useStrings } from "../i18n";
import type { Player } from "../player/types";
import "./seek-progress.css";

/** A replay that is long enough to notice, and the way out of it. */
export function SeekProgress({ player }: { player: Player }) {
  const t = useStrings();
  const target = player.seekTarget.value;
  if (target === undefined) return null;
  const reached = player.view.value?.frame.step ?? 0;
  return (
    <div class="seek-progress">
      <p role="status">{t.time.replaying(target)}</p>
      <progress aria-label={t.time.replay} max={target} value={reached <= target ? reached : undefined} />
      <button type="button" class="button" onClick={player.pause}>
        {t.shell.cancel}
      </button>
    </div>
  );
}
