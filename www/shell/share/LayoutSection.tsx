import { type Signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Loss } from "#wasm/quasipack.js";
import { useRunInfo } from "../../controls/useRunInfo";
import type { Which } from "../../engine/protocol";
import { downloadLayout } from "../../export/download";
import { FORMATS, type Format } from "../../export/formats";
import { useLanguage, useStrings } from "../../i18n";
import { ampleSize } from "../../panels/facts";
import type { Player } from "../../player/types";
import { isBestOnStage } from "../../stage/onStage";
import { Action } from "../../ui/Action";
import { Segmented } from "../../ui/Segmented";
import { Section } from "./Section";

/** The others hold everything, or are drawings. */
const LOSSY = ["csv", "pac", "pck"] as const;

export function LayoutSection({ player, showBest }: { player: Player; showBest: Signal<boolean> }) {
  const t = useStrings().share;
  const language = useLanguage();
  const radius = useComputed(() => player.view.value?.frame.best?.radius).value;
  const info = useRunInfo(player);
  const onStage = useComputed(() => {
    const frame = player.view.value?.frame;
    return frame && isBestOnStage(frame, showBest.value) ? "best" : "live";
  });
  const chosen = useSignal<Which>();
  const which = chosen.value ?? onStage.value;
  const replaying = player.seekTarget.value !== undefined;
  const losses = useLosses(player);
  const isLiveValid = useIsLiveValid(player);
  const missing = which === "best" && radius === undefined;
  const best =
    radius === undefined || !info ? t.layout.noBest : t.layout.certified(info, ampleSize(radius, 8, info));
  const live = isLiveValid ? t.layout.liveCertified : t.layout.notCertified;
  const standing = which === "best" || isLiveValid ? "certified" : "doubtful";

  const caveat = (dropped: Loss[] = []) => (dropped.length > 0 ? t.layout.drops(dropped) : undefined);

  function choose(to: Which) {
    chosen.value = to;
    showBest.value = to === "best" && radius !== undefined;
  }

  return (
    <Section title={t.layout.title}>
      <Segmented label={t.layout.choose} names={t.layout.which} value={which} onChoose={choose} />
      <p class="share-standing" data-standing={missing ? undefined : standing}>
        {which === "best" ? best : live}
      </p>
      <div class="share-formats">
        {(Object.keys(FORMATS) as Format[]).map((format) => (
          <Action
            key={format}
            icon="download"
            {...t.layout.formats[format]}
            caveat={caveat(losses[format === "xlsx" ? "csv" : format])}
            disabled={missing || replaying}
            onAct={async () => (await downloadLayout(player, format, which, language)) && t.downloaded}
          />
        ))}
      </div>
    </Section>
  );
}

/** Whether the paused layout passes the exact check, as its downloads will then say. */
function useIsLiveValid(player: Player): boolean {
  const resting = useComputed(() => (player.playing.value ? undefined : player.view.value?.frame.digest));
  const validAt = useSignal<string>();
  useSignalEffect(() => {
    const digest = resting.value;
    if (!digest) return;
    void player.export("csv", "live").then((file) => (validAt.value = file?.certified ? digest : undefined));
  });
  return resting.value !== undefined && resting.value === validAt.value;
}

/** What each format would drop, so that the user knows before choosing. It depends on the problem, not on the step. */
function useLosses(player: Player) {
  const info = useRunInfo(player);
  const losses = useSignal<Partial<Record<Format, Loss[]>>>({});
  useEffect(() => {
    const lossesOf = async (format: (typeof LOSSY)[number]) => [
      format,
      (await player.export(format, "live"))?.losses,
    ];
    void Promise.all(LOSSY.map(lossesOf)).then((found) => (losses.value = Object.fromEntries(found)));
  }, [player, info]);
  return losses.value;
}
