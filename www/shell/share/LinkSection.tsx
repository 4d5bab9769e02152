import { useComputed } from "@preact/signals";
import { useRunInfo } from "../../controls/useRunInfo";
import { useStrings } from "../../i18n";
import { shareableLink } from "../../link/link";
import { addressToShare, isHosted } from "../../offline/site";
import type { Player } from "../../player/types";
import { Action } from "../../ui/Action";
import { copyText } from "../../ui/copy";
import { linkToRun } from "./linkToRun";
import { Section } from "./Section";

export function LinkSection({ player }: { player: Player }) {
  const t = useStrings().share.link;
  const setup = useComputed(() => player.view.value?.setup);
  const toRun = useComputed(() => setup.value && shareableLink(setup.value)).value;
  const pausedAt = useComputed(() =>
    player.playing.value ? undefined : player.view.value?.frame.step,
  ).value;
  const isTrace = useRunInfo(player)?.trace;

  async function copy(hash: string | undefined) {
    if (!hash) return undefined;
    return (await copyText(addressToShare(hash), t.copyByHand)) ? t.copied : t.shown;
  }

  async function copyMoment() {
    const bookmark = await player.bookmark();
    return copy(bookmark && shareableLink(bookmark.setup, bookmark.at, bookmark));
  }

  return (
    <Section title={t.title}>
      {toRun ? (
        <>
          <Action
            icon="link"
            name={t.run}
            note={t.runNote}
            onAct={async () => copy(await linkToRun(player))}
          />
          <Action icon="link" name={t.moment} note={t.momentNote(pausedAt)} onAct={copyMoment} />
          {!isHosted() && <p class="note">{t.fromDisk}</p>}
        </>
      ) : (
        <p>{isTrace ? t.traceTooLarge : t.tooLarge}</p>
      )}
    </Section>
  );
}
