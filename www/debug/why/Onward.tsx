import { useComputed } from "@preact/signals";
import type { Finding } from "#wasm/quasipack.js";
import { useStrings } from "../../i18n";
import type { Player, View } from "../../player/types";
import { Icon } from "../../ui/Icon";

const canGoOn = (view: View | undefined) => view !== undefined && !view.info.trace && !view.frame.end;

const followsEdit = (view: View | undefined) =>
  view?.setup.edits?.some(({ step }) => step + 1 === view.frame.step) ?? false;

/** An edit only changes the layout. It is the method that takes it on to the certifier. */
export function PlayOn({ player, verdict }: { player: Player; verdict: Finding }) {
  const t = useStrings().why;
  const offered = useComputed(() => canGoOn(player.view.value) && followsEdit(player.view.value));
  if (!offered.value) return null;
  const fits = verdict.kind === "valid" || (verdict.kind === "sliding" && verdict.solves);
  return (
    <button type="button" class={fits ? "button primary" : "button"} onClick={player.play}>
      <Icon name="play" />
      {fits ? t.certify : t.playOn}
    </button>
  );
}

export function NextStuck({ player }: { player: Player }) {
  const t = useStrings().why;
  if (!useComputed(() => canGoOn(player.view.value)).value) return null;
  const run = () => player.seek(player.view.value?.frame.step ?? 0, "stuck");
  return (
    <button type="button" class={player.playing.value ? "button primary" : "button"} onClick={run}>
      <Icon name="next" />
      {t.nextStuck}
    </button>
  );
}
