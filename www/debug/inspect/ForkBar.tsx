import { useComputed } from "@preact/signals";
import { useEffect, useId, useState } from "preact/hooks";
import type { EngineAssets } from "../../engine/protocol";
import { useStrings } from "../../i18n";
import type { Player } from "../../player/types";
import { Icon } from "../../ui/Icon";
import { Popover } from "../../ui/Popover";
import { Comparison } from "./Comparison";
import { listenForUndo } from "./undoKeys";
import "./fork.css";

interface Props {
  player: Player;
  assets: EngineAssets;
}

/** Shows once there is something to undo or to redo. */
export function ForkBar({ player, assets }: Props) {
  const edits = useComputed(() => player.view.value?.setup.edits?.length ?? 0).value;
  const canRedo = player.canRedo.value;
  return edits > 0 || canRedo ? <Bar {...{ player, assets, edits, canRedo }} /> : null;
}

function Bar({ player, assets, edits, canRedo }: Props & { edits: number; canRedo: boolean }) {
  const say = useStrings().fork;
  const id = useId();
  const [comparing, setComparing] = useState(false);
  const undo = () => edits > 0 && player.undo();
  const redo = () => canRedo && player.redo();
  useEffect(() => listenForUndo(undo, redo), [player, edits, canRedo]);

  function returnToOriginal() {
    document.getElementById(id)?.togglePopover(false);
    player.undoAll();
  }

  // `aria-disabled` leaves the keyboard's focus on a button that has just done its last job.
  return (
    <section class="fork-bar" aria-label={say.label}>
      <p role="status">{say.edits(edits)}</p>
      <button type="button" class="button" title={say.undoKeys} aria-disabled={edits === 0} onClick={undo}>
        {say.undo}
      </button>
      <button type="button" class="button" title={say.redoKeys} aria-disabled={!canRedo} onClick={redo}>
        {say.redo}
      </button>
      <button type="button" class="button" popovertarget={id} disabled={edits === 0}>
        {say.compare}
        <Icon name="chevron" />
      </button>
      <Popover id={id} label={say.comparison} onToggle={setComparing}>
        <div class="fork-comparison">
          {comparing && <Comparison player={player} assets={assets} />}
          <button type="button" class="button" onClick={returnToOriginal}>
            <Icon name="back" />
            {say.return}
          </button>
        </div>
      </Popover>
    </section>
  );
}
