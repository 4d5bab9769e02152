import { type Signal, useSignal } from "@preact/signals";
import { useId } from "preact/hooks";
import { useStrings } from "../../i18n";
import type { Player } from "../../player/types";
import { Icon } from "../../ui/Icon";
import { onDemand } from "../../ui/onDemand";
import { Popover } from "../../ui/Popover";
import { FilmSection } from "./FilmSection";
import { LayoutSection } from "./LayoutSection";
import { LinkSection } from "./LinkSection";
import { SaveSection } from "./SaveSection";
import "./share.css";

const ElsewhereSection = onDemand(async () => (await import("./Elsewhere")).Elsewhere);
const SECTIONS = [LinkSection, SaveSection, LayoutSection, FilmSection, ElsewhereSection];

interface Props {
  player: Player;
  racing: boolean;
  showBest: Signal<boolean>;
  onFilm: () => void;
}

/** Every way to take a run elsewhere. `racing` says that the stage shows a race instead of the player's run. */
export function ShareMenu({ player, racing, showBest, onFilm }: Props) {
  const t = useStrings().share;
  const id = useId();
  const open = useSignal(false);
  const ready = player.catalogue.value && !player.failure.value;

  /** All that one open menu gives must hold the same layout. A replay goes on to the step that it is after. */
  function toggle(opens: boolean) {
    if (opens && (player.playing.value || player.seeking.value)) player.pause();
    open.value = opens;
  }

  /** The menu closes first, so that the dialog hands the focus back to its button. */
  function film() {
    document.getElementById(id)?.hidePopover();
    onFilm();
  }

  return (
    <>
      <button type="button" class="button share-button" popovertarget={id} disabled={!ready}>
        <Icon name="share" />
        <span class="roomy-only">{t.title}</span>
      </button>
      <Popover id={id} label={t.title} onToggle={toggle}>
        {open.value && (
          <div class="share">
            {racing ? (
              <p>{t.racing}</p>
            ) : (
              SECTIONS.map((Part) => <Part key={Part} player={player} showBest={showBest} onFilm={film} />)
            )}
          </div>
        )}
      </Popover>
    </>
  );
}
