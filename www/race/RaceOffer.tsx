import { useComputed } from "@preact/signals";
import { changesItems } from "../controls/edits";
import { useStrings } from "../i18n";
import type { Source, View } from "../player/types";
import { Icon } from "../ui/Icon";
import { markOf } from "./marks";
import "./race.css";

/** The way into a race: from any result, and at any time when the fast method is chosen. */
export function RaceOffer({ source, onAccept }: { source: Source; onAccept: () => void }) {
  const t = useStrings().race;
  const offer = useComputed(() => source.view.value && offerFor(source.view.value)).value;
  if (!offer) return null;
  return (
    <div class="race-offer">
      <button type="button" class={offer === "beat" ? "button primary" : "button"} onClick={onAccept}>
        <Icon name="bolt" />
        {t.offers[offer].name}
      </button>
      <p class="note">{t.offers[offer].about}</p>
    </div>
  );
}

function offerFor(view: View): "beat" | "race" | undefined {
  if (view.frame.end?.kind === "impossible" || view.info.howMany || hasOtherItems(view)) return undefined;
  if (markOf(view)) return "beat";
  return view.info.method === "fast" ? "race" : undefined;
}

/** A race packs the setup's own items, which these edits have changed. */
function hasOtherItems({ setup: { edits = [] } }: View): boolean {
  return edits.some(({ changes }) => changes.some(changesItems));
}
