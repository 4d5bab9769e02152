import { useComputed } from "@preact/signals";
import { itemChanges } from "../debug/inspect/editedItems";
import { useStrings } from "../i18n";
import type { Source, View } from "../player/types";
import { Icon } from "../ui/Icon";
import { markOf } from "./marks";
import "./race.css";

/** The way into a race: from any run that has ended, and at any time when the fast method is chosen. */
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
  const { end, count } = view.frame;
  const isSettled = end?.kind === "impossible" || (count && count.found >= count.atMost);
  if (isSettled || hasOtherItems(view)) return undefined;
  if (markOf(view)) return "beat";
  // Among pins, a run may end with no layout.
  return view.info.method === "fast" || (end && !view.info.trace) ? "race" : undefined;
}

/** A race packs the setup's own items, which these edits have changed. */
const hasOtherItems = ({ setup }: View) => itemChanges(setup).length > 0;
