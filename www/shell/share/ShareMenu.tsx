import { useSignal } from "@preact/signals";
import { useId } from "preact/hooks";
import { useStrings } from "../../i18n";
import type { Player } from "../../player/types";
import { Icon } from "../../ui/Icon";
import { Popover } from "../../ui/Popover";
import { ElsewhereSection } from "./ElsewhereSection";
import { FilmSection } from "./FilmSection";
import { LayoutSection } from "./LayoutSection";
import { LinkSection } from "./LinkSection";
import { SaveSection } from "./SaveSection";
import "./share.css";

const SECTIONS = [LinkSection, SaveSection, LayoutSection, FilmSection, ElsewhereSection];

interface Props {
  player: Player;
  racing: boolean;
  /** Says whether the film's dialog could be opened. */
  onFilm: () => Promise<boolean>;
}

/** Every way to take a run elsewhere. `racing` says that the stage shows a race instead of the player's run. */
export function ShareMenu({ player, racing, onFilm }: Props) {
  const t = useStrings().share;
  const id = useId();
  const open = useSignal(false);
  const ready = player.catalogue.value && !player.failure.value;

  /** The menu closes first, so that the dialog hands the focus back to its button. */
  async function film() {
    const opened = await onFilm();
    if (opened) document.getElementById(id)?.hidePopover();
    return opened;
  }

  return (
    <>
      <button type="button" class="button share-button" popovertarget={id} disabled={!ready}>
        <Icon name="share" />
        <span class="roomy-only">{t.title}</span>
      </button>
      <Popover id={id} label={t.title} onToggle={(opens) => (open.value = opens)}>
        {open.value && (
          <div class="share">
            {racing ? (
              <p>{t.racing}</p>
            ) : (
              SECTIONS.map((Part) => <Part key={Part} player={player} onFilm={film} />)
            )}
          </div>
        )}
      </Popover>
    </>
  );
}
