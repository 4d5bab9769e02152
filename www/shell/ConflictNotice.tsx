import { useEffect, useRef } from "preact/hooks";
import { type Strings, useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import type { Player } from "../player/types";
import type { Dropped } from "./carry";
import { type Conflict, type Offer, offersFor } from "./conflict";
import type { Session } from "./session";

interface Props {
  conflict: Conflict;
  dropped?: Dropped;
  player: Player;
  session: Session;
}

/** Says why a change has not been made, and offers to make it in a way that works. */
export function ConflictNotice({ conflict, dropped, player, session }: Props) {
  const t = useStrings();
  const actions = useRef<HTMLDivElement>(null);
  useEffect(() => actions.current?.querySelector("button")?.focus(), [conflict]);
  return (
    <div class="notice calm conflict">
      <p role="alert">{wordRefusal(t, conflict.error)}</p>
      <div ref={actions} class="notice-actions">
        {offersFor(conflict, session.setup.value, player.catalogue.value).map((offer, index) => (
          <button
            key={offer.kind}
            type="button"
            class={index === 0 ? "button primary" : "button"}
            onClick={() => session.replace(offer.setup, dropped && droppedBy(offer, dropped))}
          >
            {wordOffer(t, offer)}
          </button>
        ))}
        <button type="button" class="button quiet" onClick={() => (session.news.value = undefined)}>
          {t.shell.cancel}
        </button>
      </div>
    </div>
  );
}

/** An offer of another method may bring back the settings. */
function droppedBy({ kind }: Offer, dropped: Dropped): Dropped | undefined {
  if (kind !== "method") return dropped;
  return dropped.edits > 0 ? { ...dropped, settings: 0 } : undefined;
}

function wordOffer({ shell, methods }: Strings, offer: Offer): string {
  return offer.kind === "method" ? shell.offers.method(methods[offer.method].name) : shell.offers[offer.kind];
}
