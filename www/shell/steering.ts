import type { InputError, Setup } from "#wasm/quasipack.js";
import type { Player, Sight, View } from "../player/types";

export interface Steering {
  /** For the user's controls. */
  player: Player;
  /** Starts a run, playing or paused as the user would expect. */
  start(setup: Setup, paused?: boolean): Promise<InputError | undefined>;
  autoplay(): void;
}

type Actions = Pick<Player, "edit" | "restart"> & { sight(): Sight };

/** Tells the user's moves from the page's own. A pause that the user chose outlasts a change of setup; no other does. */
export function steer(engine: Player, actions: Actions): Steering {
  let pausedByUser = false;

  function pausing<Inputs extends unknown[], Answer>(move: (...inputs: Inputs) => Answer) {
    return (...inputs: Inputs) => {
      pausedByUser = true;
      return move(...inputs);
    };
  }

  function forgetIdlePause() {
    if (restsByItself(engine.view.value) || engine.failure.value) pausedByUser = false;
  }

  function play() {
    pausedByUser = false;
    if (!engine.view.value?.frame.end || engine.loop.value) engine.play();
    else void actions.restart().then(() => pausedByUser || engine.play());
  }

  function autoplay() {
    const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const isOver = engine.view.value?.frame.end || engine.failure.value;
    if (!pausedByUser && !isStill && !isOver && !engine.playing.value) engine.play();
  }

  async function start(setup: Setup, paused = false) {
    forgetIdlePause();
    const error = await engine.load(setup);
    if (error) return error;
    const info = engine.view.value?.info;
    // A trace, or a layout that comes with the problem, is there to be looked at.
    if (paused || info?.trace || info?.given) engine.pause();
    else autoplay();
    return undefined;
  }

  const player: Player = {
    ...engine,
    play,
    pause: pausing(engine.pause),
    step: pausing(engine.step),
    next: pausing(engine.next),
    seek: pausing(engine.seek),
    edit: pausing((changes) => {
      engine.pause();
      return actions.edit(changes);
    }),
    restart() {
      forgetIdlePause();
      return actions.restart();
    },
    async bookmark() {
      const bookmark = await engine.bookmark();
      return bookmark && { ...bookmark, sight: actions.sight() };
    },
  };
  return { player, start, autoplay };
}

function restsByItself(view: View | undefined): boolean {
  return !view || view.frame.end !== undefined || (view.info.given !== undefined && view.frame.step === 0);
}
