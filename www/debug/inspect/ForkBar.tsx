import { type ReadonlySignal, useComputed } from "@preact/signals";
import { useEffect, useId, useState } from "preact/hooks";
import type { EngineAssets } from "../../engine/protocol";
import { useStrings } from "../../i18n";
import type { Player } from "../../player/types";
import { Icon } from "../../ui/Icon";
import { Popover } from "../../ui/Popover";
import { Comparison } from "./Comparison";
import { listenForUndo } from "./undoKeys";
import "./fork.css";

/** Each of these does nothing where there is nowhere to go. */
interface Undoer {
  history: Record<"canUndo" | "canRedo", ReadonlySignal<boolean>>;
  undo(): void;
  redo(): void;
  unfork(): void;
}

interface Props {
  player: Player;
  assets: EngineAssets;
}

/** Shows once there is something to undo or to redo. */
export function ForkBar({ player, assets, undoer }: Props & { undoer: Undoer }) {
  const say = useStrings().fork;
  const { history, undo, redo, unfork } = undoer;
  useEffect(() => listenForUndo(undo, redo), [undo, redo]);
  const edits = useComputed(() => player.view.value?.setup.edits?.length ?? 0).value;
  const [canUndo, canRedo] = [history.canUndo.value || edits > 0, history.canRedo.value];
  if (!canUndo && !canRedo) return null;

  // `aria-disabled` leaves the keyboard's focus on a button that has just done its last job.
  return (
    <section class="fork-bar" aria-label={say.label}>
      <p role="status">{say.edits(edits)}</p>
      <button type="button" class="button" title={say.undoKeys} aria-disabled={!canUndo} onClick={undo}>
        {say.undo}
      </button>
      <button type="button" class="button" title={say.redoKeys} aria-disabled={!canRedo} onClick={redo}>
        {say.redo}
      </button>
      {edits > 0 && <CompareButton player={player} assets={assets} onReturn={unfork} />}
    </section>
  );
}

function CompareButton({ player, assets, onReturn }: Props & { onReturn: () => void }) {
  const say = useStrings().fork;
  const id = useId();
  const [comparing, setComparing] = useState(false);

  function returnToOriginal() {
    document.getElementById(id)?.togglePopover(false);
    onReturn();
  }

  return (
    <>
      <button type="button" class="button" popovertarget={id}>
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
    </>
  );
}
