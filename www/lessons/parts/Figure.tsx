import { useComputed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useStrings } from "../../i18n";
import { writeLink } from "../../link/link";
import type { Bookmark, Player } from "../../player/types";
import { useCourseWords } from "../words";
import { useSitting } from "./Sitting";
import "./figure.css";

interface Props {
  player: Player;
  /** What "Open in the workbench" opens, if not the player's run at the step on show. */
  opens?: Bookmark;
  /** The picture, which fills the room that the rest leaves. */
  children: ComponentChildren;
  /** Under the picture: readings, a plot, controls. On a phone all of it shares half of the screen. */
  below?: ComponentChildren;
  /** What the marks mean, in a line. */
  caption?: ComponentChildren;
}

/** A lesson's figure. It stays in sight while the prose scrolls. */
export function Figure({ player, opens, children, below, caption }: Props) {
  const sitting = useSitting();
  const failure = player.failure.value ?? sitting.failure.value;
  const [t, { shell }] = [useCourseWords(), useStrings()];
  return (
    <figure class="figure">
      <div class="figure-picture" onWheelCapture={leaveToThePage}>
        {children}
        {failure && (
          <p class="figure-failure" role="alert">
            {failure === "no-wasm" ? shell.failures[failure] : t.failures[failure]}{" "}
            <button type="button" class="button" onClick={sitting.retry}>
              {shell.retry}
            </button>
          </p>
        )}
      </div>
      {below && <div class="figure-below">{below}</div>}
      <figcaption>
        <span>{caption}</span>
        <WorkbenchLink player={player} opens={opens} />
      </figcaption>
    </figure>
  );
}

function WorkbenchLink({ player, opens }: Pick<Props, "player" | "opens">) {
  const t = useCourseWords();
  const setup = useComputed(() => player.view.value?.setup).value;
  const step = useComputed(() => player.view.value?.frame.step).value;
  const run = opens ?? (setup && { setup, at: step ? { step } : undefined });
  return run ? <a href={writeLink(run.setup, run.at)}>{t.open}</a> : null;
}

/** The wheel scrolls the prose, wherever the pointer rests. A trackpad's pinch still zooms the stage. */
function leaveToThePage(event: WheelEvent): void {
  if (!event.ctrlKey) event.stopPropagation();
}
